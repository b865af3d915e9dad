// The places where es-module-lexer may read valid code wrongly, and say nothing.
import type { LexedImport } from './lexer.js';

/** The lexer knows no space beyond Latin-1. */
const WIDE_SPACE = /[\u1680\u2000-\u200a\u202f\u205f\u3000\ufeff]/g;
const HTML_COMMENT = /<!--|-->(?<=^[ \t]*-->)/gm;
/** `import('a').B`, as types in comments have it, is never misread without a spread before it. */
const IMPORT_CALL =
  /import(?:(?<=\.\.\.import)\b|(?<![\w$.#]import)\s*(?:\/[/*]|\((?!['"][^'"\n]*['"]\)\.)))/g;

/** Nor does it end a comment at these, so it cannot even say whether one lies in code. */
export function hasWideLineBreak(source: string): boolean {
  return /[\u2028\u2029]/.test(source);
}

/** Offsets at which the lexer may go wrong, if they lie in code. It is right about all that comes before the first. */
export function findMisreads(source: string, imports: readonly LexedImport[]): number[] {
  const offsets = findAmbiguousSlashes(source);
  for (const { index } of source.matchAll(WIDE_SPACE)) offsets.push(index);
  for (const { index } of source.matchAll(HTML_COMMENT)) offsets.push(index);

  // It takes `...import` for a property, and `import()` before a block for a method.
  let reported: Set<number> | undefined;
  for (const { index } of source.matchAll(IMPORT_CALL)) {
    reported ??= new Set(imports.map(({ importStart }) => importStart));
    if (!reported.has(index)) offsets.push(index);
  }
  return offsets;
}

/** A slash that starts no comment, and has a second one on its line, as a regular expression must. */
const MAY_START_PATTERN = /\/(?<!\*\/|(?:^|[^*])\/\/)(?![/*])(?=[^/\r\n]*\/)/g;
/** What leaves it open whether a division or a regular expression follows. */
const UNDECIDED = /(?:[}/\x80-\uffff]|(?:^|[^\w$)\]])(?:\+\+|--)|\b(?:await|yield|extends)|\.\s+\w+)$/;
/** A line that has no comment, and ends where an operand must follow. */
const OPEN_LINE = /[\r\n](?:[^/\r\n]|\/(?!\/))*(?:[[,(=:?&|!;{>]| \+)\s*$/;
/** After these, the lexer takes the closing parenthesis for the end of an operand. */
const UNKNOWN_HEAD = /\bfor\s+await\b|(?<![\w$.])with\s*\(/g;
const PURE = /\/\* ?[@#]__PURE__ ?\*\/$/;

/** The lexer tells a division from a regular expression by the token before it, which is not always enough. */
function findAmbiguousSlashes(source: string): number[] {
  const offsets: number[] = [];
  let followsParenthesis = false;
  for (const { index } of source.matchAll(MAY_START_PATTERN)) {
    const end = endOfTokenBefore(source, index);
    if (/[\r\n]/.test(source.slice(end, index))) {
      if (!OPEN_LINE.test(source.slice(Math.max(0, end - 200), end))) offsets.push(index);
    } else if (source[end - 1] === ')') {
      followsParenthesis = true;
    } else if (UNDECIDED.test(source.slice(Math.max(0, end - 16), end))) {
      offsets.push(index);
    }
  }
  if (followsParenthesis) for (const { index } of source.matchAll(UNKNOWN_HEAD)) offsets.push(index);
  return offsets;
}

/** It passes spaces, and the one comment that often stands before a regular expression. */
function endOfTokenBefore(source: string, offset: number): number {
  let end = offset;
  while (source.charCodeAt(end - 1) <= 32) end--;
  const comment = source[end - 1] === '/' && PURE.exec(source.slice(Math.max(0, end - 20), end));
  return comment ? endOfTokenBefore(source, end - comment[0].length) : end;
}
