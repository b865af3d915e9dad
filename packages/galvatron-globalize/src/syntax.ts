import { compiles, type ModuleSyntax, type Scan, type Scanner } from '@galvatron/core/scan';
import { isInstalled, type TraceRecord } from '@galvatron/core';

/** Past this much text to compile, one parse is cheaper than asking V8 about each exported name. */
const MOST_TEXT = 1_000_000;

/**
 * Throws for a syntax error in one of the project's own files. V8 clears nearly all of them without a tree.
 * The parser has the last word on the rest, so syntax that is newer than the running Node passes.
 */
export function checkSyntax(
  path: string,
  record: TraceRecord,
  scan: Scan,
  format: Scan['format'],
  scanner: Scanner,
): void {
  if (isInstalled(record)) return;
  const isModule = format === 'esm';
  if (isModule ? isSoundModule(scan) : compiles(scan, { before: '', after: '' })) return;
  scanner.checkSyntax({ path, source: scan.source, language: 'js' }, isModule ? 'module' : 'commonjs');
}

function isSoundModule(scan: Scan): boolean {
  const { imports = [], exports = [] }: Partial<ModuleSyntax> = scan.module ?? {};
  const imported = imports.flatMap(({ bindings }) => bindings.map(({ name }) => name));
  const exported = [...exports, ...imports.flatMap(({ reexports }) => reexports)].map(({ name }) => name);
  if (new Set(exported).size < exported.length || !compilesAsModule(scan, imported)) return false;

  // Only a list can export a name that nothing declares. A name is declared if declaring it again is an error.
  const listed = exports.flatMap(({ local, listed }) =>
    listed && local && !imported.includes(local) ? local : [],
  );
  return (
    listed.length * scan.source.length < MOST_TEXT && listed.every((name) => !compilesAsModule(scan, [name]))
  );
}

/** A block in a static block has a module's rules: it is strict, has no `return`, and declares each function once. */
function compilesAsModule(scan: Scan, declared: string[]): boolean {
  const declaration = declared.length > 0 ? `let ${declared.join()};` : '';
  return compiles(scan, { before: `(class{static{{${declaration}`, after: '}}})' });
}
