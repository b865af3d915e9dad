/** A path with forward slashes. Outside Windows a backslash is part of a name. */
export function toPosix(path: string): string {
  return process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
}
