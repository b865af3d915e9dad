import type { TracedFile } from '@galvatron/core';
import { isScript } from '@galvatron/core/bundle';
import type { Command } from './flags/arguments.js';
import type { BuildContext } from './build-context.js';
import type { PlannedBundle } from './plan.js';
import { through } from './streams.js';

const STYLES = /\.(?:css|less|s[ac]ss|styl)$/i;

/** A bundle, and the files that its entries reach. */
export interface TracedBundle extends PlannedBundle {
  files: TracedFile[];
}

/**
 * Runs styles once for each stylesheet that is to be joined, and once for all that are not. Gives the stylesheets and
 * assets to write. The scripts learn in place where those went.
 */
export async function styledAssets(
  bundles: TracedBundle[],
  command: Command,
  context: BuildContext,
): Promise<TracedFile[]> {
  const groups = new Map<string | undefined, TracedFile[]>();
  for (const { sheet, files } of bundles) groups.set(sheet, (groups.get(sheet) ?? []).concat(files));

  const assets = new Map<string, TracedFile>();
  for (const [sheet, files] of groups) {
    const hasStyles = files.some((file) => !isScript(file) && STYLES.test(file.path));
    const styled = hasStyles ? await runStyles(sheet, files, command, context) : files;
    for (const file of styled.filter((other) => !isScript(other))) {
      // An image that one run hashed for a stylesheet takes the place of the same image from another.
      const key =
        file.trace.format === 'asset' && !STYLES.test(file.path)
          ? `${file.trace.id} ${file.trace.path}`
          : file.path;
      if (!assets.has(key) || 'namedByStylesheet' in file) assets.set(key, file);
    }
  }
  return [...assets.values()];
}

async function runStyles(
  sheet: string | undefined,
  files: TracedFile[],
  command: Command,
  context: BuildContext,
): Promise<TracedFile[]> {
  const { styles } = await import('galvatron-styles');
  const stream = styles(sheet, { ...command.link, onWarning: context.warn });
  context.streams.push(stream);

  const seen = new Set<string | TracedFile>();
  const inputs = files.flatMap((file) => {
    const key = isScript(file) ? file : file.path;
    if (seen.has(key)) return [];
    seen.add(key);
    if (isScript(file)) return file;
    const copy = file.clone({ contents: false });
    // Without linking, a stylesheet that is an entry also stays at its path from the working directory.
    const isKept =
      file.trace.entry && !command.link && command.styles === undefined && sheet !== file.trace.relative;
    if (isKept && !command.output.endsWith('.css')) copy.trace = { ...copy.trace, byUrl: 'also' };
    return copy;
  });
  return through<TracedFile>(inputs, stream);
}
