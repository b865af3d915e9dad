import type { SourceMap } from '@galvatron/core';
import type MagicString from 'magic-string';
import { lazyRequire } from '../lazy-require.js';
import type { Output } from './job.js';

/** Edits compiled code by position, and keeps its source map true. */
export function editOutput({ code, map }: Output, edit: (text: MagicString) => void): Output {
  const library = lazyRequire('magic-string') as typeof import('magic-string');
  const text = new library.default(code);
  edit(text);
  if (!map || !text.hasChanged()) return { code: text.toString(), map };

  const remap = lazyRequire('@jridgewell/remapping') as typeof import('@jridgewell/remapping').default;
  const edits = { ...text.generateDecodedMap({ hires: 'boundary', source: 'compiled' }), version: 3 };
  const { names, mappings } = remap([edits, map] as Parameters<typeof remap>[0], () => null);
  return { code: text.toString(), map: { ...map, names, mappings } as SourceMap };
}
