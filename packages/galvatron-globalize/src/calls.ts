import { literal, type Edit } from '@galvatron/core/bundle';
import type { Fields, Target } from './runtime/format.js';
import type { ModuleScript } from './module-script.js';

/**
 * Lists the targets of `require` and `import()` in `fields`, and gives the edits that send the latter to the runtime,
 * or to the function that `loads` has for its specifier.
 */
export function linkCalls(unit: ModuleScript, fields: Fields, loads: Map<string, string>): Edit[] {
  const edits: Edit[] = [];
  const requires = new Map<string, Target>();
  const lazy = new Map<string, Target>();

  unit.scan.requests.forEach((request) => {
    const { specifier, kind, keyword, start, written } = request;
    if (written) edits.push({ start, end: written.end, text: literal(specifier) });
    const target = kind === 'import' ? undefined : unit.targetOf(request);
    if (target === undefined) return;
    if (kind !== 'dynamic') {
      requires.set(specifier, target);
      return;
    }
    // The host loads what is left to it.
    if (keyword !== undefined && typeof target !== 'string' && 'external' in target && !target.global) return;
    lazy.set(specifier, target);
    if (keyword !== undefined)
      edits.push({
        start: keyword,
        end: keyword + 'import'.length,
        text: loads.get(specifier) ?? `${unit.handle}.load`,
      });
  });
  if (requires.size > 0) fields.requires = [...requires];
  if (lazy.size > 0) fields.lazy = [...lazy];
  return edits;
}
