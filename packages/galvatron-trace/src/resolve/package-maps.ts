import { exports, imports, type Package } from 'resolve.exports';
import type { Settings } from '../options.js';
import type { Manifest } from './manifests.js';
import type { Query } from './resolution.js';

export function conditionsFor({ platform, conditions }: Settings, { kind }: Query): string[] {
  return [platform, ...(kind === 'import' ? ['import', 'module'] : ['require']), ...conditions];
}

/** What a manifest's `exports` gives for `./subpath`, or its `imports` for `#name`. */
export function targetsOf({ fields }: Manifest, key: string, conditions: string[]): string[] {
  const map = key.startsWith('#') ? imports : exports;
  try {
    // The library would take a key that starts with the package's name for a bare specifier.
    return map({ ...fields, name: '\0' } as Package, key, { unsafe: true, conditions }) ?? [];
  } catch {
    // It throws when no key or no condition matches. The caller says which.
    return [];
  }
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
