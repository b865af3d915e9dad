import type { Import, TraceRecord } from '#contracts';

/**
 * Code for the URL of the script that is running, which a page shows only while that script first runs.
 * A module script and a worker have no `currentScript`, but their URL is in every stack trace.
 */
export const BUNDLE_URL_CODE =
  '(function(s){return s?s.src||document.baseURI:' +
  'typeof __filename=="string"&&typeof require=="function"?require("url").pathToFileURL(__filename).href:' +
  '(/(?:https?|file):\\/\\/\\S+?(?=:\\d+:\\d+\\)?$)/m.exec(new Error().stack)||[typeof location=="object"?location.href:"file:///"])[0]' +
  '})(typeof document=="object"&&document.currentScript)';

/** A path that names another file when it is read as a URL. A space or an accent inside it does no harm. */
const MISREAD_AS_URL = /[%#?\\\p{Cc}]|^ | $|^[a-z][a-z\d+.-]*:/iu;

export function encodePath(path: string): string {
  return path.replace(/[^\w./@~-]+/g, encodeURIComponent);
}

/** The way from a bundle back to the base, as in `../` for `js/app.js`. */
export function pathToBase(bundle: string): string {
  return '../'.repeat(bundle.split(/[/\\]/).filter((part) => part !== '.').length - 1);
}

/** What a script gets for an emitted file: a URL that is ready, or one to be resolved from the base. */
export function assetUrl(
  { kind, value }: Import,
  path: string,
  { publicPath, platform }: TraceRecord,
): { url: string; followsBundle: boolean } {
  const isUrl = kind === 'url' || kind === 'worker';
  const url = encodePath(path) + (isUrl ? value.replace(/^[^?#]*/, '') : '');
  // A browser starts a worker only from the page's own origin, which a prefix may not be.
  if (publicPath === 'auto' || (isUrl && (publicPath === undefined || kind === 'worker')))
    return { url, followsBundle: true };
  // In Node the value is used as a file's path, which a plain name is as well as a URL.
  if (publicPath === undefined)
    return { url: platform !== 'node' && MISREAD_AS_URL.test(path) ? url : path, followsBundle: false };
  return { url: publicPath.replace(/(?<=[^/])$/, '/') + url, followsBundle: isUrl };
}
