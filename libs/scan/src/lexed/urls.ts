import type { Scan, Span } from '../scan.js';

/** One `new URL(…, import.meta.url)`. Its span holds both arguments. */
export interface UrlRequest extends Span {
  kind: 'url' | 'worker';
  /** Undefined when it is worked out at run time. */
  specifier: string | undefined;
}

const GAP = String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/|//.*\n)*`;
const WORKER = String.raw`new\s+(?:\w+\.)?(?:Shared)?Worker\s*\(${GAP}`;
const STRING = String.raw`'[^'\\\n]*'|"[^"\\\n]*"|\x60[^\x60\\$]*\x60`;
const COMPUTED = String.raw`['"\x60][^,;\n]*`;
const BEFORE = new RegExp(
  String.raw`(${WORKER})?new\s+(?:\w+\.)?URL\s*\(${GAP}((?:(${STRING})|${COMPUTED})${GAP},${GAP})$`,
);
const AFTER = /\s*\.\s*url(?=\s*,?\s*\))/y;
const LOOK_BACK = 1000;

export function findUrls({ source, metas }: Scan): UrlRequest[] {
  return metas.flatMap(({ start, end }) => {
    AFTER.lastIndex = end;
    const match = AFTER.test(source) && BEFORE.exec(source.slice(Math.max(0, start - LOOK_BACK), start));
    if (!match) return [];
    const [, worker, first = '', string] = match;
    const kind = worker ? 'worker' : 'url';
    return { kind, specifier: string?.slice(1, -1), start: start - first.length, end: AFTER.lastIndex };
  });
}
