import { basename, dirname, join, resolve } from 'node:path';
import { isInstalled, isOutside, type TracedFile, type VinylFile } from '@galvatron/core';
import { isScript } from '@galvatron/core/bundle';
import { concat } from 'galvatron-concat';
import { globalize } from 'galvatron-globalize';
import type { MaybeTraced } from '#libs/graph';
import { hasOutput } from '#libs/outputs';
import { followsBundle } from '#libs/sheet-loading';
import type { Command } from './flags/arguments.js';
import type { BuildContext } from './build-context.js';
import { commandError } from './errors.js';
import { outputFile, placeOutputs } from './outputs.js';
import { fromRoot } from './plan.js';
import { through } from './streams.js';
import type { TracedBundle } from './styling.js';

export interface JoinedBundles {
  /** The files to write, with the bundles of any workers. */
  outputs: VinylFile[];
  /** For --manifest: the same bundles with their records, at their paths from the base. */
  described: VinylFile[];
}

/** Globalizes each bundle's scripts, and joins them. */
export async function concatenateBundles(
  bundles: TracedBundle[],
  root: string,
  command: Command,
  context: BuildContext,
): Promise<JoinedBundles> {
  const vendorName = command.vendor && fromRoot(root, command.vendor);
  const isVendor = ({ trace }: MaybeTraced): boolean =>
    vendorName !== undefined && trace?.entry === false && isInstalled(trace);
  const outputs: VinylFile[] = [];
  const described: VinylFile[] = [];
  const workers: VinylFile[] = [];
  const vendor: VinylFile[] = [];

  async function joinInto(name: string, scripts: VinylFile[], imports: string[]): Promise<void> {
    const path = resolve(root, name);
    const joined = await concatenate(scripts, path, command);
    outputs.push(...placeOutputs(joined, dirname(path)));
    for (const bundle of command.manifest ? joined.filter(hasOutput) : []) {
      const copy = bundle.clone({ contents: false });
      copy.path = join(copy.base, name);
      // concat has seen this bundle alone, so it cannot know of the vendor bundle.
      described.push(Object.assign(copy, { output: { ...bundle.output, imports } }));
    }
  }

  for (const { name, files } of bundles) {
    const scripts = files.filter(isScript);
    if (scripts.length === 0) continue;
    if (vendorName && isOutside(vendorName)) scripts.filter(isVendor).forEach(refuseUrls);
    const output = (file: VinylFile): string => (vendorName && isVendor(file) ? vendorName : name);
    const own: VinylFile[] = [];
    const stream = globalize({ ...command.form, output, remember: command.watch && 'shared' })
      .on('data', () => context.progress.step('Bundling'))
      .on('warning', context.warn);
    const wrapped = await through<VinylFile>(scripts, stream).finally(() => context.progress.clear());
    for (const file of await context.sendUpdate(wrapped)) {
      if (!isScript(file)) workers.push(file);
      else if (isVendor(file)) vendor.push(file);
      else own.push(file);
    }
    await joinInto(name, own, vendorName && vendor.length > 0 ? [vendorName] : []);
  }
  if (vendorName) await joinInto(vendorName, vendor, []);
  return { outputs: outputs.concat(placeOutputs(workers, root)), described: described.concat(workers) };
}

/** A page loads the vendor bundle whether or not it holds anything, so a bundle with no script is an empty file. */
async function concatenate(scripts: VinylFile[], path: string, { watch }: Command): Promise<VinylFile[]> {
  if (scripts.length === 0) return [outputFile(path, Buffer.alloc(0))];
  return through(scripts, concat(basename(path), { mapFilesIn: dirname(path), remember: watch && 'shared' }));
}

function refuseUrls({ imports, trace }: TracedFile): void {
  const found = imports.find((other) => followsBundle(other, trace));
  if (!found) return;
  const reason = `The URL of '${found.value}' follows the bundle, so --vendor must lie in the folder of --output, or below it.`;
  throw commandError('USAGE', reason, trace.path);
}
