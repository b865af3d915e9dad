import { errorIn, type Warn } from '../errors.js';
import type { Sheet } from '../sheet.js';
import type { Sheets } from '../sheets.js';
import type { Conditions, ImportRule, Layer } from '../syntax/prelude.js';
import { isLocal, quote } from '#libs/urls';
import type { Step } from './cascade.js';

/** These services send only `@font-face` rules, whose order does not matter. Their icon fonts come with a class too. */
const FONTS_ONLY = /^(?:https?:)?\/\/fonts\.(?:googleapis\.com|bunny\.net)\/css2?\?(?!.*Material)/i;
const FULL_URL = /^[a-z][\w+.-]*:/i;

/** The rules that must move to the top of the file, since browsers ignore them anywhere else. */
export function headRules(steps: Step[], sheets: Sheets, warn: Warn): string[] {
  const upToLastImport = steps.slice(0, steps.findLastIndex(({ kind }) => kind === 'import') + 1);
  warnOfLifted(upToLastImport, sheets, warn);
  return [...importsAndLayers(upToLastImport, sheets, warn), ...namespaces(steps, sheets, warn)];
}

function warnOfLifted(steps: Step[], sheets: Sheets, warn: Warn): void {
  let passed: Sheet | undefined;
  for (const { kind, sheet, rule } of steps) {
    if (kind === 'rules' && sheets.compiled(sheet).hasRules) passed = sheet;
    // A local import is still here only if it was not found, and that has had its warning.
    if (!passed || !rule || isLocal(rule.url) || FONTS_ONLY.test(rule.url)) continue;
    const reason =
      `This remote @import moves to the top of the file, above the rules of ${passed.path}, which now win over it. ` +
      'Import it before all local sheets, link it from the page, or keep a copy of it in the project.';
    warn(errorIn(sheet, { code: 'IMPORT_LIFTED', reason, at: rule.at }));
  }
}

/** An import that moves up must not declare its layers ahead of those that came before it. */
function importsAndLayers(steps: Step[], sheets: Sheets, warn: Warn): string[] {
  const layers = steps.map((step) => layersOf(step, sheets));
  if (layers.flat().every(({ within }) => within.length === 0)) {
    const names = new Set(layers.flat().map(({ name }) => name));
    const imports = steps.flatMap((step) => (step.rule ? writeImport(step, step.rule, warn) : []));
    return [...(names.size > 0 ? [`@layer ${[...names].join(',')};`] : []), ...imports];
  }
  // A layer counts only where its conditions hold. No block may come before an import, but an imported sheet may have one.
  return steps.flatMap((step, index) => {
    if (step.rule) return writeImport(step, step.rule, warn);
    const css = layers[index]?.map(declare).join('');
    return css ? importRule(dataUrl(css), {}) : [];
  });
}

function layersOf({ kind, sheet, rule, conditions }: Step, sheets: Sheets): Layer[] {
  const { leadingLayers, layers } = sheets.compiled(sheet);
  const all = rule?.conditions ? [...conditions, rule.conditions] : conditions;
  const outer = all.flatMap(({ layer }) => layer ?? []);
  if (outer.includes('')) return [];
  const around = all.flatMap(({ media, supports }) => blocksOf({ media, supports }));
  const own = { layers: leadingLayers.map((name) => ({ name, within: [] })), rules: layers, import: [] }[
    kind
  ];
  return [
    ...(outer.length > 0 ? [{ name: outer.join('.'), within: around }] : []),
    ...own
      .filter(({ name }) => name !== '')
      .map(({ name, within }) => ({ name: [...outer, name].join('.'), within: [...around, ...within] })),
  ];
}

function declare({ name, within }: Layer): string {
  return within.reduceRight((inner, block) => `${block}{${inner}}`, `@layer ${name};`);
}

function dataUrl(css: string): string {
  return `data:text/css,${encodeURIComponent(css)}`;
}

/** The starts of the blocks that stand for the conditions of an import. */
export function blocksOf({ media, supports, layer }: Conditions): string[] {
  return [
    ...(media ? [`@media ${media}`] : []),
    ...(supports ? [`@supports (${supports})`] : []),
    ...(layer === undefined ? [] : [`@layer ${layer}`]),
  ];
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
    const nest = (inner: string, outer: Conditions): string => importRule(dataUrl(inner), outer);
    if (FULL_URL.test(url)) return all.slice(0, -1).reduceRight(nest, importRule(url, all.at(-1) ?? {}));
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
  if (steps.every(({ sheet }) => sheets.compiled(sheet).namespaces.length === 0)) return [];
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
