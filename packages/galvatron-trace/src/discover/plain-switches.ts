// The switches on `NODE_ENV` that React and its like use. They are in most builds, so they are read without the parser.
import type { Scanner, Span } from '@galvatron/core/scan';

/** `process.env.NODE_ENV === 'value'`, with any of the four operators, and either way round. */
const COMPARISON =
  /process\.env\.NODE_ENV\s*[!=]==?\s*['"][\w-]*['"]|['"][\w-]*['"]\s*[!=]==?\s*process\.env\.NODE_ENV/g;
const ENDS_IN_IF = /\bif\s*\(\s*$/;
/** The rest of an `if` statement whose blocks hold no braces. */
const BRANCHES = /^(?<then>\s*\)\s*\{[^{}]*\})(?:(?<otherwise>\s*else\s*\{[^{}]*\})|(?!\s*(?:else|\/)))/;
const AT_LINE_START = /(?:^|\n)$/;
const STARTS_WITH_AND = /^\s*&&/;

/** The text that never runs. Gives up unless every mention of `NODE_ENV` is in a plain switch. */
export function deadSpans(source: string, nodeEnv: string, scanner: Scanner): Span[] | undefined {
  const comparisons = [...source.matchAll(COMPARISON)];
  if (comparisons.length !== source.split('NODE_ENV').length - 1) return undefined;

  const spans: Span[] = [];
  for (const { 0: comparison, index } of comparisons) {
    const [, value] = comparison.split(/['"]/);
    const holds = (value === nodeEnv) !== comparison.includes('!');
    const start = index + comparison.length;
    const before = source.slice(Math.max(0, index - 40), index);
    const after = source.slice(start);

    // A line that starts with `test && …` skips nothing if the test holds. If not, only the parser knows how much.
    if (holds && AT_LINE_START.test(before) && STARTS_WITH_AND.test(after)) continue;
    const { then, otherwise = '' } = (ENDS_IN_IF.test(before) && BRANCHES.exec(after)?.groups) || {};
    if (then === undefined) return undefined;
    if (scanner.offsetsInCode(source, [index + comparison.indexOf('process')]).size === 0) continue;
    const middle = start + then.length;
    spans.push(holds ? { start: middle, end: middle + otherwise.length } : { start, end: middle });
  }
  return spans;
}
