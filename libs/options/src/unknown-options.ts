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
  let row = Array.from({ length: to.length + 1 }, (_edits, index) => index);
  for (let index = 0; index < from.length; index++) {
    const next = [index + 1];
    for (let place = 0; place < to.length; place++) {
      const swap = (row[place] as number) + (from[index] === to[place] ? 0 : 1);
      next.push(Math.min(swap, (row[place + 1] as number) + 1, (next[place] as number) + 1));
    }
    row = next;
  }
  return row.at(-1) as number;
}
