import { GalvatronError, type ErrorDetails } from '../error.js';
import { knownScan } from '../scan/known-scans.js';
import type { Scan } from '../scan/scan.js';
import type { Scanner } from '../scan/scanner.js';
import { checkTextSize, decodeText, legacyEncodingWarning } from '../scan/text/decode.js';
import { formatOf, hasJsonExtension, hasScriptExtension, languageOf } from '../scan/text/file-kinds.js';
import { parseJson } from '../scan/text/json.js';
import type { TracedFile, TraceRecord } from '../trace-record.js';
import type { VinylFile } from '../vinyl-file.js';
import { recordOf } from './imports.js';

export interface SourceReader {
  plugin: string;
  scanner: Scanner;
  warn(warning: GalvatronError): void;
}

/** A buffered file as the plugins left it. Its format may no longer be the one that trace saw. */
export type Source = { file: VinylFile; record: TraceRecord; text: string } & (
  { format: 'json' | 'text'; scan?: undefined } | { format: Scan['format']; scan: Scan }
);

const CSS_MODULE = /\.module\.(?:css|less|s[ac]ss|styl)$/i;

export function readSource(file: VinylFile, reader: SourceReader): Source {
  const { plugin, warn } = reader;
  const contents = file.contents as Buffer;
  checkTextSize(contents.length, file.path, plugin);
  const known = knownScan(contents);
  const decoded = known ? { text: known.source, encoding: 'utf8' } : decodeText(contents);
  if (decoded.encoding === 'windows-1252') warn(legacyEncodingWarning(file.path, plugin));

  const record = recordOf(file);
  if (record.format === 'text') return { file, record, text: decoded.text, format: 'text' };
  // An engine ends a line at a lone CR, and the tools that make and join source maps do not.
  const text =
    file.sourceMap && decoded.text.includes('\r') ? decoded.text.replace(/\r(?!\n)/g, '\n') : decoded.text;
  if (!hasScriptExtension(file.path) && (record.format === 'json' || hasJsonExtension(file.path))) {
    parseJson(text, file.path, plugin);
    return { file, record, text, format: 'json' };
  }
  const scan = scanAsJavaScript(file, text, known, reader);
  warnOfCssModules(file, scan, reader);
  return { file, record, text, scan, format: formatOf(scan, record.relative, record.nodeModule === true) };
}

function scanAsJavaScript(
  file: VinylFile,
  source: string,
  known: Scan | undefined,
  { scanner, plugin }: SourceReader,
): Scan {
  const script = { path: file.path, source, language: 'js' } as const;
  const isTypeScript = languageOf(file.path) !== 'js';
  let scan: Scan;
  try {
    if (isTypeScript) scan = scanner.scanByParsing(script);
    else scan = known?.language === 'js' && known.source === source ? known : scanner.scan(script);
  } catch (cause) {
    if (!isTypeScript || !(cause instanceof GalvatronError) || cause.code !== 'SYNTAX_ERROR') throw cause;
    throw uncompiled('TypeScript', { plugin, file: file.path, cause });
  }
  if (scan.jsx !== undefined) throw uncompiled('JSX', { plugin, file: file.path, source, offset: scan.jsx });
  return scan;
}

function uncompiled(syntax: string, details: Omit<ErrorDetails, 'code'>): Error {
  const stage = details.plugin.replace('galvatron-', '');
  const reason = `This is still ${syntax}, which cannot run. Put a compiler, such as gulp-babel, between trace and ${stage}.`;
  return new GalvatronError(reason, { ...details, code: 'NOT_COMPILED' });
}

/** styles puts a CSS module's class names in place of its path. */
function warnOfCssModules(file: VinylFile, { source, requests }: Scan, { plugin, warn }: SourceReader): void {
  (file as Partial<TracedFile>).imports?.forEach(({ value, asset, kind }) => {
    if (!asset || kind === 'url' || !CSS_MODULE.test(value)) return;
    const reason = `'${value}' is a CSS module, but nothing gave it class names, so this import is only its path. Pipe the files through styles() first.`;
    const offset = requests.find(({ specifier }) => specifier === value)?.start;
    warn(new GalvatronError(reason, { plugin, code: 'NO_CLASS_NAMES', file: file.path, source, offset }));
  });
}
