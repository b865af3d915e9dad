import { basename, dirname, join, resolve } from 'node:path';
import { isInstalled, isOutside, type TracedFile, type VinylFile } from '@galvatron/core';
import { isScript } from '@galvatron/core/bundle';
import { concat } from 'galvatron-concat';
import { globalize } from 'galvatron-globalize';
import type { Command } from './flags/arguments.js';
import type { BuildContext } from './build-context.js';
import { commandError } from './errors.js';
import { outputFile, placeOutputs } from './outputs.js';
import { fromRoot } from './plan.js';
import { through } from './streams.js';
import type { TracedBundle } from './styling.js';

/** Globalizes each bundle's scripts, and joins them. Gives the bundles, with those of any workers. */
export async function concatenateBundles(
  bundles: TracedBundle[],
  root: string,
  command: Command,
  context: BuildContext,
): Promise<VinylFile[]> {
  const vendorName = command.vendor && fromRoot(root, command.vendor);
  const isVendor = (file: VinylFile): boolean =>
    vendorName !== undefined && !(file as TracedFile).trace.entry && isInstalled((file as TracedFile).trace);
  const outputs: VinylFile[] = [];
  const workers: VinylFile[] = [];
  const vendor: VinylFile[] = [];

  for (const { name, files } of bundles) {
    const scripts = files.filter(isScript);
    if (scripts.length === 0) continue;
    if (vendorName && isOutside(vendorName)) scripts.filter(isVendor).forEach(refuseUrls);
    const output = (file: VinylFile): string => (vendorName && isVendor(file) ? vendorName : name);
    const own: VinylFile[] = [];
    const stream = globalize({ ...command.form, output, remember: command.watch && 'shared' })
      .on('data', () => context.progress.step('Bundling'))
      .on('warning', context.warn);
    for (const file of await through<VinylFile>(scripts, stream).finally(() => context.progress.clear())) {
      if (!isScript(file)) workers.push(file);
      else if (isVendor(file)) vendor.push(file);
      else own.push(file);
    }
    outputs.push(...(await concatenate(own, join(root, name), command)));
  }
  if (command.vendor) outputs.push(...(await concatenate(vendor, resolve(command.vendor), command)));
  return outputs.concat(placeOutputs(workers, root));
}

/** A page loads the vendor bundle whether or not it holds anything, so a bundle with no script is an empty file. */
async function concatenate(scripts: VinylFile[], path: string, { watch }: Command): Promise<VinylFile[]> {
  if (scripts.length === 0) return [outputFile(path, Buffer.alloc(0))];
  const folder = dirname(path);
  const joined = await through<VinylFile>(
    scripts,
    concat(basename(path), { mapFilesIn: folder, remember: watch && 'shared' }),
  );
  return placeOutputs(joined, folder);
}

function refuseUrls({ imports, trace }: TracedFile): void {
  const found = imports.find(
    ({ asset, kind }) => asset && (kind === 'url' || kind === 'worker' || trace.publicPath === 'auto'),
  );
  if (!found) return;
  const reason = `The URL of '${found.value}' follows the bundle, so --vendor must lie in the folder of --output, or below it.`;
  throw commandError('USAGE', reason, trace.path);
}
