import { relative } from 'node:path';
import { toPosix } from '#libs/paths';
import { commandError } from '../cli/errors.js';
import { shortestChains, type Graph, type GraphFile } from './graph.js';
import { printable } from './text.js';

/** `wanted` is a file's path, a package's name, or the end of a path, tried in that order. */
export function printWhy(graph: Graph, wanted: string, json: boolean): string {
  const importers = shortestChains(graph);
  const nearestFirst = [...importers.keys()];
  const path = toPosix(relative('', wanted));
  const target =
    nearestFirst.find((file) => file.path === path) ??
    nearestFirst.find(
      ({ package: owner }) => owner?.name === wanted || `${owner?.name}@${owner?.version}` === wanted,
    ) ??
    nearestFirst.find((file) => file.path.endsWith(`/${path.replace(/^(?:\.\.\/)+/, '')}`));
  if (!target) {
    throw commandError(
      'NOT_IN_GRAPH',
      `Nothing imports '${wanted}'. \`galvatron graph\` lists what is in the bundle.`,
    );
  }

  const chain: GraphFile[] = [];
  for (let file: GraphFile | undefined = target; file; file = importers.get(file)) chain.push(file);
  const steps = chain.reverse().map((file, index) => ({
    path: file.path,
    specifier: chain[index - 1]?.imports.find((link) => link.path === file.path)?.specifier,
  }));
  if (json) return JSON.stringify({ chain: steps }, null, 2);
  return steps
    .map(({ path, specifier }) =>
      printable(specifier === undefined ? path : `→ ${path}  (as '${specifier}')`),
    )
    .join('\n');
}
