// picomatch makes a regular expression, and on `*a*a*a*a*a*a*a*a*a*b` an engine tries every way to share a name among
// the stars. Here each part of the expression is tried at most once at each offset. The engine matches only characters.

/** Gives each offset at which a part can end, if it starts at `start`. */
type PartMatcher = (name: string, start: number) => number[];

const ESCAPE = String.raw`\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|\d+|.)`;
const UNICODE_ESCAPE = String.raw`\\[pPu]\{[^}]*\}`;
const CLASS = String.raw`\[(?:\\.|[^\]\\])*\]`;
const OPENING = String.raw`\((?:\?(?::|<?[=!]|<[^>]+>))?`;
const COUNT = String.raw`(?:[*+?]|\{\d+(?:,\d*)?\})\??`;
const IS_COUNT = new RegExp(`^${COUNT}$`);
const IS_LOOKAROUND = /^\(\?<?[=!]$/;
const IS_BACK_REFERENCE = /^\\(?:[1-9]|k)/;

/** Whether the expression matches somewhere in a name. */
export function testWithoutBacktracking(expression: RegExp): (name: string) => boolean {
  const flags = expression.flags.replace(/[gy]/g, '');
  const isUnicode = /[uv]/.test(flags);
  const kinds = [...(isUnicode ? [UNICODE_ESCAPE] : []), ESCAPE, CLASS, OPENING, COUNT, '.'];
  const tokens = expression.source.match(new RegExp(kinds.join('|'), isUnicode ? 'gsu' : 'gs')) ?? [];
  if (tokens.some((token) => IS_BACK_REFERENCE.test(token)))
    throw new RangeError('it refers back to a group, as \\1 does, and matching that may never finish');

  const whole = choices(tokens.toReversed(), flags);
  return (name) => offsetsUpTo(name.length).some((start) => whole(name, start).length > 0);
}

/** Takes tokens from the end of `left`, up to the parenthesis that closes the group. */
function choices(left: string[], flags: string): PartMatcher {
  let parts: PartMatcher[] = [];
  const sequences = [parts];
  for (let token = left.pop(); token !== undefined && token !== ')'; token = left.pop()) {
    const counted = IS_COUNT.test(token) ? parts.pop() : undefined;
    if (counted) {
      parts.push(remembering(repeated(counted, token)));
    } else if (token === '|') {
      parts = [];
      sequences.push(parts);
    } else {
      parts.push(token.startsWith('(') ? group(token, choices(left, flags)) : character(token, flags));
    }
  }
  return remembering((name, start) => [
    ...new Set(
      sequences.flatMap((sequence) => sequence.reduce((starts, part) => after(part, name, starts), [start])),
    ),
  ]);
}

/** Also an assertion, such as `^`. */
function character(token: string, flags: string): PartMatcher {
  const expression = new RegExp(token, `${flags}y`);
  return (name, start) => {
    expression.lastIndex = start;
    return expression.test(name) ? [expression.lastIndex] : [];
  };
}

function group(opening: string, inside: PartMatcher): PartMatcher {
  if (!IS_LOOKAROUND.test(opening)) return inside;
  const sees = (name: string, at: number): boolean =>
    opening.includes('<')
      ? offsetsUpTo(at).some((start) => inside(name, start).includes(at))
      : inside(name, at).length > 0;
  return (name, start) => (sees(name, start) === opening.endsWith('=') ? [start] : []);
}

function repeated(part: PartMatcher, count: string): PartMatcher {
  const [least, most] = boundsOf(count);
  return (name, start) => {
    let latest = [start];
    // After more rounds than there are characters, a further one reaches nothing new.
    for (let round = 0; round < Math.min(least, name.length + 1); round++) latest = after(part, name, latest);
    const ends = new Set(latest);
    for (let round = least; round < most && latest.length > 0; round++) {
      latest = after(part, name, latest).filter((end) => !ends.has(end));
      for (const end of latest) ends.add(end);
    }
    return [...ends];
  };
}

function boundsOf(count: string): [least: number, most: number] {
  if (!count.startsWith('{')) return [count[0] === '+' ? 1 : 0, count[0] === '?' ? 1 : Infinity];
  const [least = '', most = least] = count.slice(1, count.indexOf('}')).split(',');
  return [Number(least), most === '' ? Infinity : Number(most)];
}

function after(part: PartMatcher, name: string, starts: number[]): number[] {
  if (starts.length === 1) return part(name, starts[0] ?? 0);
  const ends = new Set<number>();
  for (const start of starts) for (const end of part(name, start)) ends.add(end);
  return [...ends];
}

/** Keeps a part's answers for the last name. */
function remembering(part: PartMatcher): PartMatcher {
  let lastName = '';
  let answers: number[][] = [];
  return (name, start) => {
    if (name !== lastName) answers = [];
    lastName = name;
    answers[start] ??= part(name, start);
    return answers[start];
  };
}

function offsetsUpTo(last: number): number[] {
  return [...Array(last + 1).keys()];
}
