import { join, resolve } from 'node:path';
import { isInstalled, isOutside, type TracedFile, type VinylFile } from '@galvatron/core';
import { isScript } from '@galvatron/core/bundle';
import type { Command } from './flags/arguments.js';
import type { Attempt } from './attempt.js';
import { commandError } from './errors.js';
import type { Globalizer } from './globalizer.js';
import { Joiner } from './joiner.js';
import { placeOutputs } from './outputs.js';
import { fromRoot } from './plan.js';
import type { TracedBundle } from './styling.js';

/** By the bundle's path. `--watch` reuses them. */
const joiners = new Map<string, Joiner>();

/** Globalizes each bundle's scripts, and joins them. Gives the bundles, with those of any workers. */
export async function concatenateBundles(
  bundles: TracedBundle[],
  root: string,
  command: Command,
  attempt: Attempt,
  globalizer: Globalizer,
): Promise<VinylFile[]> {
  const vendorName = command.vendor && fromRoot(root, command.vendor);
  const isVendor = (file: VinylFile): boolean =>
    vendorName !== undefined && !(file as TracedFile).trace.entry && isInstalled((file as TracedFile).trace);
  const outputs: VinylFile[] = [];
  const workers: VinylFile[] = [];
  const vendor = new Map<string, VinylFile>();

  for (const { name, files } of bundles) {
    const scripts = files.filter(isScript);
    if (scripts.length === 0) continue;
    if (vendorName && isOutside(vendorName)) scripts.filter(isVendor).forEach(refuseUrls);
    const output = (file: VinylFile): string => (vendorName && isVendor(file) ? vendorName : name);
    const own: VinylFile[] = [];
    for (const file of await globalizer(scripts, name, { ...command.form, output }, attempt)) {
      if (!isScript(file)) workers.push(file);
      else if (isVendor(file)) vendor.set(file.trace.id, file);
      else own.push(file);
    }
    outputs.push(...concatenate(own, join(root, name), command.sourcemap));
  }
  if (command.vendor)
    outputs.push(...concatenate([...vendor.values()], resolve(command.vendor), command.sourcemap));
  return outputs.concat(placeOutputs(workers, root));
}

function concatenate(files: VinylFile[], path: string, sourcemap: boolean): VinylFile[] {
  const joiner = joiners.get(path) ?? new Joiner(path);
  joiners.set(path, joiner);
  return joiner.join(files, sourcemap);
}

function refuseUrls({ imports, trace }: TracedFile): void {
  const found = imports.find(
    ({ asset, kind }) => asset && (kind === 'url' || kind === 'worker' || trace.publicPath === 'auto'),
  );
  if (!found) return;
  const reason = `The URL of '${found.value}' follows the bundle, so --vendor must lie in the folder of --output, or below it.`;
  throw commandError('USAGE', reason, trace.path);
}
