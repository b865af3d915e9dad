import { normalize, relative, sep } from 'node:path';

const isPosix = sep === '/';
/** An empty, `.` or `..` segment. Few paths have one, and this test is far cheaper than normalising. */
const untidy = /\/\.{0,2}(?:\/|$)|^\.{1,2}(?:\/|$)/;
const driveRoot = /^[a-z]:\\$/i;

/** Normalises a path and removes its trailing separator. */
export function normalizePath(path: string): string {
  if (path === '' || (isPosix && !untidy.test(path))) return path;
  const normal = normalize(path);
  // `/` and `./` keep their separator. So does `C:\`, since `C:` means that drive's working directory.
  const trims = normal.length > 2 && normal.endsWith(sep) && !driveRoot.test(normal);
  return trims ? normal.slice(0, -1) : normal;
}

/** A `normalizePath` that remembers its last answer, for the folders that a run of files has in common. */
export function folderNormalizer(): (path: string) => string {
  let given = '';
  let normal = '';
  return (path) => {
    if (path !== given) {
      normal = normalizePath(path);
      given = path;
    }
    return normal;
  };
}

/** `path.relative`, with a short cut for a path inside its base. */
export function relativePath(base: string, path: string): string {
  const isInside = isPosix && base[0] === '/' && path[base.length] === '/' && path.startsWith(base);
  return isInside && !untidy.test(path) ? path.slice(base.length + 1) : relative(base, path);
}
