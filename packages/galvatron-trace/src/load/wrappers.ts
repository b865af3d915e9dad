import { basename } from 'node:path';
import { encodePath, literal } from '@galvatron/core/bundle';
import { isStylesheet } from '#libs/text';

/** A small script that trace writes, and that an import gets in place of the file that it names. */
export interface Wrapper {
  path: string;
  source: string;
}

/** Stands for `with { type: 'css' }`. */
export const SHEET_QUERY = 'css-style-sheet';

/** Only a URL inside `new Worker` gets a bundle. In the scope of this declaration, that gives the URL and starts nothing. */
export const URL_OF_WORKER = 'function Worker(url){return url}';

/** The wrapper that a query such as `?worker` asks for, if any. */
export function wrapperFor(file: string, query: URLSearchParams): Wrapper | undefined {
  if (query.has(SHEET_QUERY) && isStylesheet(file)) {
    const lines = [
      `import text from ${literal(`./${basename(file)}?inline`)};`,
      'var sheet = new CSSStyleSheet();',
      'sheet.replaceSync(text);',
      'export default sheet;',
    ];
    return { path: `${file}.as-sheet.js`, source: lines.join('\n') };
  }

  const kind = query.has('worker') ? 'Worker' : query.has('sharedworker') ? 'SharedWorker' : undefined;
  if (!kind) return undefined;
  const url = `new URL(${literal(`./${encodePath(basename(file))}`)}, import.meta.url)`;
  if (query.has('url'))
    return {
      path: `${file}.as-worker-url.js`,
      source: `${URL_OF_WORKER}\nexport default new Worker(${url}).href;`,
    };
  return {
    path: `${file}.as-${kind.toLowerCase()}.js`,
    source: `export default function (options) {\n  return new ${kind}(${url}, options);\n}`,
  };
}
