import type { VinylFile } from '@galvatron/core';
import {
  applyRewrite,
  literal,
  mapRewrite,
  pathToBase,
  readSource,
  type Rewrite,
  type Source,
  type SourceReader,
} from '@galvatron/core/bundle';
import { lazyRequire } from '#libs/lazy';
import { REGISTRATION } from '#libs/globalized';
import type { Buffered } from '#libs/text';
import { defineData, defineScript } from './definition.js';
import { startCode } from './entry.js';
import type { LastResults } from './memory.js';
import type { GlobalizeOptions } from './options.js';
import { checkSyntax } from './syntax.js';
import { ModuleScript } from './module-script.js';

export interface Context extends SourceReader {
  options: GlobalizeOptions;
  lastResults: LastResults | undefined;
}

/** Rewrites a buffered script, JSON or text file in place. */
export function globalizeFile(file: Buffered, context: Context): void {
  if (file.contents.toString('latin1', 0, REGISTRATION.length) === REGISTRATION) return;
  const { options, lastResults } = context;
  const { output = '', name, format, checkSyntax: isChecked = true } = options;
  const toBase = pathToBase(typeof output === 'function' ? output(file) : output) || './';
  if (!lastResults) return rewriteFile(file, toBase, context);

  // A file with a warning is not kept, so that each build repeats the warning.
  lastResults.reuseOr(file, `${name} ${format} ${isChecked} ${toBase}`, () => {
    let hasWarned = false;
    rewriteFile(file, toBase, {
      ...context,
      warn(warning) {
        hasWarned = true;
        context.warn(warning);
      },
    });
    return !hasWarned;
  });
}

function rewriteFile(file: VinylFile, toBase: string, context: Context): void {
  const source = readSource(file, context);
  const { record, text, scan } = source;
  const rewrite = define(source, toBase, context);
  if (record.entry) rewrite.tail += startCode(record, scan, context.options);

  if (file.sourceMap)
    file.sourceMap = mapRewrite(text, rewrite, file.sourceMap, record.relative, lazyRequire);
  file.contents = Buffer.from(applyRewrite(text, rewrite));
}

function define(
  { file, record, text, format, scan }: Source,
  toBase: string,
  { scanner, options }: Context,
): Rewrite {
  if (scan) {
    if (options.checkSyntax !== false) checkSyntax(file.path, record, scan, format, scanner);
    const place = { toBase, isModule: options.format === 'esm' };
    return defineScript(new ModuleScript(file, record, scan, scanner, place), format);
  }
  // An object literal would treat a `__proto__` key differently.
  const value = format === 'text' ? literal(text) : `JSON.parse(${literal(text.trim() || '{}')})`;
  return defineData(record, text, value);
}
