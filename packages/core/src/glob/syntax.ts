import { maskEscapes } from './slashes.js';

const SYNTAX = /[*?]|\[[^/]+\]|\{.*\}|[@!+]\(.*\)|\([^()|]*\|.*\)/s;
const CLASS = String.raw`\[[!^]?\]?(?:\[:\w+:\]|\\.|[^\]\\/])*\]`;
const TOKEN = new RegExp(String.raw`\\.|${CLASS}|\*\*+(?!\()|[?*+@!]?\((?:\?(?::|<?[=!]))?|.`, 'gs');

/** Whether a glob takes files away from the globs before it. `!(a)` is a group, and does not. */
export function isNegatedGlob(glob: string): boolean {
  return glob.startsWith('!') && !glob.startsWith('!(');
}

/** The offset of the first wildcard, class, braces or group, or -1 if the pattern is a plain path. */
export function syntaxOffset(pattern: string): number {
  return maskEscapes(pattern).search(SYNTAX);
}

/** Cuts a pattern into escapes, classes, the openings of groups such as `+(`, and single characters. */
export function tokensOf(pattern: string): string[] {
  return pattern.match(TOKEN) ?? [];
}

interface Group {
  /** The indexes of the tokens that open and close it. */
  start: number;
  end: number;
  hasChoices: boolean;
}

/** The groups that are syntax. Parentheses with no mark before them and no bar inside are plain text. */
export function groupsOf(tokens: readonly string[]): Group[] {
  const open: Group[] = [];
  const closed: Group[] = [];
  for (const [index, token] of tokens.entries()) {
    const innermost = open.at(-1);
    if (/^[?*+@!]?\(/.test(token)) open.push({ start: index, end: -1, hasChoices: false });
    else if (innermost && token === '|') innermost.hasChoices = true;
    else if (innermost && token === ')') closed.push({ ...(open.pop() as Group), end: index });
  }
  return closed.filter(({ start, hasChoices }) => hasChoices || tokens[start] !== '(');
}

/** Cuts a pattern at each slash that is not inside a group. */
export function splitPattern(pattern: string): string[] {
  if (!pattern.includes('(')) return pattern.split('/');
  const tokens = tokensOf(pattern);
  const groups = groupsOf(tokens);
  const parts = [''];
  for (const [index, token] of tokens.entries()) {
    if (token === '/' && !groups.some(({ start, end }) => start < index && index < end)) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts;
}

/**
 * gulp 5 also takes `(a|b)`, `(a|b)?`, `(a|b)+` and `[ab]+` from regular expressions.
 * This spells them as the groups that minimatch knows.
 */
export function toShellSyntax(pattern: string): string {
  const tokens = tokensOf(pattern);
  for (const { start, end } of groupsOf(tokens)) {
    const opening = tokens[start] as string;
    if (opening === '(' || opening === '(?:') {
      const repeat = tokens[end + 1];
      const isRepeated = repeat === '+' || repeat === '?';
      tokens[start] = isRepeated ? `${repeat}(` : '@(';
      if (isRepeated) tokens[end + 1] = '';
    } else if (opening.endsWith('?:')) tokens[start] = `${opening[0]}@(`;
  }
  for (const [index, token] of tokens.entries()) {
    if (/^\[./s.test(token) && tokens[index + 1] === '+') tokens.splice(index, 2, `+(${token})`, '');
  }
  return tokens.join('');
}
