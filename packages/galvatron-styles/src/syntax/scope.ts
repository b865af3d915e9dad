import { createHash } from 'node:crypto';
import type { AcceptedPlugin, Root } from 'postcss';
import { lazyRequire, library } from '#libs/lazy';

/** Gives a class or a `@value` of the module at `url`. */
export type ImportName = (url: string, name: string) => string;

export interface ScopedNames {
  /** What the module's importers get. */
  names: Record<string, string>;
  importedNames: { url: string; name: string; value: string }[];
}

type Table = Record<string, string>;

interface Icss {
  extractICSS(root: Root): { icssImports: Record<string, Table>; icssExports: Table };
  replaceSymbols(root: Root, replacements: Table): void;
  replaceValueSymbols(value: string, replacements: Table): string;
}

/** Makes the names in a CSS module its own, with the plugins that webpack and Vite use for it. */
export function scopeNames(root: Root, id: string, importName: ImportName): ScopedNames {
  const suffix = createHash('sha256').update(id).digest('hex').slice(0, 8);
  const plugin = (name: string, options?: object): AcceptedPlugin =>
    (lazyRequire(name) as (options?: object) => AcceptedPlugin)(options);
  library('postcss')([
    plugin('postcss-modules-values'),
    plugin('postcss-modules-local-by-default'),
    plugin('postcss-modules-extract-imports'),
    plugin('postcss-modules-scope', { generateScopedName: (name: string) => `${name}_${suffix}` }),
  ])
    .process(root, { from: undefined, map: false })
    .sync();

  const icss = lazyRequire('icss-utils') as Icss;
  const { icssImports, icssExports } = icss.extractICSS(root);
  const importedNames: ScopedNames['importedNames'] = [];
  const replacements: Table = Object.create(null);
  for (const [url, aliases] of Object.entries(icssImports)) {
    for (const [alias, name] of Object.entries(aliases)) {
      const value = importName(url, name);
      replacements[alias] = value;
      importedNames.push({ url, name, value });
    }
  }
  if (importedNames.length > 0) icss.replaceSymbols(root, replacements);
  const names = Object.entries(icssExports).map(([name, value]): [string, string] => [
    name,
    icss.replaceValueSymbols(value, replacements),
  ]);
  return { names: Object.fromEntries(names), importedNames };
}
