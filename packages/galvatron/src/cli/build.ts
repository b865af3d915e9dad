import { dirname, join, resolve } from 'node:path';
import type { TracedFile, VinylFile } from '@galvatron/core';
import { dest } from '@galvatron/vinyl-fs';
import { isScript } from 'galvatron-globalize';
import { describeGraph, isInstalled } from '../inspect/graph.js';
import type { Command } from './arguments.js';
import { concatenate, outputFile } from './concatenate.js';
import { readEntries } from './entries.js';
import type { Globalizer } from './globalizer.js';
import { checkOutputs, planBundles } from './plan.js';
import { through } from './streams.js';
import { printSummary } from './summary.js';
import { traceEntries, type Attempt } from './tracing.js';

/** Makes every output in memory first, so that a build that fails leaves the old output alone. */
export async function build(command: Command, attempt: Attempt, globalizer: Globalizer): Promise<void> {
  const started = Date.now();
  const { sourcemap, report } = command;
  const { folder, bundles } = planBundles(await readEntries(command.operands), command.output);
  const outputs: VinylFile[] = [];
  const traced = new Map<string, TracedFile>();
  const vendor = new Map<string, VinylFile>();
  const sizes = new Map<string, number>();

  for (const { path, entries } of bundles) {
    const files = await traceEntries(entries, command, attempt);
    for (const file of files) {
      if (!traced.get(file.trace.path)?.trace.entry) traced.set(file.trace.path, file);
      sizes.set(file.trace.path, (file.contents as Buffer).length);
    }
    const own: VinylFile[] = [];
    for (const file of await globalizer.run(files.filter(isScript), attempt.progress)) {
      const { id, entry } = file.trace;
      if (command.vendor && !entry && isInstalled(file)) vendor.set(id, file);
      else own.push(file);
    }
    outputs.push(concatenate(own, path, sourcemap));
  }
  if (command.vendor) outputs.push(concatenate([...vendor.values()], resolve(command.vendor), sourcemap));

  for (const { trace, contents } of traced.values()) {
    const path = trace.format === 'asset' ? join(folder, trace.relative) : trace.path;
    if (path !== trace.path) outputs.push(outputFile(path, contents as Buffer));
  }
  if (report) {
    const { renderReport } = await import('../inspect/report.js');
    outputs.push(
      outputFile(resolve(report), Buffer.from(renderReport(describeGraph([...traced.values()], sizes)))),
    );
  }

  checkOutputs(outputs, new Set(attempt.inputs.flatMap(({ read }) => [...read]).concat([...traced.keys()])));
  const writer = dest((file) => dirname(file.path), { encoding: false, sourcemaps: sourcemap && '.' });
  printSummary(await through<VinylFile>(outputs, writer), traced.size, Date.now() - started);
}
