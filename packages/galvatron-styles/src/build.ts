import { PLUGIN, stylesError, type Warn } from './errors.js';
import { isAsset, isSheet, needsCompiler, notCompiled, type StreamFile } from './file-kinds.js';
import { Disk, type Inputs } from '#libs/resolve';
import { Finder } from './find/finder.js';
import type { Settings } from './options.js';
import { Assets } from './output/assets.js';
import { addHash, createManifest } from './output/hashes.js';
import { updateImporters } from './output/importers.js';
import { lower } from './output/lower.js';
import { Places } from './output/places.js';
import { inStreamOrder, planOutputs } from './output/plan.js';
import { render, store } from './output/render.js';
import { Sheets } from './sheets.js';

/** The stages of one build. Returns the files to emit. */
export function build(
  files: StreamFile[],
  settings: Settings,
  inputs: Inputs,
  onWarning: Warn,
): StreamFile[] {
  const warn = withoutRepeats(onWarning);
  for (const { path } of files.filter((file) => isAsset(file) && needsCompiler(file.path))) {
    const { code, reason } = notCompiled(path);
    warn(stylesError(code, reason, { file: path }));
  }
  const first = files.find(isSheet);
  if (!first) return files;

  const disk = new Disk(PLUGIN, inputs);
  const finder = new Finder(files, disk, warn);
  const sheets = new Sheets(finder, disk, settings, warn);
  const places = new Places(files, disk);
  const outputs = planOutputs(files.filter(isSheet), sheets, places, settings);
  const assets = new Assets(files, finder, places, disk, settings);

  for (const { roots } of outputs) roots.forEach((sheet) => finder.partialsOf(sheet));

  const drafts = outputs.flatMap((output) => render(output, { sheets, assets, settings, warn }) ?? []);
  lower(drafts, settings, warn).forEach(store);

  const written = outputs.map(({ file }) => file);
  if (settings.hash) written.forEach(addHash);
  updateImporters(files, outputs, assets.named, sheets);

  const ordered = inStreamOrder(files, outputs);
  const manifest = settings.hash ? [createManifest([...written, ...assets.named], first, places)] : [];
  return [...assets.added, ...ordered, ...manifest];
}

/** A sheet that several others import is met several times. */
function withoutRepeats(warn: Warn): Warn {
  const given = new Set<string>();
  return (warning) => {
    if (!given.has(warning.message)) warn(warning);
    given.add(warning.message);
  };
}
