import { errorIn } from '../errors.js';
import type { Sheet, Sheets } from '../sheets.js';
import type { Conditions, ImportRule } from '../syntax/prelude.js';
import { isLocal } from '../syntax/urls.js';

/** One step in the order in which a browser would apply the sheets. */
export interface Step {
  /** `layers` is the `@layer` statement before a sheet's imports. `import` is one that stays for the browser. */
  kind: 'layers' | 'import' | 'rules';
  sheet: Sheet;
  rule?: ImportRule;
  /** Those of the imports that led here, outermost first. */
  conditions: Conditions[];
}

const MAX_STEPS = 100_000;
const MAX_DEPTH = 500;

/** Lists the sheets and all that they import, in the order of the cascade. */
export function cascade(roots: Sheet[], sheets: Sheets): Step[] {
  const steps: Step[] = [];
  const open = new Set<Sheet>();
  const lenders = new Set<Sheet>();

  const visit = (sheet: Sheet, conditions: Conditions[]): void => {
    // A browser ignores an import that closes a cycle.
    if (open.has(sheet)) return;
    if (steps.length > MAX_STEPS || open.size > MAX_DEPTH) {
      const reason = `The @import rules that lead here go more than ${MAX_DEPTH} deep, or load more than ${MAX_STEPS} sheets. Import each sheet once.`;
      throw errorIn(sheet, { code: 'TOO_MANY_IMPORTS', reason });
    }
    open.add(sheet);
    const { leadingLayers, imports, borrowed = [] } = sheets.compiled(sheet);
    if (leadingLayers.length > 0) steps.push({ kind: 'layers', sheet, conditions });
    for (const rule of imports) {
      const imported = isLocal(rule.url) ? sheets.imported(sheet, rule.url, rule.at) : undefined;
      if (imported) visit(imported, rule.conditions ? [...conditions, rule.conditions] : conditions);
      else steps.push({ kind: 'import', sheet, rule, conditions });
    }
    for (const url of new Set(borrowed.map((each) => each.url))) {
      const lender = sheets.imported(sheet, url, undefined, true) as Sheet;
      lenders.add(lender);
      visit(lender, conditions);
    }
    steps.push({ kind: 'rules', sheet, conditions });
    open.delete(sheet);
  };
  for (const root of roots) visit(root, []);
  return withoutRepeats(steps, lenders, sheets);
}

/**
 * Of a sheet that comes twice, the last copy wins, so that one is kept. The first copy stays too if it has layers,
 * as it fixes their order. A module that others compose from keeps only its first, so that they can override it.
 */
function withoutRepeats(steps: Step[], lenders: Set<Sheet>, sheets: Sheets): Step[] {
  const numbers = new Map<object, number>();
  const keys = steps.map(({ kind, sheet, rule, conditions }) => {
    const subject = rule ?? sheet;
    if (!numbers.has(subject)) numbers.set(subject, numbers.size);
    return JSON.stringify([kind, numbers.get(subject), conditions]);
  });
  const last = new Map(keys.map((key, index) => [key, index]));
  const first = new Map(keys.map((key, index) => [key, index] as const).reverse());

  return steps.filter(({ kind, sheet, rule, conditions }, index) => {
    const key = keys[index] as string;
    if (kind === 'layers' || lenders.has(sheet)) return first.get(key) === index;
    const isLayered =
      sheets.compiled(sheet).layers.length > 0 ||
      [...conditions, rule?.conditions].some((each) => each?.layer !== undefined);
    return last.get(key) === index || (isLayered && first.get(key) === index);
  });
}
