// gulp 5 takes lookaheads and lookbehinds from regular expressions, as in `(?!_)*.scss`. minimatch has none.
import { groupsOf, tokensOf } from './syntax.js';

type Test = (text: string) => boolean;

/** From the places in a name that the pattern so far can reach, to those that it can reach after one more part. */
type Advance = (name: string, places: number[]) => number[];

const OPENING = /^(?<before>.?)\(\?(?<behind><?)(?<sign>[=!])$/;

export function hasLookaround(pattern: string): boolean {
  const tokens = tokensOf(pattern);
  return groupsOf(tokens).some(({ start }) => OPENING.test(tokens[start] as string));
}

/** Tests a name against a pattern with lookarounds. `compile` makes a test from each part that has none. */
export function lookaroundTest(pattern: string, compile: (part: string) => Test): Test {
  const tokens = tokensOf(pattern);
  const groups = groupsOf(tokens).sort((a, b) => a.start - b.start);
  // With a letter before both, a part can match the empty text, and a dot at its start is nothing special.
  const compilePart = (part: string): Test => {
    const test = compile(`x${part}`);
    return (text) => test(`x${text}`);
  };

  const parts: Advance[] = [];
  let copied = 0;
  for (const { start, end } of groups) {
    const { before = '', behind, sign } = OPENING.exec(tokens[start] as string)?.groups ?? {};
    if (sign === undefined) continue;
    if (pattern.includes('/') || groups.some((outer) => outer.start < start && end < outer.end)) {
      throw new SyntaxError(
        `"(?${behind}${sign}" cannot stand inside a group or hold a slash. To exclude names, write !(a|b)`,
      );
    }

    const choices = `@(${tokens.slice(start + 1, end).join('')})`;
    const sees = compilePart(behind ? `*${choices}` : `${choices}*`);
    const isWanted = sign === '=';
    parts.push(taking(compilePart(tokens.slice(copied, start).join('') + before)), (name, places) =>
      places.filter((place) => sees(behind ? name.slice(0, place) : name.slice(place)) === isWanted),
    );
    copied = end + 1;
  }
  parts.push(taking(compilePart(tokens.slice(copied).join(''))));

  return (name) => parts.reduce((places, advance) => advance(name, places), [0]).includes(name.length);
}

function taking(matches: Test): Advance {
  return (name, places) =>
    Array.from({ length: name.length + 1 }, (_, end) => end).filter((end) =>
      places.some((start) => start <= end && matches(name.slice(start, end))),
    );
}
