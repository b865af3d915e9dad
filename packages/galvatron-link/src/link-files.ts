import type { GalvatronError, VinylFile } from '@galvatron/core';
import { isScript } from '@galvatron/core/bundle';
import { bufferContents } from '@galvatron/core/scan';
import { bundle } from './bundle.js';
import { PLUGIN } from './errors.js';
import { Inputs } from './inputs.js';
import { createScanner } from './libraries.js';
import type { LinkOptions } from './options.js';
import { checkClashes } from './output/clashes.js';
import { hashAssets, hashWorkers, type HashedFile } from './output/hash.js';
import { manifestFor } from './output/manifest.js';
import { planEntries, planWorkers } from './plan.js';

export async function linkFiles(
  files: VinylFile[],
  options: LinkOptions,
  onWarning: (warning: GalvatronError) => void,
): Promise<VinylFile[]> {
  const isModule = (file: VinylFile): boolean => !file.isNull() && isScript(file);
  const others = files.filter((file) => !isModule(file));
  const streamed = files.filter((file) => file.isStream() && (options.hash || isModule(file)));
  await Promise.all(streamed.map((file) => bufferContents(file, PLUGIN)));

  // A file may be in several bundles, and its warnings are still given once.
  const warned = new Set<string>();
  const warn = (warning: GalvatronError): void => {
    if (!warned.has(warning.message)) onWarning(warning);
    warned.add(warning.message);
  };
  const inputs = new Inputs(files.filter(isModule), others, {
    plugin: PLUGIN,
    scanner: createScanner(),
    warn,
  });
  const entries = planEntries(inputs, options);
  const workers = planWorkers(inputs);
  if (options.hash) {
    hashAssets(others);
    hashWorkers(workers, inputs, options);
  }

  const bundles: VinylFile[] = [];
  for (const group of options.format === 'esm' && entries.length > 0
    ? [entries]
    : entries.map((entry) => [entry]))
    bundles.push(...(await bundle(group, inputs, options)));
  // A classic script runs as a module worker too.
  const { minify, target } = options;
  for (const worker of workers) bundles.push(...(await bundle([worker], inputs, { minify, target })));

  const { hash, manifest: name } = options;
  const manifest = hash && name !== false ? manifestFor([...bundles, ...others], name) : undefined;
  const passed = manifest ? [...others.filter((file: HashedFile) => !file.isManifest), manifest] : others;
  const outputs = [...bundles, ...passed];
  checkClashes(manifest ? [...bundles, manifest] : bundles, outputs);
  return outputs;
}
