import type { SourceMap } from '@galvatron/core';
import { lazyRequire } from './scanner.js';

/** Replaces a span of the source. Insertions at one place keep their order, and come before a replacement there. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export function insert(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** Replaces a span, but keeps its line breaks, so that lines keep their numbers even with no source map. */
export function replace(source: string, start: number, end: number, text: string): Edit {
  const old = source.slice(start, end);
  return { start, end, text: old.includes('\n') ? text + old.replace(/[^\n]+/g, '') : text };
}

export interface Rewrite {
  head: string;
  edits: Edit[];
  tail: string;
}

export function applyRewrite(source: string, { head, edits, tail }: Rewrite): string {
  let code = head;
  let copied = 0;
  inOrder(edits).forEach(({ start, end, text }) => {
    code += source.slice(copied, start) + text;
    copied = end;
  });
  return code + source.slice(copied) + tail;
}

/** The map from the rewritten code to whatever `incoming` maps the source to. */
export function mapRewrite(
  source: string,
  { head, edits, tail }: Rewrite,
  incoming: SourceMap,
  relative: string,
): SourceMap {
  const { default: MagicString } = lazyRequire('magic-string') as typeof import('magic-string');
  const text = new MagicString(source).prepend(head).append(tail);
  for (const edit of inOrder(edits)) {
    if (edit.start === edit.end) text.appendLeft(edit.start, edit.text);
    else text.update(edit.start, edit.end, edit.text);
  }

  // A map with no mappings is gulp's way of saying that the file is still its own source.
  if (!incoming.mappings) {
    const { mappings } = text.generateMap({ hires: 'boundary' });
    const sources = [incoming.sources[0] ?? relative];
    return { ...incoming, sources, sourcesContent: incoming.sourcesContent ?? [source], names: [], mappings };
  }
  const remap = lazyRequire('@jridgewell/remapping') as typeof import('@jridgewell/remapping').default;
  const ours = { ...text.generateDecodedMap({ hires: 'boundary', source: relative }), version: 3 };
  const { sources, sourcesContent, names, mappings } = remap(
    [ours, { ...incoming, sourceRoot: undefined }] as Parameters<typeof remap>[0],
    () => null,
  );
  return {
    ...incoming,
    sources: sources.map((path) => path ?? relative),
    sourcesContent,
    names,
    mappings: mappings as string,
  };
}

function inOrder(edits: Edit[]): Edit[] {
  if (edits.every(({ start }, index) => index === 0 || start > (edits[index - 1] as Edit).end)) return edits;
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  // An edit inside a span that is replaced as a whole has nothing left to change.
  let reached = 0;
  return sorted.filter(({ start, end }) => {
    if (start < reached) return false;
    reached = end;
    return true;
  });
}
