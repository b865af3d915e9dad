import { parse } from 'node:path';
import type { TraceRecord } from '@galvatron/core';
import { linkedFrom, targetsOf, type Graph, type Module } from '../module.js';
import { dependenciesFirst, reachedByPage } from '../order.js';

type WorkerRecord = NonNullable<TraceRecord['worker']>;

/** Names a bundle for each worker, and says of each module which of those bundles need it. */
export function planWorkers(
  modules: Module[],
  graph: Graph,
  places: Map<Module, string>,
): Map<Module, WorkerRecord> {
  const records = new Map<Module, WorkerRecord>();
  const workers = linkedFrom(modules, ({ kind }) => kind === 'worker');
  if (workers.size === 0) return records;

  const forPage = new Set(reachedByPage(graph.entries, graph.included));
  const included = targetsOf(graph.included);
  const taken = new Set(places.values());
  for (const worker of workers) {
    if (worker.format === 'asset') continue;
    const bundle = freeName(worker, taken);
    for (const module of dependenciesFirst([...included, worker], ({ kind }) => kind !== 'worker')) {
      if (module.format === 'asset') continue;
      const own =
        records.get(module) ?? (forPage.has(module) ? { bundles: [] } : { bundles: [], only: true });
      own.bundles.push(bundle);
      if (module === worker) own.starts = bundle;
      records.set(module, own);
    }
  }
  return records;
}

function freeName({ path }: Module, taken: Set<string>): string {
  const stem = parse(path).name.replace(/\.worker$/, '');
  let name = `${stem}.worker.js`;
  for (let count = 2; taken.has(name); count++) name = `${stem}-${count}.worker.js`;
  taken.add(name);
  return name;
}
