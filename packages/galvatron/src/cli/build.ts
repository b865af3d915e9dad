import { realpathSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import type { TracedFile, VinylFile } from '@galvatron/core';
import { describeGraph } from '../inspect/graph.js';
import type { Command } from './flags/arguments.js';
import type { BuildContext } from './build-context.js';
import { concatenateBundles } from './concatenating.js';
import { isPage, readEntries } from './entries.js';
import { linkBundles, linkedSizes } from './linking.js';
import { manifestOf } from './manifest.js';
import { outputFile, placeOutputs, scriptSizes, sparingSources, type BuildResult } from './outputs.js';
import { checkPlaces, isRead } from './overwrites.js';
import { planBundles, type Plan } from './plan.js';
import { styledAssets, type TracedBundle } from './styling.js';
import { noteAssetUrls, printSummary } from './terminal/summary.js';
import { reachedFrom, traceEntries } from './tracing.js';
import { leftoverSheets, placesOf, writeAll } from './writing.js';

/** Makes every output in memory first, so that a build that fails leaves the old output alone. Gives the outputs. */
export async function build(command: Command, context: BuildContext): Promise<VinylFile[]> {
  const started = Date.now();
  const result = await makeOutputs(await readEntries(command.operands), command, context);
  await write(result, command, context, started);
  return result.outputs;
}

async function makeOutputs(
  entries: VinylFile[],
  command: Command,
  context: BuildContext,
): Promise<BuildResult> {
  if (entries.some(({ path }) => isPage(path)))
    return (await import('./pages/build-pages.js')).buildPages(entries, command, context);
  return (command.link ? buildByLinking : buildByConcatenating)(
    planBundles(entries, command),
    command,
    context,
  );
}

async function buildByConcatenating(
  { root, bundles: planned }: Plan,
  command: Command,
  context: BuildContext,
): Promise<BuildResult> {
  const bundles: TracedBundle[] = [];
  for (const bundle of planned)
    bundles.push({ ...bundle, files: await traceEntries(bundle.entries, command, context) });
  const assets = await styledAssets(bundles, command, context);
  const traced = bundles.flatMap(({ files }) => files);
  const sizes = scriptSizes(command.report ? traced : []);
  await context.sendUpdate(assets);
  const { outputs, described } = await concatenateBundles(bundles, root, command, context);
  const manifest = await manifestOf(described.concat(assets), command, context);
  const placed = placeOutputs(sparingSources(assets, root, context), root);
  return { root, outputs: outputs.concat(placed, manifest), traced, sizes };
}

async function write(
  { root, outputs, traced, sizes }: BuildResult,
  command: Command,
  context: BuildContext,
  started: number,
): Promise<void> {
  const sources = new Map<string, TracedFile>();
  for (const file of traced)
    if (!sources.get(file.trace.path)?.trace.entry) sources.set(file.trace.path, file);
  if (command.report) {
    const { renderReport } = await import('../inspect/report.js');
    const page = renderReport(describeGraph([...sources.values()], sizes));
    outputs.push(outputFile(resolve(command.report), Buffer.from(page)));
  }

  const places = placesOf(outputs, command);
  await checkPlaces(places, traced, command, context);
  // A page that is open may still ask for a hashed file of the build before.
  const leftovers = command.link?.hash ? [] : leftoverSheets(places, command);
  const written = await writeAll(places, command);
  for (const path of leftovers) if (!isRead(realpathSync.native(path), context)) rmSync(path);
  noteAssetUrls(traced, root);
  // A list after each edit would push the address off the screen.
  await printSummary(command.hot ? [] : written, sources.size, started, command.link?.minify === true);
}

async function buildByLinking(plan: Plan, command: Command, context: BuildContext): Promise<BuildResult> {
  const traced = await traceEntries(
    plan.bundles.flatMap(({ entries }) => entries),
    command,
    context,
  );
  const isOne = plan.bundles.length === 1;
  const bundles = plan.bundles.map((bundle) => ({
    ...bundle,
    files: isOne ? traced : reachedFrom(bundle.entries, traced),
  }));

  const linked = await linkBundles(
    bundles,
    traced,
    await styledAssets(bundles, command, context),
    command,
    context,
  );
  const manifest = await manifestOf(linked, command, context);
  const outputs = placeOutputs(sparingSources(linked, plan.root, context), plan.root).concat(manifest);
  return { root: plan.root, outputs, traced, sizes: linkedSizes(traced, linked) };
}
