import type { Page } from '../read/page.js';

/**
 * A classic script cannot import from a URL, so such a bundle asks the host's `require` for those modules.
 * This gives the script that imports them through the page's import map, and answers. It is empty if there are none.
 */
export function hostScript(page: Page, externals: string[], attributes: string): string[] {
  const specifiers = externals.filter((specifier) => isInImportMap(specifier, page));
  if (specifiers.length === 0) return [];
  const imports = specifiers.map((specifier, index) => `import * as m${index} from ${literal(specifier)};`);
  const pairs = specifiers.map((specifier, index) => `[${literal(specifier)},m${index}]`);
  const answer =
    'self.require=(id,...rest)=>modules.has(id)?{__esModule:true,...modules.get(id)}:outer(id,...rest);';
  const code = `${imports.join('')}const modules=new Map([${pairs.join()}]),outer=self.require;${answer}Object.assign(self.require,outer)`;
  return [`<script type="module"${attributes}>${code}</script>`];
}

export function isInImportMap(specifier: string, { importMap }: Page): boolean {
  return importMap.some(
    ({ specifier: key }) => key === specifier || (key.endsWith('/') && specifier.startsWith(key)),
  );
}

/** In ASCII, which every encoding has, and with no `<` that could end the script. */
function literal(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -;=-~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
