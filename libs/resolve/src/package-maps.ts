import { isObject } from '#libs/options';
import type { ResolveSettings } from './settings.js';
import type { Manifest } from './manifests.js';
import type { Query } from './resolution.js';

/** Undefined lets the next condition have its turn. An empty list ends the search, as `null` does in Node. */
type Targets = string[] | undefined;

interface MatchedKey {
  value: unknown;
  /** Puts what the key left open into a target. */
  fill(target: string): string;
}

/** Node refuses these. They stay inside the package, so they serve when a list offers nothing better. */
const UNTIDY = /[/\\](?:\.|node_modules)(?:[/\\]|$)/i;

export function conditionsFor(
  { platform, conditions }: ResolveSettings,
  { kind, declarations }: Query,
): string[] {
  const own = kind === 'import' ? ['import', 'module'] : ['require'];
  return [platform, ...own, ...conditions, ...(declarations ? ['types'] : [])];
}

/**
 * What a manifest's `exports` gives for `./subpath`, or its `imports` for `#name`, by the algorithm in Node's
 * documentation. Node's answer comes first. Any others are the rest of a list of fallbacks.
 */
export function targetsOf({ fields }: Manifest, key: string, conditions: string[]): string[] {
  const isImport = key.startsWith('#');
  const match = bestMatch(isImport ? fields.imports : bySubpath(fields.exports), key);
  if (!match) return [];

  const choose = (value: unknown): Targets => {
    if (typeof value === 'string') return [match.fill(value)].filter((target) => isAllowed(target, isImport));
    if (Array.isArray(value)) {
      const chosen = value.map(choose).filter((targets) => targets !== undefined);
      return chosen.length === 0 && value.length > 0 ? undefined : chosen.flat();
    }
    if (!isObject(value)) return [];
    for (const condition of Object.keys(value)) {
      const applies = condition === 'default' || conditions.includes(condition);
      const targets = applies ? choose(value[condition]) : undefined;
      if (targets) return targets;
    }
    return undefined;
  };
  return (choose(match.value) ?? []).sort((a, b) => Number(UNTIDY.test(a)) - Number(UNTIDY.test(b)));
}

function bySubpath(exports: unknown): unknown {
  const hasSubpaths = isObject(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  return hasSubpaths ? exports : { '.': exports };
}

function bestMatch(map: unknown, key: string): MatchedKey | undefined {
  if (!isObject(map)) return undefined;
  if (Object.hasOwn(map, key) && !key.includes('*')) return { value: map[key], fill: (target) => target };

  const [pattern] = Object.keys(map)
    .filter((name) => matchesPattern(name, key))
    .sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length);
  if (pattern !== undefined) {
    const star = pattern.indexOf('*');
    const open = key.slice(star, key.length - (pattern.length - star - 1));
    return { value: map[pattern], fill: (target) => target.split('*').join(open) };
  }

  // Node 17 dropped keys that end in a slash, but packages from before then have nothing else.
  const [folder] = Object.keys(map)
    .filter((name) => name.endsWith('/') && key.startsWith(name))
    .sort((a, b) => b.length - a.length);
  if (folder === undefined) return undefined;
  return { value: map[folder], fill: (target) => target + key.slice(folder.length) };
}

function matchesPattern(pattern: string, key: string): boolean {
  const [before = '', after, ...more] = pattern.split('*');
  if (after === undefined || more.length > 0) return false;
  return key.length >= pattern.length && key.startsWith(before) && key.endsWith(after);
}

/** A target may not leave its package. Only `imports` may name another one. */
function isAllowed(target: string, isImport: boolean): boolean {
  if (target.split(/[/\\]/).includes('..')) return false;
  return target.startsWith('./') || (isImport && !/^[#/]/.test(target));
}

export function explainUnmapped(manifest: Manifest, key: string, conditions: string[]): string {
  const field = key.startsWith('#') ? 'imports' : 'exports';
  const map = manifest.fields[field];
  const listed = typeof map === 'object' && map !== null ? Object.entries(map) : [];
  const keys = listed.filter(([name, target]) => /^[.#]/.test(name) && target !== null).map(([name]) => name);
  if (keys.length === 0 && field === 'exports') keys.push('.');

  const where = `"${field}" in ${manifest.path}`;
  if (keys.includes(key)) {
    return `${where} has '${key}', but for none of the conditions ${conditions.join(', ')}. Add one with the \`conditions\` option.`;
  }
  const near = keys.filter((name) => name !== '.' && (key.startsWith(name) || name.startsWith(key)));
  const shown = [...new Set([...near, ...keys])].slice(0, 8).map((name) => `'${name}'`);
  const offered =
    shown.length > 0 ? ` It has ${shown.join(', ')}${keys.length > shown.length ? ' and more' : ''}.` : '';
  return `${where} has no '${key}'.${offered}`;
}
