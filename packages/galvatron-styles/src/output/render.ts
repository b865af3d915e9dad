import type { SourceMap } from '@galvatron/core';
import { stylesError, type Warn } from '../errors.js';
import type { StreamFile } from '../file-kinds.js';
import type { Settings } from '../options.js';
import type { Sheet } from '../sheet.js';
import type { Sheets } from '../sheets.js';
import { ESCAPED_LETTER } from '../syntax/escapes.js';
import type { Conditions } from '../syntax/prelude.js';
import { MAY_NAME_FILE } from '#libs/urls';
import type { Assets } from './assets.js';
import { cascade } from './cascade.js';
import { blocksOf, headRules } from './head.js';
import { partOf, type Section } from './parts.js';
import { placeOf } from './places.js';
import type { Output } from './plan.js';
import { mapSections } from './source-map.js';

/** The new text of a stylesheet, before it is put on its file. */
export interface RenderedSheet {
  file: StreamFile;
  css: string;
  map: SourceMap | undefined;
}

/** Half of the longest string that Node can hold. */
const MAX_OUTPUT_MIB = 256;
const IMPORT_KEYWORD = /@import/i;

export interface RenderContext {
  sheets: Sheets;
  assets: Assets;
  settings: Settings;
  warn: Warn;
}

const mustChange = ({ isModule }: Sheet, { minify, browsers }: Settings): boolean =>
  isModule || minify || browsers !== undefined;

/** False when a sheet that is not joined can pass without being parsed. */
export function mayChange(sheet: Sheet, settings: Settings): boolean {
  const { text } = sheet;
  return (
    mustChange(sheet, settings) ||
    MAY_NAME_FILE.test(text) ||
    IMPORT_KEYWORD.test(text) ||
    ESCAPED_LETTER.test(text)
  );
}

/** Writes one output, and brings along the files that it names. Undefined when its bytes can stay as they are. */
export function render(
  output: Output,
  { sheets, assets, settings, warn }: RenderContext,
): RenderedSheet | undefined {
  const { file, roots, isJoined, urlPrefix } = output;
  const root = roots[0];
  if (!root || (!isJoined && !mayChange(root, settings)) || sheets.compiled(root).isOpaque) return undefined;

  const steps = cascade(output, sheets);
  let hasChanged = isJoined || mustChange(root, settings) || steps.some(({ sheet }) => sheet !== root);
  const gap = settings.minify ? '' : '\n';
  const sections: Section[] = [];
  const write = (text: string): unknown => sections.push(text + gap);
  headRules(steps, sheets, warn).forEach(write);
  let open: Conditions[] = [];
  for (const { kind, sheet, conditions } of steps) {
    if (kind === 'import') continue;
    if (open.length + conditions.length > 0) changeBlocks(open, conditions).forEach(write);
    open = conditions;
    const { leadingLayers, body } = sheets.compiled(sheet);
    if (kind === 'layers') write(`@layer ${leadingLayers.join(',')};`);
    else if (body.text !== '') {
      const urls = body.urls.map(({ url, at }) => assets.rebase(sheet, url, at, output));
      const part = partOf(body, urls);
      hasChanged ||= part.shifts.length > 0;
      sections.push({ sheet, part }, gap);
    }
  }
  changeBlocks(open, []).forEach(write);
  if (!hasChanged) return undefined;

  const css = join(sections, file);
  const isMapped = urlPrefix === undefined && roots.some((sheet) => sheet.sourceMap);
  return { file, css, map: isMapped ? mapSections(sections, file) : undefined };
}

function join(sections: Section[], { path }: StreamFile): string {
  const texts = sections.map((section) => (typeof section === 'string' ? section : section.part.text));
  if (texts.reduce((sum, { length }) => sum + length, 0) <= MAX_OUTPUT_MIB * 1024 * 1024)
    return texts.join('');
  const reason = `With all that goes into it, this stylesheet would have more than ${MAX_OUTPUT_MIB} MiB, which is the limit.`;
  throw stylesError('FILE_TOO_LARGE', reason, { file: path });
}

export function store({ file, css, map }: RenderedSheet): void {
  const bytes = Buffer.from(css);
  const isAscii = bytes.length === css.length;
  // Without this rule, a browser reads the sheet in the encoding of the page.
  file.contents = isAscii ? bytes : Buffer.concat([Buffer.from('@charset "UTF-8";\n'), bytes]);
  if (map) file.sourceMap = { ...map, file: placeOf(file), mappings: (isAscii ? '' : ';') + map.mappings };
}

/** Closes the blocks that end here and opens those that begin. The rest stay open, as a layer with no name cannot be opened twice. */
function changeBlocks(from: Conditions[], to: Conditions[]): string[] {
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  const openings = to.slice(shared).flatMap(blocksOf);
  return [...from.slice(shared).flatMap(blocksOf).fill('}'), ...openings.map((start) => `${start}{`)];
}
