import { extname } from 'node:path';
import type { OutputRecord, TracedFile, VinylFile } from '@galvatron/core';
import type { Problem } from './errors.js';

/** A file from trace, or from a plain `gulp.src`, with the properties that styles may add. */
export interface StreamFile extends VinylFile, Partial<Pick<TracedFile, 'trace' | 'imports'>> {
  output?: OutputRecord;
  namedByStylesheet?: true;
  isManifest?: true;
  revOrigPath?: string;
  revOrigBase?: string;
  revHash?: string;
}

const COMPILERS = new Map([
  ['.scss', ['Sass', 'gulp-sass', 'sass()']],
  ['.sass', ['Sass', 'gulp-sass', 'sass()']],
  ['.less', ['Less', 'gulp-less', 'less()']],
  ['.styl', ['Stylus', 'gulp-stylus', 'stylus()']],
]);

export const CSS_FILE = /\.css$/i;
const COMPILED_FILE = /\.(?:s[ac]ss|less|styl)$/i;

/** Whether the file will be written as it is. A module, even one of text, ends up inside a script. */
export function isAsset(file: StreamFile): boolean {
  return (file.trace === undefined || file.trace.format === 'asset') && !file.isNull();
}

export function isSheet(file: StreamFile): boolean {
  return isAsset(file) && CSS_FILE.test(file.path);
}

/** A source map that a plugin made by cloning a script still has the script's record. */
export function isScriptEntry({ trace, path }: StreamFile): boolean {
  return trace?.entry === true && trace.format !== 'asset' && !path.endsWith('.map');
}

/** Without trace, each sheet is an entry. */
export function isSheetEntry(file: StreamFile): boolean {
  return isSheet(file) && (file.trace?.entry ?? true);
}

export function isModuleName(path: string): boolean {
  return /\.module\.\w+$/i.test(path);
}

export function needsCompiler(path: string): boolean {
  return COMPILED_FILE.test(path);
}

/** Where the file was read from, before any plugin renamed it. */
export function sourceOf(file: StreamFile): string {
  return file.trace?.path ?? file.history?.[0] ?? file.path;
}

/** For a file in the stream. */
export function notCompiled(path: string): Problem {
  const extension = extname(path).toLowerCase();
  const [language, plugin, call] = COMPILERS.get(extension) ?? [];
  return {
    code: 'NOT_COMPILED',
    reason:
      `Browsers cannot read ${language}, and nothing has compiled this file. Compile it first and import the ` +
      `.css file, or in a gulpfile put ${plugin} before styles: .pipe(gulpIf('*${extension}', ${call}))`,
  };
}

/** For a file that only a sheet names, and that no plugin before styles can have seen. */
export function notInStream(path: string): string {
  const extension = extname(path).toLowerCase();
  const [language, plugin, call] = COMPILERS.get(extension) ?? [];
  return (
    `Browsers cannot read ${language}, and ${path} is not in the stream, so ${plugin} before styles never sees it. ` +
    `Import it from a script too, or give styles { transformImported: () => gulpIf('*${extension}', ${call}) }`
  );
}
