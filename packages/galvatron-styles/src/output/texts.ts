import type { Import } from '@galvatron/core';
import { BASE_MARK } from '#libs/paths';
import { isSheet, sourceOf, type StreamFile } from '../file-kinds.js';
import { render, type RenderContext } from './render.js';

const wantsText = ({ sheetText }: Import): boolean => sheetText === true;

/** Gives each script the finished text of the sheets that it imports with `?inline`. */
export function inlineTexts(files: StreamFile[], context: RenderContext): void {
  const wanted = files.filter((file) => file.trace?.asText && isSheet(file));
  if (wanted.length === 0) return;
  const texts = new Map<string | null, string>();
  for (const file of wanted) {
    const sheet = context.sheets.of(file);
    const output = { file, roots: [sheet], isJoined: false, urlPrefix: prefixOf(file.trace?.publicPath) };
    texts.set(sourceOf(file), render(output, context)?.css ?? sheet.text);
  }
  const update = (found: Import): Import =>
    wantsText(found) && texts.has(found.path) ? { ...found, inline: texts.get(found.path) } : found;
  // Clones of a file, and trace's own memory, may share the array.
  for (const file of files) if (file.imports?.some(wantsText)) file.imports = file.imports.map(update);
}

/** The page reads these URLs, so they are like those of the assets that a script imports. */
function prefixOf(publicPath = ''): string {
  if (publicPath === 'auto') return BASE_MARK;
  return publicPath === '' || publicPath.endsWith('/') ? publicPath : `${publicPath}/`;
}
