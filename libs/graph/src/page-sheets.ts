import type { TracedFile, VinylFile } from '#contracts';
import { toPosix } from '#libs/paths';
import { Graph } from './graph.js';

/** A file of the stream, which has a record if it came from trace. */
export type MaybeTraced = VinylFile & Partial<Pick<TracedFile, 'trace' | 'imports'>>;

const isSheet = ({ trace, path }: MaybeTraced): boolean => trace?.format === 'asset' && /\.css$/i.test(path);

/**
 * Gives a function that lists the stylesheets which a page must link for some entries, as paths from the base.
 * styles writes that on each entry. Without styles, they are the sheets among `others` that the entries reach.
 */
export function pageSheets(
  scripts: MaybeTraced[],
  others: MaybeTraced[],
): (entries: MaybeTraced[]) => string[] {
  const sheets = others.filter(isSheet);
  let graph: Graph<MaybeTraced> | undefined;
  const reachedFrom = (entry: MaybeTraced): string[] => {
    if (sheets.length === 0) return [];
    graph ??= new Graph(scripts.concat(sheets));
    return graph
      .allFrom([entry])
      .filter(isSheet)
      .map(({ relative }) => toPosix(relative));
  };
  return (entries) => [...new Set(entries.flatMap((entry) => entry.trace?.sheets ?? reachedFrom(entry)))];
}
