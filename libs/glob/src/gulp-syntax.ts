// gulp reads some globs in another way than a shell does. Here they are spelled so that our matchers give gulp's result.
import type { PatternSettings } from './options.js';
import { groupsOf, isInGroup, tokensOf } from './syntax.js';

const ESCAPE_OR_QUOTED = /\\.|"([^"]*)"/g;
const SYNTAX_CHARACTER = /[*?[\]()|+]/g;
const CLASS_TOKEN = /^\[./s;

export function fromGulpSyntax(pattern: string, { hasPlainParentheses = false }: PatternSettings): string {
  const unquoted = hasPlainParentheses ? pattern : withoutQuotes(pattern);
  return withStrictNegations(withShellGroups(unquoted, hasPlainParentheses));
}

/** Text in double quotes is plain. */
function withoutQuotes(pattern: string): string {
  return pattern.replace(
    ESCAPE_OR_QUOTED,
    (whole, text?: string) => text?.replace(SYNTAX_CHARACTER, '\\$&') ?? whole,
  );
}

/** gulp 5 takes `(a)`, `(a|b)?`, `(a|b)+` and `[ab]+` from regular expressions. */
function withShellGroups(pattern: string, needsBar: boolean): string {
  const tokens = tokensOf(pattern);
  for (const { start, end } of groupsOf(tokens)) {
    const isBareGroup = tokens[start] === '(' && (!needsBar || tokens.slice(start, end).includes('|'));
    if (!isBareGroup && tokens[start] !== '(?:') continue;
    const repeat = tokens[end + 1];
    const isRepeated = repeat === '+' || repeat === '?';
    tokens[start] = isRepeated ? `${repeat}(` : '@(';
    if (isRepeated) tokens[end + 1] = '';
  }
  for (const [index, token] of tokens.entries()) {
    if (CLASS_TOKEN.test(token) && tokens[index + 1] === '+') tokens.splice(index, 2, `+(${token})`, '');
  }
  return tokens.join('');
}

const END_OF_NAME = '(?!?)';
const STARS_OR_GROUP = /^\*+$|^[?*+@!]\($/;
const STARS = /^\*+$/;

/**
 * In a shell, `!(_)*.scss` matches `_a.scss`: the group takes no text, and the star takes `_a`. In gulp it skips all
 * that `_*.scss` matches. So a negation with a star or a group after it becomes a lookahead and a star.
 */
function withStrictNegations(pattern: string): string {
  const tokens = tokensOf(pattern);
  const groups = groupsOf(tokens);
  const rewritten = [...tokens];
  for (const { start, end } of groups) {
    if (tokens[start] !== '!(' || isInGroup(start, groups)) continue;
    const slash = tokens.findIndex(
      (token, index) => index > end && token === '/' && !isInGroup(index, groups),
    );
    const inside = tokens.slice(start + 1, end);
    const rest = tokens.slice(end + 1, slash === -1 ? undefined : slash);
    if (inside.includes('/') || !rest.some((token) => STARS_OR_GROUP.test(token))) continue;

    const star = STARS.test(rest[0] ?? '') ? '' : '*';
    rewritten.fill('', start, end + 1);
    rewritten[start] = `(?!@(${inside.join('')})${rest.join('')}${END_OF_NAME})${star}`;
  }
  return rewritten.join('');
}
