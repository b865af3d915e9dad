import type { TracedFile, TraceRecord, VinylFile } from '@galvatron/core';
import { isScript, recordOf } from '@galvatron/core/bundle';
import { isStylesheet } from '#libs/text';
import type { Command } from './flags/arguments.js';
import type { BuildContext } from './build-context.js';
import type { PlannedBundle } from './plan.js';
import { through } from './streams.js';

/** A bundle, and the files that its entries reach. */
export interface TracedBundle extends PlannedBundle {
  files: TracedFile[];
}

/** Runs styles, and gives the stylesheets and assets to write. The scripts learn in place where those went. */
export async function styledAssets(
  bundles: TracedBundle[],
  command: Command,
  context: BuildContext,
): Promise<TracedFile[]> {
  const names = new Map(
    bundles.flatMap(({ sheet, entries }) => entries.map((entry) => [recordOf(entry).path, sheet])),
  );
  const nameOf = (entry: VinylFile): string | undefined => names.get(recordOf(entry).path);
  const files = withOneCopyOfAssets(bundles);
  const assets = files.filter((file) => !isScript(file));
  const sheets = assets.filter(({ path }) => isStylesheet(path));
  if (sheets.length === 0) return assets;

  // Without linking, a stylesheet that is an entry also stays at its path from the working directory.
  if (!command.link && command.styles === undefined && !command.output.endsWith('.css')) {
    for (const sheet of sheets.filter((file) => file.trace.entry && nameOf(file) !== file.trace.relative))
      sheet.trace = { ...sheet.trace, byUrl: 'also' };
  }
  const { styles } = await import('galvatron-styles');
  const options = { ...command.link, onWarning: context.warn };
  const hasOwnSheets = command.styles === undefined && bundles.some(({ sheet }) => sheet !== undefined);
  const stream =
    command.splitsStyles || hasOwnSheets
      ? styles(nameOf, { ...options, split: command.splitsStyles || 'entries' })
      : styles(bundles[0]?.sheet, options);
  context.streams.push(stream);
  return (await through<TracedFile>(files, stream)).filter((file) => !isScript(file));
}

/** Each bundle may have had a trace of its own. styles changes assets in place, so it gets copies of them. */
function withOneCopyOfAssets(bundles: TracedBundle[]): TracedFile[] {
  const kept = new Map<string | TracedFile, TracedFile>();
  for (const file of bundles.flatMap(({ files }) => files)) {
    const first = kept.get(file.path);
    if (isScript(file)) kept.set(file, file);
    else if (first) first.trace = withBothUses(first.trace, file.trace);
    else kept.set(file.path, file.clone({ contents: false }));
  }
  return [...kept.values()];
}

function withBothUses(first: TraceRecord, second: TraceRecord): TraceRecord {
  const isApplied = [first, second].some(({ byUrl, asText }) => byUrl !== 'only' && asText !== 'only');
  const use = (name: 'byUrl' | 'asText'): 'only' | 'also' | undefined =>
    (first[name] ?? second[name]) && (isApplied ? 'also' : 'only');
  return { ...first, entry: first.entry || second.entry, byUrl: use('byUrl'), asText: use('asText') };
}
