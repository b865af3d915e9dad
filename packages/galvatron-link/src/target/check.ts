// rolldown leaves in place what it cannot lower, such as `10n`. Only the finished code shows whether any of that is left.
import { stripVTControlCharacters } from 'node:util';
import type { GalvatronError } from '@galvatron/core';
import type { Options } from 'acorn';
import type { OutputChunk } from 'rolldown';
import { library } from '#libs/lazy';
import { linkError } from '../errors.js';
import type { LinkOptions } from '../options.js';
import { namesEngines, rolldownTarget, yearOf } from './engines.js';

interface UnsupportedSyntax {
  offset: number;
  reason: string;
}

/** `import()` and `import.meta` belong to the host's loader, which browsers had before the standard named them. */
const ASKS_LOADER = /\bimport(?=\s*[.(])/g;
const SHOWN_LENGTH = 60;
const AWAIT = /\bawait\b/;
const UNAVAILABLE_FEATURE = /\] (.*?) (?:is|are) not available/;

/** A warning for the first syntax in a chunk that the target does not read. `awaits` is for a top-level `await`. */
export function checkTarget(
  { code, fileName }: OutputChunk,
  { target, format }: LinkOptions,
  awaits: boolean,
): GalvatronError | undefined {
  const year = yearOf(target);
  const hasEngines = namesEngines(target);
  if (year === undefined && !hasEngines) return undefined;
  const fault =
    faultAtLevel(code, year ?? 'latest', format === 'esm' ? 'module' : 'script') ??
    (hasEngines ? faultForEngines(code, target, awaits) : undefined);
  if (!fault) return undefined;

  const before = code
    .slice(Math.max(0, fault.offset - SHOWN_LENGTH / 3), fault.offset)
    .split('\n')
    .at(-1);
  const after = code.slice(fault.offset, fault.offset + SHOWN_LENGTH).split('\n')[0];
  return linkError(
    'TARGET_NOT_MET',
    `${fileName} will not load in ${[target].flat().join(', ')}: ${fault.reason}, in \`${`${before}${after}`.trim()}\`. ` +
      'link cannot lower a BigInt literal, top-level await, a decorator or a quoted export name. Write that code in another way, or raise `target`.',
  );
}

function faultAtLevel(
  code: string,
  level: number | 'latest',
  sourceType: 'module' | 'script',
): UnsupportedSyntax | undefined {
  const { parse } = library('acorn');
  try {
    const ecmaVersion = level as Options['ecmaVersion'];
    parse(code.replace(ASKS_LOADER, 'imp0rt'), { ecmaVersion, sourceType });
    return undefined;
  } catch (error) {
    const { pos, message } = error as SyntaxError & { pos?: number };
    if (pos === undefined) throw error;
    // acorn reads by recursion, and gives up on code that an engine still reads.
    if (message.startsWith('Not enough stack')) return undefined;
    return { offset: pos, reason: 'it holds newer syntax' };
  }
}

/** A browser has some features of a year and not others, and rolldown's compiler has the table of which. */
function faultForEngines(
  code: string,
  target: LinkOptions['target'],
  awaits: boolean,
): UnsupportedSyntax | undefined {
  const { transformSync } = library('rolldown/utils');
  const lower = (text: string): ReturnType<typeof transformSync> =>
    transformSync('chunk.js', text, { target: rolldownTarget(target), tsconfig: false });

  if (awaits && !lower('async function f() {}').code.startsWith('async'))
    return { offset: Math.max(0, code.search(AWAIT)), reason: 'it needs async functions' };
  const [log] = lower(code).warnings.filter(({ message }) => message.includes('target environment'));
  if (!log) return undefined;
  const feature = UNAVAILABLE_FEATURE.exec(stripVTControlCharacters(log.message))?.[1];
  return { offset: log.pos ?? 0, reason: `it holds newer syntax${feature ? ` (${feature})` : ''}` };
}
