import type { CssSyntaxError, Node, Root } from 'postcss';
import { library } from '#libs/lazy';
import type { Position, Problem } from '../errors.js';
import { spellOutKeywords } from './escapes.js';
import { repair, type Repaired } from './repair.js';

/** The rules that a browser would see. postcss keeps old hacks as they are. */
export function parse(text: string, problems: Problem[]): Root {
  const source = spellOutKeywords(text);
  let repaired = repair(source);
  let root = tryParse(repaired.text);
  if (!root) {
    repaired = repair(source, (declaration) => tryParse(`a{${declaration}}`) !== undefined);
    root = parseStrictly(repaired.text);
  }
  if (repaired.faults.length > 0) problems.push(describeFaults(repaired));
  root.raws.after = '';
  root.raws.semicolon = true;
  return root;
}

function parseStrictly(text: string): Root {
  // With `map` unset, postcss would read the file that a sourceMappingURL comment names.
  return library('postcss').parse(text, { map: { prev: false } });
}

function tryParse(text: string): Root | undefined {
  try {
    return parseStrictly(text);
  } catch (error) {
    if (isSyntaxError(error)) return undefined;
    throw error;
  }
}

function describeFaults({ text, faults }: Repaired): Problem {
  const lines = text.slice(0, faults[0]).split('\n');
  const others = faults.length > 1 ? ` The file has ${faults.length} such faults.` : '';
  return {
    code: 'INVALID_CSS',
    reason: `This is not valid CSS, or is never closed. styles skips or closes it, as a browser does.${others}`,
    at: { line: lines.length, column: (lines.at(-1) ?? '').length + 1 },
  };
}

export function isSyntaxError(error: unknown): error is CssSyntaxError {
  return error instanceof Error && error.name === 'CssSyntaxError';
}

export function positionOf(subject: Node | CssSyntaxError): Position | undefined {
  const { line, column } = (isSyntaxError(subject) ? subject : subject.source?.start) ?? {};
  return line === undefined || column === undefined ? undefined : { line, column };
}
