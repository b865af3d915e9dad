import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { GalvatronError, type ErrorDetails, type TraceRecord, type VinylFile } from '#contracts';
import type { MaybeTraced } from '#libs/graph';
import { formatOf, knownScan, shimmedScan, type Scan, type Scanner } from '#libs/scan';
import {
  checkTextSize,
  decodeText,
  hasJsonExtension,
  hasScriptExtension,
  languageOf,
  legacyEncodingWarning,
  parseJson,
  isCssModule,
} from '#libs/text';
import { withMatches } from './computed.js';
import { recordOf } from './imports.js';

export interface SourceReader {
  plugin: string;
  scanner: Scanner;
  warn(warning: GalvatronError): void;
}

/** A buffered file as the plugins left it. Its format may no longer be the one that trace saw. */
export type Source = { file: MaybeTraced; record: TraceRecord; text: string } & (
  { format: 'json' | 'text'; scan?: undefined } | { format: Scan['format']; scan: Scan }
);

export type Script = Extract<Source, { scan: Scan }>;

const COMPONENT = /\.(?:vue|svelte|coffee)$/i;
const TOP_LEVEL_REQUIRE = /^(?:(?:var|const) \w+ = )?(?:__\w+\()?require\("[^"]*"/gm;

export function readSource(file: MaybeTraced, reader: SourceReader): Source {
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
  const { shim } = record;
  const own = scanAsJavaScript(file, text, known, reader);
  if (!('trace' in file)) checkNotCompiledLate(file, own, plugin);
  const shimmed = shim
    ? shimmedScan(own, shim, { ...reader, path: file.path, included: record.included })
    : own;
  const scan = withMatches(shimmed, file.imports);
  warnOfPaths(file, scan, reader);
  const format = shim ? scan.format : formatOf(scan, record.relative, record.nodeModule === true);
  return { file, record, text, scan, format };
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
  const reason = `This is still ${syntax}, which cannot run. Pass \`transform: compile()\` to trace, or put a compiler, such as gulp-babel, between trace and ${stage}.`;
  return new GalvatronError(reason, { ...details, code: 'NOT_COMPILED' });
}

/** gulp-typescript makes new files, without what trace found. Their imports would fail with advice that does not help. */
function checkNotCompiledLate({ path }: VinylFile, { source, requests }: Scan, plugin: string): void {
  const request = requests.find(
    ({ kind, optional, specifier }) =>
      !optional && (kind === 'import' || isCompiledImport(source, specifier)),
  );
  if (!request || !path.endsWith('.js')) return;
  const stem = path.slice(0, -'.js'.length);
  const original = [`${stem}.ts`, `${stem}.tsx`].find((candidate) => existsSync(candidate));
  if (!original) return;
  const reason = `'${request.specifier}' is imported here, but this file was never traced. It seems to be made from ${basename(original)} by a plugin such as gulp-typescript, which drops what trace found. Remove that plugin, and pass \`transform: compile()\` to trace.`;
  throw new GalvatronError(reason, {
    plugin,
    code: 'UNTRACED_IMPORT',
    file: path,
    source,
    offset: request.start,
  });
}

/** tsc writes an `import` as a `require` at the top level, where no condition can keep it from running. */
function isCompiledImport(source: string, specifier: string): boolean {
  return source.match(TOP_LEVEL_REQUIRE)?.some((line) => line.endsWith(`"${specifier}"`)) ?? false;
}

/** An import that gives only a path, where its author must have expected more. */
function warnOfPaths(file: MaybeTraced, { source, requests }: Scan, { plugin, warn }: SourceReader): void {
  file.imports?.forEach(({ value, asset, kind }) => {
    if (!asset || kind === 'url') return;
    const complain = (code: string, reason: string): void => {
      const offset = requests.find(({ specifier }) => specifier === value)?.start;
      warn(new GalvatronError(reason, { plugin, code, file: file.path, source, offset }));
    };
    // styles puts a CSS module's class names in place of its path.
    if (isCssModule(value))
      complain(
        'NO_CLASS_NAMES',
        `'${value}' is a CSS module, but nothing gave it class names, so this import is only its path. It must reach styles() as CSS.`,
      );
    if (COMPONENT.test(value))
      complain(
        'NOT_COMPILED',
        `'${value}' is only copied, so this import is its path. Run its own compiler in trace's \`transform\`, and add .js to its path there. Import the styles that it gives from a file made with \`context.addFile\`. Galvatron's docs/compilers.md has recipes for Vue and Svelte.`,
      );
  });
}
