import { errorIn } from '../errors.js';
import type { Sheet } from '../sheet.js';
import type { Sheets } from '../sheets.js';
import type { Conditions, ImportRule } from '../syntax/prelude.js';
import { isLocal } from '#libs/urls';
import type { Output } from './plan.js';

/** One step in the order in which a browser would apply the sheets. */
export interface Step {
  /** `layers` is the `@layer` statement before a sheet's imports. `import` is one that stays for the browser. */
  kind: 'layers' | 'import' | 'rules';
  sheet: Sheet;
  rule?: ImportRule;
  /** Those of the imports that led here, outermost first. */
  conditions: Conditions[];
}

/** A step, and the way to it: the number of the root, and then of each import or step below that. */
interface OrderedStep extends Step {
  way: number[];
}

/** An import to follow, or a step. */
type StepOrImport = Step | { kind: 'visit'; sheet: Sheet; conditions: Conditions[] };

const MAX_STEPS = 100_000;
const MAX_DEPTH = 500;

/**
 * Lists the sheets and all that they import, in the order of the cascade.
 *
 * Of a sheet that comes twice, the last copy wins, so that one is kept. The first copy stays too if it has layers,
 * as it fixes their order. A module that others compose from keeps only its first, so that they can override it.
 * The copies between can be very many, so they are never listed: a walk from each end finds the two that count.
 */
export function cascade(output: Output, sheets: Sheets): Step[] {
  const { steps: firsts, composed, hasRepeats } = walk(output, sheets, 'forwards');
  if (!hasRepeats) return firsts;

  const isFirstOnly = ({ kind, sheet }: Step): boolean => kind === 'layers' || composed.has(sheet);
  const isLayered = ({ sheet, rule, conditions }: Step): boolean =>
    sheets.compiled(sheet).layers.length > 0 ||
    [...conditions, rule?.conditions].some((each) => each?.layer !== undefined);
  const kept = [
    ...firsts.filter((step) => isFirstOnly(step) || isLayered(step)),
    ...walk(output, sheets, 'backwards').steps.filter((step) => !isFirstOnly(step)),
  ].sort(byWay);
  return kept.filter((step, index) => index === 0 || byWay(step, kept[index - 1] ?? step) !== 0);
}

/** Enters each sheet once for each set of conditions. */
function walk(
  { roots, isLazy }: Output,
  sheets: Sheets,
  direction: 'forwards' | 'backwards',
): { steps: OrderedStep[]; composed: Set<Sheet>; hasRepeats: boolean } {
  const result = { steps: new Array<OrderedStep>(), composed: new Set<Sheet>(), hasRepeats: false };
  const open = new Set<Sheet>();
  const entered = new Map<Sheet, Set<string>>();

  const take = (items: StepOrImport[], above: number[]): void => {
    for (let count = 0; count < items.length; count++) {
      const index = direction === 'forwards' ? count : items.length - 1 - count;
      const item = items[index];
      if (!item) continue;
      const way = [...above, index];
      if (item.kind === 'visit') visit(item.sheet, item.conditions, way);
      else result.steps.push(Object.assign(item, { way }));
    }
  };
  const visit = (sheet: Sheet, conditions: Conditions[], way: number[]): void => {
    // A browser ignores an import that closes a cycle.
    if (open.has(sheet)) return;
    const keys = entered.get(sheet) ?? new Set();
    const key = conditions.length === 0 ? '' : JSON.stringify(conditions);
    result.hasRepeats ||= keys.has(key);
    if (keys.has(key)) return;
    entered.set(sheet, keys.add(key));
    if (result.steps.length > MAX_STEPS || open.size > MAX_DEPTH) {
      const reason = `The @import rules that lead here go more than ${MAX_DEPTH} deep, or need more than ${MAX_STEPS} copies of sheets under different conditions. Import each sheet once.`;
      throw errorIn(sheet, { code: 'TOO_MANY_IMPORTS', reason });
    }
    open.add(sheet);
    const composedSheets = isLazy && way.length === 1 ? [] : sheets.composedFrom(sheet);
    composedSheets.forEach((composedSheet) => result.composed.add(composedSheet));
    take(itemsOf(sheet, conditions, sheets, composedSheets), way);
    open.delete(sheet);
  };
  take(
    roots.map((sheet) => ({ kind: 'visit', sheet, conditions: [] })),
    [],
  );
  return result;
}

function itemsOf(
  sheet: Sheet,
  conditions: Conditions[],
  sheets: Sheets,
  composedSheets: Sheet[],
): StepOrImport[] {
  const { leadingLayers, imports } = sheets.compiled(sheet);
  const items: StepOrImport[] = leadingLayers.length > 0 ? [{ kind: 'layers', sheet, conditions }] : [];
  for (const rule of imports) {
    const imported = isLocal(rule.url) ? sheets.imported(sheet, rule.url, rule.at) : undefined;
    const all = rule.conditions ? [...conditions, rule.conditions] : conditions;
    items.push(
      imported
        ? { kind: 'visit', sheet: imported, conditions: all }
        : { kind: 'import', sheet, rule, conditions },
    );
  }
  for (const composedSheet of composedSheets) items.push({ kind: 'visit', sheet: composedSheet, conditions });
  items.push({ kind: 'rules', sheet, conditions });
  return items;
}

/** No step's way is the start of another's. */
function byWay({ way: a }: OrderedStep, { way: b }: OrderedStep): number {
  const index = a.findIndex((number, at) => number !== b[at]);
  return index === -1 ? 0 : (a[index] ?? 0) - (b[index] ?? 0);
}
