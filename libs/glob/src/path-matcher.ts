// minimatch matches one name, and has no lookaheads or lookbehinds. gulp 5 takes `@(a/b|c)` and `(?!_)*.scss`, so
// such a pattern is cut into parts here. minimatch still matches the plain text between the cuts.
import type { GlobSyntaxOptions } from './options.js';
import { groupsOf, isLookaround, isVisible, tokensOf } from './syntax.js';

const PLAIN_WORD = /^[\w.-]+$/;

type TextTest = (text: string) => boolean;

/** Gives each offset at which a part can end, if it starts at `start`. */
type PartMatcher = (path: string, start: number) => number[];

interface Settings extends GlobSyntaxOptions {
  /** Makes a test from a pattern that minimatch can read. */
  compile(pattern: string, dot?: boolean): TextTest;
  /** Like `dot`, but only for the first name. */
  dotAtStart: boolean;
}

/** Tests a path with forward slashes against a pattern whose groups are in a shell's syntax. */
export function pathTest(pattern: string, settings: Settings): TextTest {
  const tokens = tokensOf(pattern);
  if (!tokens.some(isBeyondMinimatch)) {
    const matches = settings.compile(pattern, settings.dot || settings.dotAtStart);
    return (path) => !path.includes('/') && matches(path);
  }
  const whole = choices(tokens, settings, false);
  return (path) => whole(path, 0).includes(path.length);
}

function isBeyondMinimatch(token: string): boolean {
  return token === '/' || isLookaround(token);
}

function isBoundary(token: string | undefined): boolean {
  return token === undefined || token === '/' || token === '|';
}

/** Reads tokens as parts that follow each other. With `hasChoices`, as in a group, each bar starts another choice. */
function choices(tokens: string[], settings: Settings, hasChoices: boolean): PartMatcher {
  const groupEnds = new Map(groupsOf(tokens).map(({ start, end }) => [start, end]));
  const sequences: PartMatcher[][] = [];
  let parts: PartMatcher[] = [];
  let plain = '';
  const cut = (...next: PartMatcher[]): void => {
    if (plain !== '') parts.push(withinName(plain, settings));
    parts.push(...next);
    plain = '';
  };

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] ?? '';
    const end = token === '(' ? undefined : groupEnds.get(index);
    if (end !== undefined) {
      const inside = tokens.slice(index + 1, end);
      if ([token, ...inside].some(isBeyondMinimatch)) cut(group(token, inside, settings));
      else plain += `${token}${inside.join('')})`;
      index = end;
    } else if (token === '**' && plain === '' && isBoundary(tokens[index + 1]) && !settings.noglobstar) {
      const isFolders = tokens[index + 1] === '/' && isBoundary(tokens[index - 1]);
      cut(globstar(isFolders, settings));
      if (isFolders) index++;
    } else if (token === '/') {
      cut((path, start) => (path[start] === '/' ? [start + 1] : []));
    } else if (token === '|' && hasChoices) {
      cut();
      sequences.push(parts);
      parts = [];
    } else {
      plain += token;
    }
  }
  cut();
  sequences.push(parts);

  const follow = (sequence: PartMatcher[], path: string, start: number): number[] =>
    sequence.reduce((starts, part) => unique(starts.flatMap((each) => part(path, each))), [start]);
  return remembering((path, start) => unique(sequences.flatMap((each) => follow(each, path, start))));
}

function group(opening: string, inside: string[], settings: Settings): PartMatcher {
  const any = choices(inside, settings, true);
  if (isLookaround(opening)) {
    const sees = (path: string, at: number): boolean =>
      opening.includes('<')
        ? offsets(0, at).some((start) => any(path, start).includes(at))
        : any(path, at).length > 0;
    return (path, start) => (sees(path, start) === opening.endsWith('=') ? [start] : []);
  }

  const repeated: PartMatcher = (path, start) => {
    const ends = new Set(any(path, start));
    for (const end of ends) any(path, end).forEach((next) => ends.add(next));
    return [...ends];
  };
  switch (opening) {
    case '?(':
      return (path, start) => [start, ...any(path, start)];
    case '*(':
      return (path, start) => [start, ...repeated(path, start)];
    case '+(':
      return repeated;
    case '!(':
      return (path, start) => {
        const limit = inside.includes('/') ? path.length : nameEnd(path, start);
        const excluded = any(path, start);
        return visibleEnds(path, start, settings).filter((end) => end <= limit && !excluded.includes(end));
      };
    default:
      return any;
  }
}

function withinName(pattern: string, settings: Settings): PartMatcher {
  const { compile } = settings;
  // Most parts are plain words, which can end in only one place.
  const length = PLAIN_WORD.test(pattern) ? pattern.length : undefined;
  const matchesStart = compile(pattern);
  // With a letter before both, a pattern can match the empty text, and a dot at its start is nothing special.
  const matchesAfterLetter = compile(`x${pattern}`);
  return (path, start) => {
    const last = nameEnd(path, start);
    const ends = length === undefined ? offsets(start, last) : [start + length].filter((end) => end <= last);
    return startsHiddenName(path, start, settings)
      ? ends.filter((end) => end > start && matchesStart(path.slice(start, end)))
      : ends.filter((end) => matchesAfterLetter(`x${path.slice(start, end)}`));
  };
}

/** `**` takes any text. Between two slashes it takes any number of folders, each with the slash after it. */
function globstar(isFolders: boolean, settings: Settings): PartMatcher {
  return (path, start) => {
    const ends = visibleEnds(path, start, settings);
    return isFolders ? [start, ...ends.filter((end) => path[end - 1] === '/')] : ends;
  };
}

/** The offsets that a wildcard can reach before it meets a name that starts with a dot. */
function visibleEnds(path: string, start: number, settings: Settings): number[] {
  const hidden = offsets(start, path.length).find((offset) => startsHiddenName(path, offset, settings));
  return offsets(start, hidden ?? path.length);
}

function startsHiddenName(path: string, offset: number, { dot, dotAtStart }: Settings): boolean {
  const startsName = offset === 0 || path[offset - 1] === '/';
  return (
    startsName && !isVisible(path.slice(offset, nameEnd(path, offset)), dot || (dotAtStart && offset === 0))
  );
}

function nameEnd(path: string, offset: number): number {
  return `${path}/`.indexOf('/', offset);
}

/** Keeps a part's answers for the last path. Otherwise each level of nested groups would multiply the time. */
function remembering(part: PartMatcher): PartMatcher {
  let lastPath = '';
  let answers: number[][] = [];
  return (path, start) => {
    if (path !== lastPath) answers = [];
    lastPath = path;
    answers[start] ??= part(path, start);
    return answers[start];
  };
}

function offsets(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

function unique(numbers: number[]): number[] {
  return [...new Set(numbers)];
}
