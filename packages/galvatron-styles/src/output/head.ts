import { errorIn, type Warn } from '../errors.js';
import type { Sheets } from '../sheets.js';
import type { Conditions, ImportRule } from '../syntax/prelude.js';
import { quote } from '../syntax/urls.js';
import type { Step } from './cascade.js';

/** The rules that must move to the top of the file, since browsers ignore them anywhere else. */
export function headRules(steps: Step[], sheets: Sheets, warn: Warn): string[] {
  const imports = steps.flatMap((step) => (step.rule ? writeImport(step, step.rule, warn) : []));
  // An import that moves up must not declare its layers ahead of those that came before it.
  const before = steps.slice(0, steps.findLastIndex(({ kind }) => kind === 'import') + 1);
  const layers = new Set(before.flatMap((step) => layersOf(step, sheets)).filter(Boolean));
  return [
    ...(layers.size > 0 ? [`@layer ${[...layers].join(',')};`] : []),
    ...imports,
    ...namespaces(steps, sheets, warn),
  ];
}

function layersOf({ kind, sheet, rule, conditions }: Step, sheets: Sheets): string[] {
  const { leadingLayers, layers } = sheets.compiled(sheet);
  const outer = conditions.flatMap(({ layer }) => layer ?? []);
  const own = { layers: leadingLayers, rules: layers, import: [rule?.conditions?.layer ?? ''] }[kind];
  if (outer.includes('')) return [];
  return [outer, ...own.filter(Boolean).map((name) => [...outer, name])].map((names) => names.join('.'));
}

function writeImport(
  { sheet, conditions }: Step,
  { url, conditions: own, at }: ImportRule,
  warn: Warn,
): string {
  const all = own ? [...conditions, own] : conditions;
  const layers = all.flatMap(({ layer }) => layer ?? []);
  const supports = all.flatMap((each) => each.supports ?? []);
  const media = [...new Set(all.flatMap((each) => each.media ?? []))];

  if (media.length > 1 || (layers.length > 1 && layers.includes(''))) {
    // One rule cannot say this, but a sheet in a `data:` URL can import the next. Only a full URL works from there.
    const nest = (inner: string, outer: Conditions): string =>
      importRule(`data:text/css,${encodeURIComponent(inner)}`, outer);
    if (/^[a-z][\w+.-]*:/i.test(url))
      return all.slice(0, -1).reduceRight(nest, importRule(url, all.at(-1) ?? {}));
    const reason = `This @import moves to the top of the file, where it cannot keep the conditions of all the imports around it. Write its URL in full, with https://.`;
    warn(errorIn(sheet, { code: 'CONDITION_LOST', reason, at }));
  }
  return importRule(url, {
    layer: layers.length > 0 ? layers.filter(Boolean).join('.') : undefined,
    supports: supports.length > 1 ? supports.map((test) => `(${test})`).join(' and ') : supports[0],
    media: media.at(-1),
  });
}

function importRule(url: string, { layer, supports, media }: Conditions): string {
  const words = [
    `url(${quote(url)})`,
    layer === '' ? 'layer' : layer && `layer(${layer})`,
    supports && `supports(${supports})`,
    media,
  ];
  return `@import ${words.filter(Boolean).join(' ')};`;
}

/** A namespace holds for a whole file. So a default one, or a second with one prefix, would change the other sheets. */
function namespaces(steps: Step[], sheets: Sheets, warn: Warn): string[] {
  const all = new Set(steps.map(({ sheet }) => sheet));
  const rules = new Map<string, string>();
  for (const sheet of all) {
    for (const { prefix, rule, at } of sheets.compiled(sheet).namespaces) {
      const clashes = prefix === '' || (rules.get(prefix) ?? rule) !== rule;
      const reason =
        'This @namespace would change the sheets that are joined with this one, so it is left out. Give it a prefix of its own.';
      if (clashes && all.size > 1) warn(errorIn(sheet, { code: 'NAMESPACE_CLASH', reason, at }));
      else rules.set(prefix, rule);
    }
  }
  return [...rules.values()];
}
