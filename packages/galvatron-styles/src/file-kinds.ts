import { extname } from 'node:path';
import type { TracedFile, VinylFile } from '@galvatron/core';
import type { Problem } from './errors.js';

/** A file from trace, or from a plain `gulp.src`, with the properties that styles may add. */
export interface StreamFile extends VinylFile, Partial<Pick<TracedFile, 'trace' | 'imports'>> {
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

/** Whether the file will be written as it is. A module, even one of text, ends up inside a script. */
export function isAsset(file: StreamFile): boolean {
  return !file.isNull() && (file.trace === undefined || file.trace.format === 'asset');
}

export function isSheet(file: StreamFile): boolean {
  return isAsset(file) && /\.css$/i.test(file.path);
}

export function isModuleName(path: string): boolean {
  return /\.module\.\w+$/i.test(path);
}

export function needsCompiler(path: string): boolean {
  return COMPILERS.has(extname(path).toLowerCase());
}

/** Where the file was read from, before any plugin renamed it. */
export function sourceOf(file: StreamFile): string {
  return file.trace?.path ?? file.history?.[0] ?? file.path;
}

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
