import { extname } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import { decodeText } from '#libs/text';
import { htmlError } from '../errors.js';
import { readSavedText, type SavedText } from './encoding.js';

/** A page or a web app manifest: a text with URLs to rewrite. */
export interface Document extends SavedText {
  file: VinylFile;
  /** The file's path when it was read. */
  path: string;
}

const MAX_MIB = 32;
const PAGE_EXTENSION =
  /^\.(?:[sxp]?html?|php\d?|twig|njk|nunjucks|hbs|handlebars|mustache|ejs|erb|liquid|jinja2?|j2|cshtml|gohtml|jsp|aspx?|cfm|cgi|tm?pl|ftl)$/i;
const OTHER_MARKUP = /^\.(?:svg|xml|xslt?|rss|atom|vue|svelte|md|txt|[cm]?[jt]sx?)$/i;
const STARTS_AS_HTML = /^\s*<(?:!doctype html|[a-z])/i;

export function hasPageExtension(path: string): boolean {
  return PAGE_EXTENSION.test(extname(path));
}

/** A file with an extension that we do not know is a page if it starts with a tag. */
export function isPage({ path, contents }: VinylFile): boolean {
  if (hasPageExtension(path)) return true;
  const start = decodeText((contents as Buffer).subarray(0, 256)).text;
  return !OTHER_MARKUP.test(extname(path)) && STARTS_AS_HTML.test(start);
}

export function readDocument(file: VinylFile): Document {
  const contents = file.contents as Buffer;
  if (contents.length > MAX_MIB * 1024 * 1024) {
    const reason = `The file has more than ${MAX_MIB} MiB, which is the limit for a page. Load data of this size at run time.`;
    throw htmlError('FILE_TOO_LARGE', reason, { file: file.path });
  }
  return { file, path: file.path, ...readSavedText(contents) };
}
