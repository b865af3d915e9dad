import { GalvatronError, posixRelative } from '@galvatron/core';
import { applyRewrite, mapRewrite, offsetBeforeRewrite, type Edit } from '@galvatron/core/bundle';
import { lazyRequire } from '#libs/lazy';
import { offsetAt } from '#libs/stream';
import type { TraceContext } from '../context.js';
import { PLUGIN } from '../errors.js';
import type { Module } from '../module.js';

/** Edits a script, and keeps the way back to its author's text, for source maps and for errors. Gives the new text. */
export function applyEdits(
  { file, path }: Module,
  source: string,
  edits: Edit[],
  context: TraceContext,
): string {
  const rewrite = { head: '', edits, tail: '' };
  const code = applyRewrite(source, rewrite);
  file.contents = Buffer.from(code);
  if (context.wantsMaps) {
    const name = posixRelative(file.base, file.path);
    const incoming = file.sourceMap ?? { version: 3, file: name, sources: [name], names: [], mappings: '' };
    file.sourceMap = mapRewrite(source, rewrite, incoming, name, lazyRequire);
  }

  const compiled = context.compilations.get(path);
  const earlier = compiled?.code() === source ? compiled : undefined;
  context.compilations.set(path, {
    path,
    source: () => earlier?.source() ?? source,
    code: () => code,
    offsetInSource(line, column) {
      const offset = offsetBeforeRewrite(rewrite, offsetAt(code, line, column));
      if (!earlier) return offset;
      const place = new GalvatronError('', { plugin: PLUGIN, code: '', source, offset });
      return earlier.offsetInSource(place.line ?? 1, place.column ?? 1);
    },
  });
  return code;
}
