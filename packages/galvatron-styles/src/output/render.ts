import type { SourceMap } from '@galvatron/core';
import type { Warn } from '../errors.js';
import type { StreamFile } from '../file-kinds.js';
import type { Settings } from '../options.js';
import type { Sheet, Sheets } from '../sheets.js';
import type { Piece } from '../syntax/pieces.js';
import type { Conditions } from '../syntax/prelude.js';
import { MAY_NAME_FILE, quote } from '../syntax/urls.js';
import type { Assets } from './assets.js';
import { cascade } from './cascade.js';
import { headRules } from './head.js';
import { forLowering } from './lower.js';
import { placeOf } from './places.js';
import type { Output } from './plan.js';
import { mapSections } from './source-map.js';

/** The new text of a stylesheet, before it is put on its file. */
export interface Draft {
  file: StreamFile;
  css: string;
  map: SourceMap | undefined;
}

/** Pieces of one sheet, or text of our own. */
export interface Section {
  sheet?: Sheet;
  pieces: Piece[];
}

interface Context {
  sheets: Sheets;
  assets: Assets;
  settings: Settings;
  warn: Warn;
}

/** Writes one output, and brings along the files that it names. Undefined when its bytes can stay as they are. */
export function render(
  { file, roots, isJoined }: Output,
  { sheets, assets, settings, warn }: Context,
): Draft | undefined {
  const root = roots[0] as Sheet;
  const mustChange = isJoined || root.isModule || settings.minify || settings.browsers !== undefined;
  if (!mustChange && !MAY_NAME_FILE.test(root.text) && !/@import/i.test(root.text)) return undefined;
  if (sheets.compiled(root).isOpaque) return undefined;

  const steps = cascade(roots, sheets);
  let hasChanged = mustChange || steps.some(({ sheet }) => sheet !== root);
  const rebase = (sheet: Sheet, piece: Piece): Piece => {
    const url = piece.url === undefined ? undefined : assets.rebase(sheet, piece.url, piece.at, file);
    if (url === undefined || url === piece.url) return piece;
    hasChanged = true;
    return { ...piece, text: quote(url) };
  };

  const gap = settings.minify ? '' : '\n';
  const sections: Section[] = [];
  const write = (text: string): unknown => sections.push({ pieces: [{ text: text + gap }] });
  headRules(steps, sheets, warn).forEach(write);
  let open: Conditions[] = [];
  for (const { kind, sheet, conditions } of steps.filter((step) => step.kind !== 'import')) {
    changeBlocks(open, conditions).forEach(write);
    open = conditions;
    const { leadingLayers, pieces } = sheets.compiled(sheet);
    if (kind === 'layers') write(`@layer ${leadingLayers.join(',')};`);
    else if (pieces.length > 0)
      sections.push({ sheet, pieces: [...pieces.map((piece) => rebase(sheet, piece)), { text: gap }] });
  }
  changeBlocks(open, []).forEach(write);
  if (!hasChanged) return undefined;

  const ordered = settings.browsers ? forLowering(sections) : sections;
  const css = ordered.map(({ pieces }) => pieces.map(({ text }) => text).join('')).join('');
  return {
    file,
    css,
    map: roots.some((sheet) => sheet.sourceMap) ? mapSections(ordered, file) : undefined,
  };
}

export function store({ file, css, map }: Draft): void {
  // Without this rule, a browser reads the sheet in the encoding of the page.
  const charset = /[^\0-\x7f]/.test(css) ? '@charset "UTF-8";\n' : '';
  file.contents = Buffer.from(charset + css);
  if (map) file.sourceMap = { ...map, file: placeOf(file), mappings: (charset && ';') + map.mappings };
}

/** Closes the blocks that end here and opens those that begin. The rest stay open, as a layer with no name cannot be opened twice. */
function changeBlocks(from: Conditions[], to: Conditions[]): string[] {
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).flatMap(blocksOf).fill('}'), ...to.slice(shared).flatMap(blocksOf)];
}

function blocksOf({ media, supports, layer }: Conditions): string[] {
  return [
    ...(media ? [`@media ${media}{`] : []),
    ...(supports ? [`@supports (${supports}){`] : []),
    ...(layer === undefined ? [] : [`@layer ${layer}{`]),
  ];
}
