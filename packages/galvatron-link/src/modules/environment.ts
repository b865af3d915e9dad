import {
  assetUrl,
  defineEdits,
  importMetaEnv,
  literal,
  replace,
  type Edit,
  type Imports,
  type Script,
} from '@galvatron/core/bundle';
import { findUrls } from '@galvatron/core/scan';
import type { Inputs } from '../inputs.js';
import { hotConstants, hotEdits } from './hot-code.js';
import type { StandIns } from './stand-ins.js';

/** The edits that give a script its constants, URLs and `import.meta`, and the modules that hold what they name. */
export function environmentOf(
  id: string,
  script: Script,
  imports: Imports,
  { inputs, standIns }: { inputs: Inputs; standIns: StandIns },
): { edits: Edit[]; supplies: Map<string, string> } {
  const { file, record, text, scan } = script;
  const edits = defineEdits(file.path, scan, constantsFor(script), inputs.reader.scanner);
  edits.push(...hotEdits(script, inputs.reader.scanner));
  const supplies = new Map<string, string>();
  if (text.startsWith('#!')) edits.push({ start: 0, end: 2, text: '//' });

  for (const { specifier, kind, start, end } of findUrls(scan)) {
    const found = specifier === undefined ? undefined : imports.forUrl(specifier, kind);
    if (!found) continue;
    const { url } = assetUrl(found, inputs.placeOf(found), record);
    edits.push(replace(text, start, end, `${literal(url)},__galvatron_base`));
    supplies.set('__galvatron_base', standIns.base());
  }
  for (const meta of scan.metas) {
    if (edits.some(({ start, end }) => start <= meta.start && meta.end <= end)) continue;
    edits.push(replace(text, meta.start, meta.end, '__galvatron_meta'));
    supplies.set('__galvatron_meta', standIns.meta(id, record));
  }
  return { edits, supplies };
}

/** Those that differ from file to file. rolldown puts in the rest, such as `process.env.NODE_ENV`, much faster. */
function constantsFor(script: Script): Record<string, string> {
  const { record, text, format, scan } = script;
  const constants = hotConstants(script);
  if (scan.metas.length > 0) {
    for (const [name, value] of Object.entries(importMetaEnv(record)))
      constants[`import.meta.env.${name}`] = literal(value);
  }
  if (scan.mentions.includes('__filename')) constants.__filename = literal(`/${record.relative}`);
  if (scan.mentions.includes('__dirname'))
    constants.__dirname = literal(`/${record.relative}`.replace(/\/[^/]*$/, '') || '/');

  const isScriptTag = record.shim?.format === 'script';
  const hasRequire =
    format === 'esm'
      ? [...scan.requests, ...scan.computed].some(({ kind }) => kind === 'require')
      : !isScriptTag;
  for (const name of format === 'esm' ? ['require', 'module', 'exports'] : ['require']) {
    if (!scan.mentions.includes(name) || !new RegExp(`typeof[\\s(]+${name}\\b`).test(text)) continue;
    constants[`typeof ${name}`] = name === 'require' && hasRequire ? '"function"' : '"undefined"';
  }
  return { ...constants, ...record.define };
}
