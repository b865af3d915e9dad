// The exports that es-module-lexer leaves out of its report.
import { offsetsInCode, type Lex } from './lexer.js';
import type { ModuleSyntax } from '../scan.js';
import { DECLARES, Tokens } from './tokens.js';

const EMPTY_EXPORT = /\bexport\s*(?:\/|\{\s*[}/])/g;

/** The offsets of what may be `export {}`. */
export function findEmptyExports(source: string): number[] {
  return Array.from(source.matchAll(EMPTY_EXPORT), ({ index }) => index);
}

const KEYWORD_AT_BREAK =
  /\b(?:function|class|extends|instanceof|in|new|typeof|void|await|delete)(?=[ \t]*(?:[\r\n]|\/[/*]))/g;
const BODY_AFTER_BREAK = /(?:[\r\n]|\*\/)[ \t]*(?=\{|extends\b)/g;
/** A line that has no comment, and ends in something that cannot be a function's or a class's head. */
const NO_HEAD = /[\r\n][^/\r\n]*[[,(=:?>;{}]\s*$/;

/**
 * The lexer takes some line breaks for the end of `export const a = …, b`, and then misses `b`.
 * A function whose brace stands on its own line is the usual case.
 */
export function mayHideDeclarators(lex: Lex, source: string, { text }: ModuleSyntax): boolean {
  const first = text
    .filter(({ role }) => role === 'keyword')
    .sort((a, b) => a.start - b.start)
    .find(({ end }) => DECLARES.test(new Tokens(source, end).text));
  if (!first) return false;
  KEYWORD_AT_BREAK.lastIndex = first.end;
  BODY_AFTER_BREAK.lastIndex = first.end;
  const keywords = Array.from(source.matchAll(KEYWORD_AT_BREAK), ({ index }) => index);
  const bodies = Array.from(
    source.matchAll(BODY_AFTER_BREAK),
    (match) => match.index + match[0].length,
  ).filter((offset) => !NO_HEAD.test(source.slice(Math.max(0, offset - 160), offset)));
  return offsetsInCode(lex, source, keywords.concat(bodies)).size > 0;
}
