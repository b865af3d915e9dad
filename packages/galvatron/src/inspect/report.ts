import { posix } from 'node:path';
import { shortestChains, type Graph, type GraphFile } from './graph.js';
import { SCRIPT, STYLES } from './report-page.js';
import { formatSize } from './text.js';
import { groupByPackage, tile, type Box, type Group } from './treemap.js';

/** The proportions that the map is laid out for. It stretches to fit the window. */
const WIDTH = 4;
const HEIGHT = 3;

/** One self-contained page: a treemap by package and file, where a click shows why a file is there. */
export function renderReport(graph: Graph): string {
  const importers = shortestChains(graph);
  const numbers = new Map([...importers.keys()].map((file, number) => [file, number]));
  const numberOf = (file: GraphFile | undefined): number => (file && numbers.get(file)) ?? -1;
  const groups = groupByPackage(graph);
  // Red is kept for packages that are there twice.
  const hues = new Map(
    groups.map((group, index) => [group, group.copies > 1 ? 5 : 45 + ((170 + index * 103) % 270)]),
  );

  // Files are numbered by their distance from an entry, so a package's lowest is the one that brings it in.
  const nearestFileOf = ({ files }: Group): number =>
    files.reduce((lowest, file) => Math.min(lowest, numberOf(file)), Infinity);
  const marks = (group: Group, kind: string): string => `class="${kind}${group.copies > 1 ? ' twice' : ''}"`;
  const times = ({ copies }: Group): string =>
    copies > 1 ? `included ${copies === 2 ? 'twice' : `${copies} times`}` : '';

  const renderFile = ([file, box]: [GraphFile, Box]): string =>
    `<button class="file" data-file="${numberOf(file)}" style="${place(box)}" title="${escape(file.path)}, ${formatSize(file.size)}">` +
    `<span>${escape(posix.basename(file.path))}<small>${formatSize(file.size)}</small></span></button>`;
  const renderGroup = ([group, box]: [Group, Box]): string =>
    `<section ${marks(group, 'group')} style="--hue:${hues.get(group)};${place(box)}">` +
    `<button data-file="${nearestFileOf(group)}">${[escape(group.label), formatSize(group.size), times(group)].filter(Boolean).join(' · ')}</button>` +
    `<div>${tile(group.files, box.width * WIDTH, box.height * HEIGHT)
      .map(renderFile)
      .join('')}</div></section>`;
  const renderRow = (group: Group): string =>
    `<li ${marks(group, 'row')} style="--hue:${hues.get(group)}"><button data-file="${nearestFileOf(group)}"><i></i>` +
    `<span>${escape(group.label)} <em>${times(group)}</em></span><small>${formatSize(group.size)}</small></button></li>`;

  const title = escape(graph.files.flatMap(({ entry, path }) => (entry ? path : [])).join(', '));
  const total = formatSize(groups.reduce((sum, { size }) => sum + size, 0));
  const data = [...importers].map(([file, importer]) => ({
    path: file.path,
    importer: numberOf(importer),
    facts: `${file.format}, ${formatSize(file.size)}${file.cycle ? ', in a cycle' : ''}${file.entry ? ', an entry' : ''}`,
  }));

  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}: bundle report</title>
<style>${STYLES}</style>
<header><h1>${title}</h1><p>${graph.files.length} files, ${total} before minifying</p></header>
<main>${tile(groups, WIDTH, HEIGHT).map(renderGroup).join('\n')}</main>
<aside>
<section aria-live="polite"><h2>Why is it here?</h2><ol id="chain"></ol><p id="facts">Click a file or a package to see the shortest chain of imports that leads to it.</p></section>
<section><h2>Packages</h2><ul id="packages">${groups.map(renderRow).join('\n')}</ul></section>
</aside>
<script type="application/json" id="files">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${SCRIPT}</script>
</html>
`;
}

function place(box: Box): string {
  return Object.entries(box)
    .map(([side, share]: [string, number]) => `${side}:${share.toFixed(3)}%`)
    .join(';');
}

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
