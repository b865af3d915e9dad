export function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_950 ? `${(bytes / 1000).toFixed(1)} kB` : `${(bytes / 1_000_000).toFixed(2)} MB`;
}

/** A file's name must not be able to steer the terminal. */
export function printable(name: string): string {
  return name.replace(/\p{Cc}/gu, '\uFFFD');
}
