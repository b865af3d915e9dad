import { constants } from 'node:buffer';
import { extname } from 'node:path';
import { isScript } from './loaded-files.js';
import { ANY_NAME } from './names.js';
import { dialectOf } from '#libs/stylesheets';

export interface Include {
  /** The name as it is written, or `ANY_NAME` when it is computed or we do not read that syntax. */
  name: string;
  /**
   * - `beside`: the engine looks beside the including file, whatever its options.
   * - `template`: it looks for a template in folders that its options name.
   * - `anything`: it may also want scripts or data.
   */
  kind: 'beside' | 'template' | 'anything';
}

const UNREAD_INCLUDE: Include = { name: ANY_NAME, kind: 'anything' };

const either = (flags: string, ...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), flags);

// Each repetition has a limit, so the scan is linear on any text.

/** gulp-file-include. */
const FILE_INCLUDE = /@@ {0,9}(?:include(?:_once)?|loop) {0,9}\(/;
const FILE_INCLUDE_WITH_ONE_MARK = /@include(?:_once)?\((?=["'])/;
/** EJS, Twig, and gulp-file-include with any prefix. */
const INCLUDE_CALL = /(?:\b|_)include(?:_once)?(?:\(| {1,9}\((?= {0,9}["']))|<%[-_=]? {0,9}include {1,9}\(/;
/** Nunjucks, Twig, Swig and Liquid. */
const INCLUDE_TAG =
  /\{%[-+~]?\s{0,99}(?:include(?:_relative)?|extends|import|from|embed|use|layout|render)\b/;
const HANDLEBARS_LAYOUT_HELPER = /\{\{~?#? {0,9}(?:extend|embed) (?= {0,9}["'])/;

/** What comes before a quoted name. Code and stylesheets have fewer, as the others have a meaning of their own there. */
const BEFORE_NAME = {
  code: either('g', FILE_INCLUDE, FILE_INCLUDE_WITH_ONE_MARK),
  markup: either('g', FILE_INCLUDE, INCLUDE_CALL, INCLUDE_TAG, HANDLEBARS_LAYOUT_HELPER),
};

/** gulp-include, gulp-rigger and gulp-preprocess. */
const COMMENT_DIRECTIVE =
  /(?:\/\/|\/\*|#|<!--) {0,9}= {0,9}(?:include|require)\b|^[ \t]{0,99}\/\/= {1,9}[\w.]/;
const INCLUDE_IN_CODE_COMMENT =
  /\/[/*] {0,9}@include {1,9}[\w./-]{1,200}\.(?:[cm]?[jt]sx?|css|html|json|txt)\b/;
/** Server-side includes, gulp-preprocess, gulp-useref and gulp-inject. */
const HTML_COMMENT_DIRECTIVE = /<!-- {0,9}(?:[#@](?:include|extend)|build:|inject:)/;
/** PostHTML, MJML and gulp-inline-source. */
const INCLUDING_ELEMENT =
  /<(?:include|extends|mj-include)\s|<(?:script|link|img)\s(?:[^<>]{0,500}\s)?inline[\s/>]/;
/** Old EJS, and a layout in Handlebars or in front matter. */
const UNQUOTED_INCLUDE = /<%[-_=]? {0,9}include +[\w./]|\{\{!< |^layout {0,9}:/;

/** Syntax that names files in a way that we do not read. */
const UNREAD = {
  code: either('m', COMMENT_DIRECTIVE, INCLUDE_IN_CODE_COMMENT),
  markup: either('m', COMMENT_DIRECTIVE, HTML_COMMENT_DIRECTIVE, INCLUDING_ELEMENT, UNQUOTED_INCLUDE),
};

/** A string that is the whole name, and the data file that may follow it in `@@loop`. */
const QUOTED_NAME =
  /\s{0,99}["']([^"'\n]{1,500})["'](?!\s{0,99}(?:[+~|]|if\b|or\b))(?:\s{0,99},\s{0,99}["']([^"'\n]{1,500})["'])?/y;
/** A partial of Handlebars or Mustache. One in parentheses is computed. */
const PARTIAL = /\{\{~?#?> {0,9}(?!@partial-block| )["']?([\w./-]{0,500})/g;

const PUG_INCLUDE =
  /(?:^[ \t]{0,999}|: {1,9})(?:include|extends?)(?::[\w-]{1,99}(?:\([^)\n]{0,500}\))?){0,9} +(.+)/gm;
/** A filter that has imports of its own, or code that reads files. */
const PUG_UNREAD =
  /(?:^|\s|include):(?:less|s[ac]ss|stylus|postcss)\b|(?:^[ \t]{0,999}-|=|[#!]\{).{0,200}\b(?:require|readFileSync)\(/m;

/** What a template pulls in. The engine is unknown, so the syntax of every common one counts. */
export function findIncludes(path: string, contents: Buffer): Include[] {
  const isBinary = contents.subarray(0, 1024).includes(0);
  if (isBinary || contents.length > constants.MAX_STRING_LENGTH) return [];
  const text = contents.toString();
  const extension = extname(path).toLowerCase();
  if (extension === '.pug' || extension === '.jade') return pugIncludes(text, extension);

  const language = isScript(path) || dialectOf(path) ? 'code' : 'markup';
  const names: string[] = [];
  for (const match of text.matchAll(BEFORE_NAME[language])) {
    QUOTED_NAME.lastIndex = match.index + match[0].length;
    const [, name = ANY_NAME, dataFile] = QUOTED_NAME.exec(text) ?? [];
    names.push(name, ...(dataFile ? [dataFile] : []));
  }
  if (language === 'markup') for (const [, name] of text.matchAll(PARTIAL)) names.push(name || ANY_NAME);
  const includes = [...new Set(names)].map((name): Include => ({ name, kind: 'template' }));
  return UNREAD[language].test(text) ? [...includes, UNREAD_INCLUDE] : includes;
}

function pugIncludes(text: string, extension: string): Include[] {
  const includes = Array.from(text.matchAll(PUG_INCLUDE), ([, written = '']): Include => {
    const name = written.trim();
    // A name that starts with a slash is looked up in the `basedir` option.
    return {
      name: /\.[^/]*$/.test(name) ? name : name + extension,
      kind: name.startsWith('/') ? 'template' : 'beside',
    };
  });
  return PUG_UNREAD.test(text) ? [...includes, UNREAD_INCLUDE] : includes;
}
