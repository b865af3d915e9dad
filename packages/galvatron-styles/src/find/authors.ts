import { installedPackageOf, readBytes, type Disk } from '#libs/resolve';
import { needsCompiler } from '../file-kinds.js';
import type { Sheet } from '../sheet.js';
import { isMapped, sourcesOf, sourceTextOf } from './origins.js';

export const CLIMBS = /(?:^|\/)\.\.(?:\/|$)/;
const IMAGE_OR_FONT = /\.(?:a?png|gif|jpe?g|svg|webp|avif|bmp|ico|cur|woff2?|[ot]tf|eot)$/i;
/** A string or a bare URL, up to any query, fragment or interpolation. */
const WRITTEN_PATH = /(?:["']|url\(\s*)([^"'()?#\n]*?)(?=["')?#]|[@$]?\{)/gi;
const HAS_NAME = /[^./]/;

export function mentions(text: string, path: string): boolean {
  return ['(', '"', "'"].some((opening) => text.includes(opening + path));
}

/**
 * The file of an installed package that chose this path, or undefined if the user did.
 *
 * A compiler mixes the user's text with that of packages, and a variable can carry a path either way, so the place of
 * a declaration does not tell. A path is the user's if the user's text has it, or a folder that it lies in. A variable
 * may also come from the compiler's options. So an image or a font counts as the user's unless a package names it.
 */
export function packageAuthorOf(
  sheet: Sheet,
  path: string,
  partials: Map<string, string>,
  disk: Disk,
): string | undefined {
  const { source, owner } = sheet;
  const isInstalled = (file: string): boolean =>
    installedPackageOf(disk.realPath(file), disk.realPath(owner.cwd)) !== undefined;
  const isPlain = !needsCompiler(source);
  if (isPlain && isInstalled(source)) return source;

  // A package may ship a map of its own, so a map can add to the suspects, but never stands for the user's text.
  const mapped = (isMapped(sheet) ? sourcesOf(sheet) : []).map(
    (file, index) => [file, sourceTextOf(sheet, index) ?? ''] as const,
  );
  const theirs = [...partials, ...mapped].filter(([file]) => isInstalled(file));
  if (theirs.length === 0) return undefined;

  const own = [...partials].filter(([file]) => !isInstalled(file)).map(([, text]) => text);
  if (isPlain && disk.kind(source) === 'file') own.push(readBytes(disk, source).toString());
  if (own.some((text) => givesPath(text, path))) return undefined;
  const [author] = theirs.find(([, text]) => mentions(text, path)) ?? [];
  return author ?? (IMAGE_OR_FONT.test(path) ? undefined : theirs[0]?.[0]);
}

function givesPath(text: string, path: string): boolean {
  return [...text.matchAll(WRITTEN_PATH)].some(([, written = '']) => {
    const folder = written.endsWith('/') ? written : `${written}/`;
    const isBelow =
      HAS_NAME.test(written) && path.startsWith(folder) && !CLIMBS.test(path.slice(folder.length));
    return written === path || isBelow;
  });
}
