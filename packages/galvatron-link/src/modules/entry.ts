import type { VinylFile } from '@galvatron/core';
import { exportedNames, globalPath, literal, spellName, type Source } from '@galvatron/core/bundle';
import { lazyRequire } from '#libs/lazy';
import type { LinkOptions } from '../options.js';
import type { PlannedBundle } from '../plan.js';
import type { Graph } from './graph.js';

const MENTIONS_EXPORTS = /\bexports\b/;

/** Adds a bundle's entries to the graph. Gives the id of the module that runs them and hands over their exports. */
export function addStart(
  { name: bundle, entries }: PlannedBundle,
  graph: Graph,
  options: LinkOptions,
): string {
  const { standIns, inputs } = graph;
  const ids = entries.map((entry) => graph.addEntry(entry));
  const lines = ids.map((id) => `import ${literal(id)};`);
  const sources = entries.map((entry) => inputs.sourceOf(entry));

  if (options.format === 'esm') {
    const taken = new Set<string>();
    sources.forEach((source, index) => {
      const names = exportedNames(source.record, source.scan, lazyRequire).filter((own) => !taken.has(own));
      if (!hasExports(source)) return;
      names.forEach((own) => taken.add(own));
      lines.push(`export {${names.map(spellName).join()}} from ${literal(ids[index])};`);
      if (source.format === 'esm') lines.push(`export * from ${literal(ids[index])};`);
    });
  } else {
    const last = sources.at(-1) as Source;
    const isWorker = !last.record.entry;
    if (!isWorker && (options.name !== undefined || hasExports(last)))
      publish(lines, ids.at(-1) as string, last, graph, options);
  }
  if (standIns.uses.loader) lines.push(`${standIns.helpers('runDeferred')}runDeferred();`);
  return standIns.add(`${bundle}.js`, lines.join('\n'), {});
}

function hasExports({ format, record, scan }: Source): boolean {
  if (record.shim?.exports !== undefined) return true;
  if (format === 'script') return false;
  if (format === 'cjs') return MENTIONS_EXPORTS.test(scan.source);
  if (format !== 'esm') return true;
  const { exports = [], imports = [] } = scan.module ?? {};
  return exports.length > 0 || imports.some(({ star, reexports }) => star || reexports.length > 0);
}

function publish(
  lines: string[],
  id: string,
  entry: Source,
  { standIns }: Graph,
  { name }: LinkOptions,
): void {
  const parts = name && globalPath(name);
  const call = (value: string): string =>
    parts
      ? `${standIns.helpers('publishAs')}${standIns.host()}publishAs(host,${value},${literal(parts)});`
      : `${standIns.helpers('publish')}${standIns.host()}publish(host,${value});`;

  if (entry.format !== 'esm') {
    lines.push(call(`require(${literal(id)})`));
  } else if (entry.record.graph?.async ?? entry.scan.module?.async) {
    // The host takes its object at once, and the exports are added when the entry has run.
    const early = standIns.add(
      'exports.js',
      `const exports={};export default exports;${call('exports')}`,
      {},
    );
    lines.unshift(`import exports from ${literal(early)};`);
    lines.push(`import * as all from ${literal(id)};${standIns.helpers('fill')}fill(exports,all);`);
  } else {
    lines.push(`import * as all from ${literal(id)};${standIns.helpers('facadeOf')}${call('facadeOf(all)')}`);
  }
}

export function firstEntry(bundles: PlannedBundle[]): VinylFile {
  return bundles[0]?.entries[0] as VinylFile;
}
