import type MagicString from 'magic-string';
import { lazyRequire, library } from '#libs/lazy';
import { composeMaps } from '#libs/source-maps';
import type { CodeAndMap } from './job.js';

/** Edits compiled code by position, and keeps its source map true. */
export function editOutput({ code, map }: CodeAndMap, edit: (text: MagicString) => void): CodeAndMap {
  const text = new (library('magic-string').default)(code);
  edit(text);
  if (!map || !text.hasChanged()) return { code: text.toString(), map };

  const edits = text.generateDecodedMap({ hires: 'boundary', source: 'compiled' });
  const { names, mappings } = composeMaps({ ...edits, sourcesContent: undefined }, map, lazyRequire);
  return { code: text.toString(), map: { ...map, names, mappings } };
}
