import type { VinylFile } from '@galvatron/core';
import { isWithin } from '#libs/paths';
import { allUrls, splitUrl } from '#libs/urls';
import type { SourceFiles } from './source-files.js';

const MAY_NAME_ROOTED_FILE = /url\(\s*["']?\/(?!\/)/i;
const FROM_ROOT = /^\/(?!\/)/;
const IMAGE_OR_FONT = /\.(?:a?png|jpe?g|gif|webp|avif|svg|ico|cur|bmp|woff2?|[ot]tf|eot)$/i;

/** styles leaves a URL such as `/img/a.png` to the server. In a site it starts at the base, so the file must be there. */
export function filesNamedFromRoot(sheet: VinylFile, root: string, sources: SourceFiles): VinylFile[] {
  const css = String(sheet.contents);
  if (!MAY_NAME_ROOTED_FILE.test(css)) return [];
  const paths = new Set(allUrls(css).flatMap(({ url }) => (FROM_ROOT.test(url) ? splitUrl(url).path : [])));
  return [...paths].flatMap((path) => {
    const found = sources.find(path, { root, folder: root, rootUrl: '/' });
    const isCopied = found && found.publicPlace === undefined && isWithin(root, found.path) && isMedia(path);
    return isCopied ? sources.read(found.path, root) : [];
  });
}

/** A package's stylesheet may be among the rules, and must not get just any file of the project published. */
function isMedia(path: string): boolean {
  return IMAGE_OR_FONT.test(path);
}
