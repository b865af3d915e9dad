import { join } from 'node:path';
import { namesIn } from '#libs/resolve';
import type { ListedFiles } from './listed-files.js';
import { isScript } from './loaded-files.js';
import { dialectOf, type StylesheetImports } from '#libs/stylesheets';
import type { ListingAdvice, Dependencies } from './types.js';

const NEEDS_CONFIG: ListingAdvice = {
  reason: "It uses Tailwind's config, and the cache cannot tell which file that is",
  toList: "the config, such as ['tailwind.config.js']",
};

const NEEDS_TEMPLATES: ListingAdvice = {
  reason: "Tailwind builds it from the project's templates, and the cache cannot tell which they are",
  toList: "the config and a glob of the templates, such as ['tailwind.config.js', 'src/**/*.html']",
};

/**
 * The scripts that may be Tailwind's config, if the stylesheets of one compilation use it. The plugin can be given
 * any config, and that config can name any templates, so the user has to list them. `@config` names one too, which
 * is then among the `imported` files.
 */
export function tailwindConfigs(
  sheets: Map<string, StylesheetImports>,
  imported: string[],
  listed: ListedFiles,
): Dependencies {
  const ownFunctions = new Set([...sheets.values()].flatMap(({ defines }) => [...defines]));
  const sheetThat = (test: (imports: StylesheetImports) => boolean): string | undefined =>
    [...sheets].find(([, imports]) => test(imports))?.[0];
  const usesTemplates = sheetThat(({ tailwind }) => tailwind === 'templates');
  const usesConfig = sheetThat(
    ({ tailwind, calls }) => tailwind !== undefined || [...calls].some((name) => !ownFunctions.has(name)),
  );
  if (!usesConfig) return [];

  const scripts = [...imported, ...listed.files].filter(isScript);
  if (usesTemplates && listed.globMatches.every(dialectOf))
    return { file: usesTemplates, notice: NEEDS_TEMPLATES };
  if (!usesTemplates && scripts.length === 0) return { file: usesConfig, notice: NEEDS_CONFIG };
  const defaultConfigs = namesIn(process.cwd()).filter((name) => name.startsWith('tailwind.config.'));
  return [...scripts, ...defaultConfigs.map((name) => join(process.cwd(), name))];
}
