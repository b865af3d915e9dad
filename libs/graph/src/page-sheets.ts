import type { TracedFile, VinylFile } from '#contracts';
import { toPosix } from '#libs/paths';
import { Graph } from './graph.js';

type File = VinylFile & Partial<Pick<TracedFile, 'trace' | 'imports'>>;

const isSheet = ({ trace, path }: File): boolean => trace?.format === 'asset' && /\.css$/i.test(path);

/**
 * Gives a function that lists the stylesheets which a page must link for some entries, as paths from the base.
 * styles writes that on each entry. Without styles, they are the sheets among `others` that the entries reach.
 */
export function pageSheets(scripts: File[], others: File[]): (entries: File[]) => string[] {
  const sheets = others.filter(isSheet);
  let graph: Graph<File> | undefined;
  const reachedFrom = (entry: File): string[] => {
    if (sheets.length === 0) return [];
    graph ??= new Graph(scripts.concat(sheets));
    return graph
      .allFrom([entry])
      .filter(isSheet)
      .map(({ relative }) => toPosix(relative));
  };
  return (entries) => [...new Set(entries.flatMap((entry) => entry.trace?.sheets ?? reachedFrom(entry)))];
}
