import { GalvatronError, type TraceRecord, type VinylFile } from '@galvatron/core';
import {
  checkTextSize,
  decodeText,
  formatOf,
  hasJsonExtension,
  hasScriptExtension,
  knownScan,
  languageOf,
  legacyEncodingWarning,
  parseJson,
  type Scan,
  type Scanner,
} from '@galvatron/core/scan';
import { defineData, defineScript, REGISTRATION } from './definition.js';
import { applyRewrite, mapRewrite, type Rewrite } from './edits.js';
import { startCode } from './entry.js';
import { globalizeError, PLUGIN } from './errors.js';
import { literal } from './literal.js';
import type { GlobalizeOptions } from './options.js';
import { checkSyntax } from './syntax.js';
import { recordOf, Unit } from './unit.js';

export interface Context {
  options: GlobalizeOptions;
  scanner: Scanner;
  warn(warning: GalvatronError): void;
}

/** Rewrites a buffered script, JSON or text file in place. */
export function globalizeFile(file: VinylFile, { options, scanner, warn }: Context): void {
  const contents = file.contents as Buffer;
  checkTextSize(contents.length, file.path, PLUGIN);
  const known = knownScan(contents);
  const { text, encoding } = known ? { text: known.source, encoding: 'utf8' } : decodeText(contents);
  if (text.startsWith(REGISTRATION)) return;
  if (encoding === 'windows-1252') warn(legacyEncodingWarning(file.path, PLUGIN));

  const record = recordOf(file);
  // An engine ends a line at a lone CR, and the tools that make and join source maps do not.
  const source = file.sourceMap && record.format !== 'text' ? text.replace(/\r(?!\n)/g, '\n') : text;
  const expression = dataExpression(file, record, source);
  let scan: Scan | undefined;
  let rewrite: Rewrite;
  if (expression === undefined) {
    scan = scanAsJavaScript(file, source, known, scanner);
    const format = formatOf(scan, record.relative, record.nodeModule === true);
    checkSyntax(file.path, record, scan, format, scanner);
    rewrite = defineScript(new Unit(file, record, scan, scanner), format);
  } else {
    rewrite = defineData(record.id, source, expression);
  }
  if (record.entry) rewrite.tail += startCode(record, scan, options);

  if (file.sourceMap) file.sourceMap = mapRewrite(source, rewrite, file.sourceMap, record.relative);
  file.contents = Buffer.from(applyRewrite(source, rewrite));
}

function dataExpression({ path }: VinylFile, { format }: TraceRecord, source: string): string | undefined {
  if (format === 'text') return literal(source);
  if (hasScriptExtension(path) || (format !== 'json' && !hasJsonExtension(path))) return undefined;
  parseJson(source, path, PLUGIN);
  // An object literal would treat a `__proto__` key differently.
  return `JSON.parse(${literal(source.trim() || '{}')})`;
}

function scanAsJavaScript(file: VinylFile, source: string, known: Scan | undefined, scanner: Scanner): Scan {
  const script = { path: file.path, source, language: 'js' } as const;
  const isTypeScript = languageOf(file.path) !== 'js';
  let scan: Scan;
  try {
    scan = isTypeScript
      ? scanner.scanByParsing(script)
      : known?.language === 'js' && known.source === source
        ? known
        : scanner.scan(script);
  } catch (cause) {
    if (!isTypeScript || !(cause instanceof GalvatronError) || cause.code !== 'SYNTAX_ERROR') throw cause;
    throw uncompiled('TypeScript', { file: file.path, cause });
  }
  if (scan.jsx !== undefined) throw uncompiled('JSX', { file: file.path, source, offset: scan.jsx });
  return scan;
}

function uncompiled(syntax: string, details: Parameters<typeof globalizeError>[2]): Error {
  const reason = `This is still ${syntax}, which cannot run. Put a compiler, such as gulp-babel, between trace and globalize.`;
  return globalizeError('NOT_COMPILED', reason, details);
}
