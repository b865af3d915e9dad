/** Searching for a rare piece of a sticky pattern, `lead` units into it, is many times faster than running it. */
export function findAll(
  source: string,
  piece: string,
  lead: number,
  pattern: RegExp,
  onMatch: (offset: number, text: string) => void,
): void {
  for (let at = source.indexOf(piece, lead); at !== -1; at = source.indexOf(piece, at + 1)) {
    pattern.lastIndex = at - lead;
    if (pattern.test(source)) onMatch(at - lead, source.slice(at - lead, pattern.lastIndex));
  }
}
