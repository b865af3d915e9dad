import { Graph } from '#libs/graph';
import { Compiler } from './compiler.js';
import { PLUGIN, type Warn } from './errors.js';
import { isAsset, isSheet, type StreamFile } from './file-kinds.js';
import { Disk, type Inputs } from '#libs/resolve';
import { Finder } from './find/finder.js';
import type { SheetMemory } from './memory.js';
import type { Settings } from './options.js';
import { Assets } from './output/assets.js';
import { addHash, createManifest } from './output/hashes.js';
import { importsAssets, updateImporters } from './output/importers.js';
import { Places } from './output/places.js';
import { inStreamOrder, planOutputs } from './output/plan.js';
import { addRecord, updateEntries, updateLazyImports } from './output/records.js';
import { mayChange, render, store } from './output/render.js';
import { inlineTexts } from './output/texts.js';
import { Sheets } from './sheets.js';
import { planSplit } from './split/plan.js';
import { warnOfDroppedPartials, warnOfUncompiled } from './unprocessed.js';

interface Context {
  settings: Settings;
  inputs: Inputs;
  memory: SheetMemory;
  warn: Warn;
}

/** The stages of one build. Returns the files to emit. */
export async function build(files: StreamFile[], context: Context): Promise<StreamFile[]> {
  const { settings, inputs, memory } = context;
  const warn = withoutRepeats(context.warn);
  const assetFiles = files.filter(isAsset);
  const sheetFiles = assetFiles.filter(isSheet);
  const importers = files.filter(importsAssets);
  warnOfUncompiled(assetFiles, warn);
  warnOfDroppedPartials(importers, assetFiles, warn);
  const [first] = sheetFiles;
  if (!first) return files;

  const disk = new Disk(PLUGIN, inputs);
  const finder = new Finder(assetFiles, disk, warn);
  const compiler = new Compiler(memory, settings, warn);
  const sheets = new Sheets({ finder, compiler, disk, settings, warn });
  if (settings.browsers || settings.transformImported) {
    const roots = sheetFiles.map((file) => sheets.of(file));
    const joins = settings.name !== undefined || settings.split;
    await sheets.loadAll(roots.filter((sheet) => joins || mayChange(sheet, settings)));
    compiler.finish();
  }

  const places = new Places(files, disk);
  let graph: Graph<StreamFile> | undefined;
  const graphOf = (): Graph<StreamFile> => {
    graph ??= new Graph(files);
    return graph;
  };
  const planning = { sheets, places, settings, graph: graphOf };
  const plan = (settings.split ? planSplit : planOutputs)(files, planning);
  const { outputs } = plan;
  const assets = new Assets(files, finder, places, disk, settings);
  const rendering = { sheets, assets, settings, warn };
  for (const file of sheetFiles) finder.partialsOf(sheets.of(file));
  inlineTexts(files, rendering);
  outputs.flatMap((output) => render(output, rendering) ?? []).forEach(store);

  const written = outputs.map(({ file }) => file);
  if (settings.hash) written.forEach(addHash);
  updateImporters(importers, outputs, assets.named, sheets);
  updateLazyImports(files, plan, planning);
  updateEntries(files, plan, planning);
  for (const output of outputs) addRecord(output, plan, assets.namedBy(output));

  const ordered = inStreamOrder(files, outputs);
  if (settings.hash && settings.manifest)
    ordered.push(createManifest(settings.manifest, [...written, ...assets.named], first, places));
  return [...assets.added].concat(ordered);
}

/** A sheet that several others import is met several times. */
function withoutRepeats(warn: Warn): Warn {
  const given = new Set<string>();
  return (warning) => {
    if (!given.has(warning.message)) warn(warning);
    given.add(warning.message);
  };
}
