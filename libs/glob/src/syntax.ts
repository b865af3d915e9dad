import { maskEscapes } from './slashes.js';

const SYNTAX = /[*?]|\[[^/]+\]|\{.*\}|[@!+]\(.*\)|\([^()|]*\|.*\)/s;
const CLASS = String.raw`\[[!^]?\]?(?:\[:\w+:\]|\\.|[^\]\\/])*\]`;
/** `(?:`, or the opening of a lookahead or lookbehind. A mark before it, such as `*`, is a token of its own. */
const REGEXP_OPENING = String.raw`\(\?(?::|<?[=!])`;
const GROUP_OR_CLASS = /^(?:[?*+@!]?\(|\[.)/s;
const LOOKAROUND_OPENING = /^\(\?<?[=!]$/;
const GROUP_OPENING = /^[?*+@!]?\(/;
const TOKEN = new RegExp(
  String.raw`\\.|${CLASS}|\*\*+(?!\()|${REGEXP_OPENING}|[?*+@!](?!${REGEXP_OPENING})\(|.`,
  'gs',
);

/** Whether a glob takes files away from the globs before it. `!(a)` is a group, and does not. */
export function isNegatedGlob(glob: string): boolean {
  return glob.startsWith('!') && !glob.startsWith('!(');
}

/** The offset of the first wildcard, class, braces or group, or -1 if the pattern is a plain path. */
export function syntaxOffset(pattern: string): number {
  return maskEscapes(pattern).search(SYNTAX);
}

/** Whether `*` and `**` match a name. A path outside its base starts with `..`, which they never match. */
export function isVisible(name: string, dot: boolean | undefined): boolean {
  return dot ? name !== '..' : !name.startsWith('.');
}

/** Whether a pattern starts with a group or a class. A star or a question mark there never matches a leading dot. */
export function startsWithGroup(pattern: string): boolean {
  return GROUP_OR_CLASS.test(tokensOf(pattern)[0] ?? '');
}

/** Cuts a pattern into escapes, classes, the openings of groups such as `+(`, and single characters. */
export function tokensOf(pattern: string): string[] {
  return pattern.match(TOKEN) ?? [];
}

interface Group {
  /** The indexes of the tokens that open and close it. */
  start: number;
  end: number;
}

/** Whether a token opens a lookahead or a lookbehind. */
export function isLookaround(token: string): boolean {
  return LOOKAROUND_OPENING.test(token);
}

/** Each pair of parentheses. */
export function groupsOf(tokens: readonly string[]): Group[] {
  const starts: number[] = [];
  const groups: Group[] = [];
  for (const [index, token] of tokens.entries()) {
    if (GROUP_OPENING.test(token)) starts.push(index);
    const start = token === ')' ? starts.pop() : undefined;
    if (start !== undefined) groups.push({ start, end: index });
  }
  return groups;
}

export function isInGroup(index: number, groups: readonly Group[]): boolean {
  return groups.some(({ start, end }) => start < index && index < end);
}

/** Cuts a pattern at each slash outside a group. A lookaround with a slash must see the path whole, so then it does not. */
export function splitPattern(pattern: string): string[] {
  if (!pattern.includes('(')) return pattern.split('/');
  const tokens = tokensOf(pattern);
  const groups = groupsOf(tokens);
  const looksAcross = ({ start, end }: Group): boolean =>
    isLookaround(tokens[start] ?? '') && tokens.slice(start, end).includes('/');
  if (groups.some(looksAcross)) return [pattern.replace(/\/$/, '')];

  const parts = [''];
  for (const [index, token] of tokens.entries()) {
    if (token === '/' && !isInGroup(index, groups)) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts;
}
