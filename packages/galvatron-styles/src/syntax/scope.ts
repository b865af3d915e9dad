import { createHash } from 'node:crypto';
import type { AcceptedPlugin, Root } from 'postcss';
import { lazyRequire, library } from '#libs/lazy';

/** Gives a class or a `@value` of the module at `url`. */
export type Borrow = (url: string, name: string) => string;

export interface Scoped {
  /** What the module's importers get. */
  names: Record<string, string>;
  borrowed: { url: string; name: string; value: string }[];
}

type Table = Record<string, string>;

interface Icss {
  extractICSS(root: Root): { icssImports: Record<string, Table>; icssExports: Table };
  replaceSymbols(root: Root, replacements: Table): void;
  replaceValueSymbols(value: string, replacements: Table): string;
}

/** Makes the names in a CSS module its own, with the plugins that webpack and Vite use for it. */
export function scopeNames(root: Root, id: string, borrow: Borrow): Scoped {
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
  const borrowed: Scoped['borrowed'] = [];
  const replacements: Table = Object.create(null) as Table;
  for (const [url, aliases] of Object.entries(icssImports)) {
    for (const [alias, name] of Object.entries(aliases)) {
      const value = borrow(url, name);
      replacements[alias] = value;
      borrowed.push({ url, name, value });
    }
  }
  if (borrowed.length > 0) icss.replaceSymbols(root, replacements);
  const names = Object.entries(icssExports).map(([name, value]) => [
    name,
    icss.replaceValueSymbols(value, replacements),
  ]);
  return { names: Object.fromEntries(names) as Table, borrowed };
}
