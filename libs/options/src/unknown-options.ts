import { GalvatronError } from '#contracts';

/** A warning for each option that a package does not have, since a misspelt one would silently do nothing. */
export function unknownOptions(options: object, known: readonly string[], plugin: string): GalvatronError[] {
  return Object.keys(options)
    .filter((name) => !known.includes(name))
    .map((name) => {
      const nearest = nearestName(name, known);
      const hint = nearest ? `Did you mean \`${nearest}\`?` : `The options are ${known.join(', ')}.`;
      return new GalvatronError(`There is no option \`${name}\`. ${hint}`, {
        plugin,
        code: 'UNKNOWN_OPTION',
      });
    });
}

/** The known name that takes the fewest edits to reach, unless that is more than half of the letters. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  const ranked = known.map((other) => ({
    other,
    edits: editDistance(name.toLowerCase(), other.toLowerCase()),
  }));
  const [best] = ranked.sort((a, b) => a.edits - b.edits);
  return best && best.edits <= Math.max(name.length, best.other.length) / 2 ? best.other : undefined;
}

function editDistance(from: string, to: string): number {
  // For each start of `to`, the edits that reach it from the letters of `from` that have been read.
  let row = Array.from({ length: to.length }, (_edits, place) => place + 1);
  for (let index = 0; index < from.length; index++) {
    let diagonal = index;
    let left = index + 1;
    row = row.map((above, place) => {
      left = Math.min(diagonal + (from[index] === to[place] ? 0 : 1), above + 1, left + 1);
      diagonal = above;
      return left;
    });
  }
  return row.at(-1) ?? from.length;
}
