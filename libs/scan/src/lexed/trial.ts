import { compileFunction } from 'node:vm';
import type { Scan, Span } from '../scan.js';

/** What takes the place of the text that only a module may hold. */
const STAND_INS = { statement: ';', keyword: '', default: 'var _default_=', name: ' _default_' };

/** From Node 22 on, V8 caches each function that it compiles, with its text, unless the function has a scope of its own. */
export const UNCACHED = { contextExtensions: [{}] };

export interface TrialCompilation {
  /** The code around the script, whose rules then apply to it. */
  before: string;
  after: string;
  /** Other text for spans of the script. One inside an import or an export list is dropped with it. */
  swaps?: (Span & { text: string })[];
}

/**
 * Whether V8 compiles a script under the rules of a trial. Nothing runs. It answers some questions of scope
 * far sooner than a parser can load and hand over a tree.
 */
export function compiles(scan: Scan, trial: TrialCompilation): boolean {
  try {
    compileFunction(trialText(scan, trial), [], UNCACHED);
    return true;
  } catch {
    return false;
  }
}

export function trialText(
  { source, module, metas }: Scan,
  { before, after, swaps = [] }: TrialCompilation,
): string {
  const cuts = swaps.concat(
    module?.text.map(({ start, end, role }) => ({ start, end, text: STAND_INS[role] })) ?? [],
    metas.map((meta) => ({ ...meta, text: '_' })),
  );
  const hasShebang = source.startsWith('#!');
  let body = hasShebang ? '//' : '';
  let copied = body.length;
  for (const { start, end, text } of cuts.sort((a, b) => a.start - b.start)) {
    if (start < copied) continue;
    body += source.slice(copied, start) + text;
    copied = end;
  }
  return `${before}${body}${source.slice(copied)}\n${after}`;
}
