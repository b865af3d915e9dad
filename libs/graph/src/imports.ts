import type { Import, TracedFile } from '#contracts';

const URL_QUERY = /[?&]url(?:$|[&=#])/;
const STYLESHEET = /\.(?:css|less|s[ac]ss|styl)$/i;

/** Whether the import of an asset wants its effect on the page, if it has one, and not only its URL or its text. */
export function isApplied({ kind, value, asset, inline }: Import): boolean {
  // The import of a CSS module holds its class names.
  if (!asset && typeof inline !== 'object') return false;
  return kind !== 'url' && kind !== 'worker' && !URL_QUERY.test(value);
}

/** Whether it applies a stylesheet, which may have been written in another language. */
export function importsSheet(found: Import): boolean {
  return isApplied(found) && STYLESHEET.test(found.path ?? '');
}

/** The imports through which these scripts name an image, a font, a worker or another file of the output. */
export function assetsNamedBy(scripts: Pick<Partial<TracedFile>, 'imports'>[]): Import[] {
  const named: Import[] = [];
  const add = (found: Import): void => {
    if (found.asset && !importsSheet(found)) named.push(found);
  };
  scripts.forEach(({ imports }) => imports?.forEach(add));
  return named;
}
