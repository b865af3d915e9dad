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

/** Where an offset into the rewritten code lies in the source. Added text lies where it was added. */
export function offsetBeforeRewrite({ head, edits }: Rewrite, offset: number): number {
  let growth = head.length;
  for (const { start, end, text } of inOrder(edits)) {
    if (offset < start + growth) break;
    if (offset < start + growth + text.length) return start;
    growth += text.length - (end - start);
  }
  return Math.max(0, offset - growth);
}

export function inOrder(edits: Edit[]): Edit[] {
  if (edits.every(({ start }, index) => index === 0 || start > (edits[index - 1]?.end ?? 0))) return edits;
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  // An edit inside a span that is replaced as a whole has nothing left to change.
  let reached = 0;
  return sorted.filter(({ start, end }) => {
    if (start < reached) return false;
    reached = end;
    return true;
  });
}
