import { createRequire } from 'node:module';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { contentsOf, isFile } from '#libs/resolve';

const SCRIPT = /\.[cm]?[jt]sx?$/i;
const EXTENSIONS = ['', '.js', '.cjs', '.mjs', '.json', '.ts', '.cts', '.mts'];

const RELATIVE_STRING = String.raw`["'\x60](\.\.?\/[^"'\x60\n]{0,500})["'\x60]`;
const IMPORT = new RegExp(
  String.raw`\b(?:require|require\.resolve|import|from)[\s(]{0,40}${RELATIVE_STRING}`,
  'g',
);
/** Babel and PostCSS name a plugin or a preset by a string: an item of a list, or a key. */
const PLUGIN_NAME = new RegExp(String.raw`[[{,]\s{0,200}${RELATIVE_STRING}`, 'g');
const NAMES_PLUGINS = /^(?:\.(?:babel|postcss)rc|(?:babel|postcss)\.config\.)/;
const EXTENDS = /\bextends["']?\s{0,40}:\s{0,200}(\[[^\]]{0,5000}\]|"[^"\n]{0,500}"|'[^'\n]{0,500}')/g;
const QUOTED = /"[^"]+"|'[^']+'/g;
const TSCONFIG_FIELD = /"tsconfig"\s*:\s*"([^"]+)"/;

export const isScript = (path: string): boolean => SCRIPT.test(path);

/**
 * The other files that these scripts and configs load, at any depth: what a script imports by a relative path,
 * what a config extends, and a plugin that a config names by its path.
 */
export function filesLoadedBy(paths: string[]): string[] {
  const found = new Set(paths);
  const given = found.size;
  // Iterating a set also visits what is added on the way.
  for (const path of found) for (const loaded of loadedDirectly(path)) found.add(loaded);
  return [...found].slice(given);
}

function loadedDirectly(path: string): string[] {
  const name = basename(path);
  const isConfig = NAMES_PLUGINS.test(name) || (name.endsWith('.json') && !name.startsWith('package'));
  // The lockfile stands for the code of packages.
  const isOwnScript = isScript(path) && !path.split(sep).includes('node_modules');
  if (!isConfig && !isOwnScript) return [];

  // Without its zero bytes, a config in UTF-16 reads like any other.
  const text = contentsOf(path).toString().replaceAll('\0', '');
  const captured = (pattern: RegExp): string[] =>
    Array.from(text.matchAll(pattern), (match) => match[1] ?? '');
  const beside = (specifier: string): string => resolve(dirname(path), specifier);

  const imports = isOwnScript ? captured(IMPORT).map(beside) : [];
  const plugins = NAMES_PLUGINS.test(name) ? captured(PLUGIN_NAME).map(beside) : [];
  const parents = isConfig ? captured(EXTENDS).flatMap((value) => value.match(QUOTED) ?? []) : [];
  return [
    // TypeScript lets `./a.js` stand for `a.ts`.
    ...imports.flatMap((stem) => firstFile(stem, join(stem, 'index'), stem.replace(/\.[cm]?js$/, ''))),
    ...plugins.flatMap((stem) => firstFile(stem)),
    ...parents.flatMap((quoted) => extendedConfigs(quoted.slice(1, -1), path)),
  ];
}

function firstFile(...stems: string[]): string[] {
  const found = stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension)).find(isFile);
  return found === undefined ? [] : [found];
}

function extendedConfigs(specifier: string, config: string): string[] {
  const path = resolve(dirname(config), specifier);
  const beside = [path, `${path}.json`].filter(isFile);
  if (specifier.startsWith('.')) return beside;

  // A package of the same workspace can change while the lockfile does not.
  const inPackage = (name: string): string[] => {
    try {
      return [createRequire(config).resolve(name)].filter((file) => file.endsWith('.json'));
    } catch {
      // Most of the spellings that are tried name nothing.
      return [];
    }
  };
  const namedByManifest = inPackage(`${specifier}/package.json`).flatMap((manifest) => {
    const field = TSCONFIG_FIELD.exec(contentsOf(manifest).toString())?.[1];
    return field === undefined ? [] : [resolve(dirname(manifest), field)];
  });
  const spellings = [specifier, `${specifier}.json`, `${specifier}/tsconfig.json`];
  return [...beside, ...namedByManifest, ...spellings.flatMap(inPackage)];
}
