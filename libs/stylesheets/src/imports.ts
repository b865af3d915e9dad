import type { Dialect } from './dialects.js';

/** What of Tailwind's a stylesheet depends on: the config alone, or also every template in the project. */
export type TailwindUse = 'config' | 'templates';

export interface StylesheetImports {
  /** The files that it names, as written. */
  specifiers: string[];
  /** Those of them that Less lets be missing. */
  optional: string[];
  /** What its at-rules need. */
  tailwind: TailwindUse | undefined;
  /** Which of Tailwind's functions it calls, and which functions of those names it defines in Sass. */
  calls: Set<string>;
  defines: Set<string>;
}

/** A URL, or one of Sass's own modules. */
const NOT_A_FILE = /^(?:https?:|data:|sass:|\/\/)/i;

export const namesFile = (specifier: string): boolean => !NOT_A_FILE.test(specifier);

// Every closing mark is optional, so no pattern ever backs up, and the scan is linear on any text.
const BLOCK_COMMENT = String.raw`/\*[^]*?(?:\*/|$)`;
const LINE_COMMENT = '//.*';
const STRING = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?`;
const BARE_URL = String.raw`url\([^)"'\n]*`;

const atRule = (names: string): string => String.raw`@(?:${names})(?![\w-]|[ \t]{0,20}:)`;
/** A call of a function, but not a mixin of that name, nor a member of a module. */
const call = (names: string): string => String.raw`\b(?<![.$@+=-]|@(?:include|mixin) {1,9})(?:${names})\(`;

/** `composes: a from "b.css"` and `@value a from "b.css"` in CSS modules, and postcss-inline-svg's function. */
const POSTCSS_LOAD = String.raw`\bfrom[ \t]{1,20}(?=["'])|\bsvg-load\(`;
const SASS_LOAD = String.raw`${atRule('import|use|forward|config')}|\bload-css\(`;
const LESS_LOAD = String.raw`${atRule('import|plugin')}|\b(?:data-uri|image-(?:size|width|height))\(`;
const STYLUS_LOAD = `${atRule('import|require')}|${call('json|use|embedurl|image-size')}`;
const TAILWIND_TEMPLATES = atRule('tailwind');
const TAILWIND_CONFIG = String.raw`${atRule('apply|screen|variants?|responsive')}(?=\s)`;
const TAILWIND_CALL = call('(?<called>theme|screen)');
const SASS_DEFINITION = String.raw`@function {1,9}(?<defined>theme|screen) {0,9}\(`;

/** Skips comments, strings and URLs, and captures the rest by kind. */
function tokens(comments: string[], load: string): RegExp {
  const captures = [
    `(?<load>${load}|${POSTCSS_LOAD})`,
    `(?<templates>${TAILWIND_TEMPLATES})`,
    `(?<config>${TAILWIND_CONFIG})`,
    TAILWIND_CALL,
    SASS_DEFINITION,
  ];
  return new RegExp([...comments, STRING, BARE_URL, ...captures].join('|'), 'gi');
}

const TOKENS: Record<Dialect, RegExp> = {
  css: tokens([BLOCK_COMMENT], atRule('import|reference|config|plugin')),
  less: tokens([BLOCK_COMMENT, LINE_COMMENT], LESS_LOAD),
  scss: tokens([BLOCK_COMMENT, LINE_COMMENT], SASS_LOAD),
  // The indented syntax ends a comment by indentation, so looking for `*/` could skip real imports.
  sass: tokens([LINE_COMMENT], SASS_LOAD),
  styl: tokens([BLOCK_COMMENT, LINE_COMMENT], STYLUS_LOAD),
};

const gapOf = (comment: string): RegExp =>
  new RegExp(String.raw`\s*(?:(?:${comment}|${LINE_COMMENT})\s*)*`, 'y');
const GAP = gapOf(BLOCK_COMMENT);
const INDENTED_GAP = gapOf(String.raw`/\*.{0,500}?\*/`);
const LESS_OPTIONS = /\([\w\s,]{0,100}\)/y;
const URL_OPENING = /url\(\s*/iy;
const TARGET = new RegExp(String.raw`${STRING}|[^\s,;)]+`, 'y');
const COMMA = /,/y;

export function findImports(source: string, dialect: Dialect): StylesheetImports {
  const imports: StylesheetImports = {
    specifiers: [],
    optional: [],
    tailwind: undefined,
    calls: new Set(),
    defines: new Set(),
  };
  const gap = dialect === 'sass' ? INDENTED_GAP : GAP;
  let position = 0;
  const read = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    const match = pattern.exec(source);
    if (match) position = pattern.lastIndex;
    return match;
  };

  for (let token = read(TOKENS[dialect]); token; token = read(TOKENS[dialect])) {
    const { load, templates, config, called, defined } = token.groups ?? {};
    if (templates) imports.tailwind = 'templates';
    if (config) imports.tailwind ??= 'config';
    if (called) imports.calls.add(called);
    if (defined) imports.defines.add(defined);
    if (!load) continue;
    // Less's `data-uri` may take a media type before the file. Other functions take the file first.
    const takesList = load === 'data-uri(' || !load.endsWith('(');
    read(gap);
    const isOptional = read(LESS_OPTIONS)?.[0].includes('optional');
    do {
      read(gap);
      read(URL_OPENING);
      const specifier = read(TARGET)?.[0].replace(/^["']|["']$/g, '');
      read(gap);
      const isMediaType = load === 'data-uri(' && source[position] === ',';
      if (!specifier || isMediaType) continue;
      imports.specifiers.push(specifier);
      if (isOptional) imports.optional.push(specifier);
    } while (takesList && read(COMMA));
  }
  return imports;
}
