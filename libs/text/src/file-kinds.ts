import { extname } from 'node:path';

const STYLESHEET = /\.(?:css|less|s[ac]ss|styl)$/i;
const CSS_MODULE = /\.module\.(?:css|less|s[ac]ss|styl)$/i;
const DECLARATION_FILE = /\.d\.[cm]?ts$/;

export type Language = 'js' | 'ts' | 'tsx';

export function languageOf(path: string): Language {
  if (path.endsWith('.js')) return 'js';
  return /\.tsx$/i.test(path) ? 'tsx' : /\.[cm]?ts$/i.test(path) ? 'ts' : 'js';
}

export function hasScriptExtension(path: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx)$/i.test(path);
}

export function hasJsonExtension(path: string): boolean {
  return /\.json$/i.test(path);
}

/** Whether a file is read as text whatever the options are, so that the limit on a module's size holds for it. */
export function isAlwaysText(path: string): boolean {
  return hasScriptExtension(path) || hasJsonExtension(path) || extname(path) === '';
}

export function isStylesheet(path: string): boolean {
  return STYLESHEET.test(path);
}

export function isCssModule(path: string): boolean {
  return CSS_MODULE.test(path);
}

export function isDeclarationFile(path: string): boolean {
  return DECLARATION_FILE.test(path);
}
