export type Dialect = 'css' | 'less' | 'scss' | 'sass' | 'styl';

// Every closing mark is optional, so no pattern ever backs up, and the scan is linear on any text.
const BLOCK_COMMENT = String.raw`/\*[^]*?(?:\*/|$)`;
const LINE_COMMENT = '//.*';
const STRING = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?`;
const BARE_URL = String.raw`url\([^)"'\n]*`;

const atRule = (names: string): string => String.raw`@(?:${names})(?![\w-]|[ \t]{0,20}:)`;
/** `composes: a from "b.css"` and `@value a from "b.css"`, in CSS modules. */
const FROM = String.raw`\bfrom[ \t]{1,20}(?=["'])`;
const SASS_LOAD = String.raw`${atRule('import|use|forward')}|\bload-css\(`;
const LESS_LOAD = String.raw`${atRule('import|plugin')}|\b(?:data-uri|image-(?:size|width|height))\(`;
/** Tailwind's output depends on every template in the project. */
const TAILWIND = atRule('tailwind');

/** Skips comments, strings and URLs. Captures what introduces a file in group 1, and Tailwind in group 2. */
const tokens = (comments: string[], load: string): RegExp =>
  new RegExp([...comments, STRING, BARE_URL, `(${load}|${FROM})`, `(${TAILWIND})`].join('|'), 'gi');

const TOKENS: Record<Dialect, RegExp> = {
  css: tokens([BLOCK_COMMENT], atRule('import|reference|config|plugin')),
  less: tokens([BLOCK_COMMENT, LINE_COMMENT], LESS_LOAD),
  scss: tokens([BLOCK_COMMENT, LINE_COMMENT], SASS_LOAD),
  // The indented syntax ends a comment by indentation, so looking for `*/` could skip real imports.
  sass: tokens([LINE_COMMENT], SASS_LOAD),
  styl: tokens([BLOCK_COMMENT, LINE_COMMENT], atRule('import|require')),
};

const GAP = new RegExp(String.raw`\s*(?:(?:${BLOCK_COMMENT}|${LINE_COMMENT})\s*)*`, 'y');
const LESS_OPTIONS = /\([\w\s,]{0,100}\)/y;
const URL_OPENING = /url\(\s*/iy;
const TARGET = new RegExp(String.raw`${STRING}|[^\s,;)]+`, 'y');
const COMMA = /,/y;

/** The files that a stylesheet names, as written. Undefined when its inputs cannot be listed. */
export function findImports(source: string, dialect: Dialect): string[] | undefined {
  const specifiers: string[] = [];
  let position = 0;
  const read = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    const match = pattern.exec(source);
    if (match) position = pattern.lastIndex;
    return match;
  };

  for (let token; (token = read(TOKENS[dialect]));) {
    if (token[2]) return undefined;
    if (!token[1]) continue;
    read(GAP);
    read(LESS_OPTIONS);
    do {
      read(GAP);
      read(URL_OPENING);
      const specifier = read(TARGET)?.[0].replace(/^["']|["']$/g, '');
      read(GAP);
      // Less's `data-uri` may take a media type before the file, and Sass's `load-css` a map after it.
      const isMediaType = token[1] === 'data-uri(' && source[position] === ',';
      if (specifier && !isMediaType) specifiers.push(specifier);
    } while (token[1] !== 'load-css(' && read(COMMA));
  }
  return specifiers;
}
