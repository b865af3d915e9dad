import { allUrls, splitUrl } from '#libs/urls';
import { positionOf, type Excerpt, type Span } from './tag.js';
import { MASK } from './template-tags.js';

/** A URL that may name a file of the project. Its span is that of its path, so a query and a fragment keep their bytes. */
export interface LocalUrl extends Span {
  /** The path as a file's name has it, with no escapes. */
  path: string;
  /** Set when the query or the fragment holds a template tag. */
  hasTemplateTag: boolean;
}

/** A URL, and where it lies in a value. */
export interface FoundUrl extends Span {
  url: string;
}

/** A URL with a scheme or a host, or with no path. */
const NAMES_NO_FILE = /^(?:$|[#?]|[/\\]{2}|[a-z][a-z\d+.-]*:)/i;
/** What other template languages and build tools fill in: `${a}`, `%PUBLIC_URL%`, `{$a}`, `@@a`, `[[a]]` and Razor's `~/`. */
const PLACEHOLDER = /[{}]|%[A-Z_]{3,}%|@@|\[\[|^~\//;
/** One URL of a `srcset`, which may hold commas, and then its size. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:,|[^,]*)/g;
const MAY_HOLD_URL = /url\(|image-set\(|@import/i;
const JSON_STRING = /"[^"\\]*(?:\\.[^"\\]*)*"(\s*:)?/g;

export function localUrl(
  { url, start, end }: FoundUrl,
  excerpt: Excerpt,
  meaningOf: (piece: string) => string,
): LocalUrl | undefined {
  if (NAMES_NO_FILE.test(url)) return undefined;
  const pathEnd = url.search(/[?#]|$/);
  const written = url.slice(0, pathEnd).replace(/[\t\n\r]/g, '');
  if (written.includes(MASK) || PLACEHOLDER.test(written)) return undefined;
  const length = excerpt.value.slice(start, end).search(/\\?[?#]|$/);
  return {
    // An entity is a character already, whatever the page's encoding.
    path: splitUrl(excerpt.positions ? written : meaningOf(written)).path,
    start: positionOf(excerpt, start),
    end: positionOf(excerpt, start + length),
    hasTemplateTag: url.includes(MASK),
  };
}

export function wholeValue(value: string): FoundUrl[] {
  const url = value.trim();
  const start = value.length - value.trimStart().length;
  return [{ url, start, end: start + url.length }];
}

export function urlsInSrcset(value: string): FoundUrl[] {
  return Array.from(value.matchAll(CANDIDATE), ({ 1: url = '', index }) => ({
    url,
    start: index,
    end: index + url.length,
  }));
}

export function urlsInCss(css: string): FoundUrl[] {
  if (!MAY_HOLD_URL.test(css)) return [];
  return allUrls(css).map(({ url, start, end }) => {
    const quote = css[start] === '"' || css[start] === "'" ? 1 : 0;
    return { url, start: start + quote, end: end - quote };
  });
}

/** The strings of valid JSON that are values, each with the last key before it. */
export function stringsInJson(json: string): (FoundUrl & { key: string })[] {
  const found: (FoundUrl & { key: string })[] = [];
  let key = '';
  for (const { 0: token, 1: colon = '', index } of json.matchAll(JSON_STRING)) {
    const text = JSON.parse(token.slice(0, token.length - colon.length)) as string;
    if (colon) key = text;
    else found.push({ url: text, key, start: index + 1, end: index + token.length - 1 });
  }
  return found;
}
