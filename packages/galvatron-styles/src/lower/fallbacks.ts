import type { ChildNode, Declaration, Rule } from 'postcss';
import type { LowerPiece } from './lightning.js';
import { parsePiece, VENDOR_PREFIX } from './nodes.js';

/** Stands for the selector of the declaration's rule, in the pieces that lightningcss gets and gives. */
export const HOST = '.q';

/** What older browsers need in the place of one declaration. */
export interface Fallbacks {
  /** These can go before it, since it overrides them in every browser that reads it. */
  before: Declaration[];
  /** These rules would change a newer browser's styles. They are only for one that fails a test. */
  guarded: ChildNode[];
  tests: string[];
}

const SHORT_COLOUR = /#(?:[\da-f]{4}){1,2}\b|\b(?:rgb|hsl)a?\((?![^()]*,)/i;
const SHORT_COLOUR_PROBE = `${HOST}{color:rgb(0 0 0/var(--a))}`;
/** lightningcss works these out for every target, so its two answers do not show that a fallback is needed. */
const WORKED_OUT =
  /(?<![\w-])(?:hwb|color-mix|round|mod|rem|abs|sign|a?sin|a?cos|a?tan2?|pow|sqrt|hypot|log|exp)\(|\(from\s/i;
const LIGHT_DARK_TEST = '(color:light-dark(red,red))';
const COLOUR_TESTS: [RegExp, string][] = [
  [SHORT_COLOUR, '(color:rgb(0 0 0/0))'],
  [/\bhwb\(/i, '(color:hwb(0 0% 0%))'],
  [/\b(?:lab|lch)\(/i, '(color:lab(0% 0 0))'],
  [/\bok(?:lab|lch)\(/i, '(color:oklab(0% 0 0))'],
  [/\bcolor\(/i, '(color:color(display-p3 0 0 0))'],
  [/\bcolor-mix\(/i, '(color:color-mix(in lab,red,red))'],
  [/\(from\s/i, '(color:rgb(from red r g b))'],
  [/\blight-dark\(/i, LIGHT_DARK_TEST],
];
/** A browser takes such a declaration whatever its value is, so an earlier one is no fallback. */
const CHECKED_LATE = /^--|\b(?:var|env)\(/i;
const LOGICAL_PROPERTY = /^(?!--).*\b(?:inline|block|start|end)\b/i;
const PREFIXED_NAMES = /(?<![\w-])-(?:webkit|moz|ms|o)-([a-z-]+)/g;
const HAS_TWO_WORDS = /\S\s+\S/;

/** Internet Explorer has no `@supports`, so for it `canGuard` is false. */
export function fallbacksOf(
  declaration: Declaration,
  lowerPiece: LowerPiece,
  canGuard: boolean,
): Fallbacks | undefined {
  const { value } = declaration;
  const prop = declaration.prop.startsWith('--') ? declaration.prop : declaration.prop.toLowerCase();
  const piece = lowerPiece(`${HOST}{${prop}:${value}}`);
  const probe = SHORT_COLOUR.test(value) ? lowerPiece(SHORT_COLOUR_PROBE) : undefined;
  if (!piece) return undefined;
  const isWorkedOut =
    probe?.lowered !== probe?.plain ||
    (WORKED_OUT.test(value) && !WORKED_OUT.test(piece.lowered)) ||
    (prop === 'display' && HAS_TWO_WORDS.test(value) && !HAS_TWO_WORDS.test(piece.lowered));
  if (piece.lowered === piece.plain && !isWorkedOut) return undefined;

  const nodes = parsePiece(piece.lowered, declaration);
  const host = nodes.find((node): node is Rule => node.type === 'rule' && node.selector === HOST);
  // Its own `@supports` blocks hold a second fallback, for colours. The original serves those browsers.
  const others = nodes.filter(
    (node) => node !== host && (node.type !== 'atrule' || node.name !== 'supports'),
  );
  const isNew = (each: Declaration): boolean => isWorkedOut || piece.plain !== `${HOST}{${each.toString()}}`;
  const added = (host?.nodes ?? []).filter((node) => node.type === 'decl').filter(isNew);

  const { needsGuard, tests } = guardFor(prop, value, added, canGuard);
  const held = added.filter(needsGuard);
  const guarded = [...(host && held.length > 0 ? [host.removeAll().append(held)] : []), ...others];
  return {
    before: added.filter((each) => !needsGuard(each)),
    guarded: tests.length > 0 ? guarded : [],
    tests,
  };
}

function guardFor(
  prop: string,
  value: string,
  added: Declaration[],
  canGuard: boolean,
): { needsGuard: (fallback: Declaration) => boolean; tests: string[] } {
  const isSame = (fallback: Declaration): boolean => fallback.prop === prop;
  if (prop === 'color-scheme') return { needsGuard: () => true, tests: [LIGHT_DARK_TEST] };
  // Which side is which depends on the writing mode.
  if (LOGICAL_PROPERTY.test(prop) && !added.some(isSame))
    return { needsGuard: () => canGuard, tests: [`(${prop}:inherit)`] };
  // A transition may name any property, so every browser takes the original.
  if (prop.startsWith('transition') && !VENDOR_PREFIX.test(value)) {
    const names = added.filter(isSame).flatMap((each) => [...each.value.matchAll(PREFIXED_NAMES)]);
    return { needsGuard: isSame, tests: [...new Set(names.map(([, name]) => `(${name}:inherit)`))] };
  }
  if (!CHECKED_LATE.test(`${prop}:${value}`))
    return { needsGuard: () => false, tests: [`(${prop}:${value})`] };
  const tests = COLOUR_TESTS.filter(([syntax]) => syntax.test(value)).map(([, test]) => test);
  return { needsGuard: isSame, tests };
}
