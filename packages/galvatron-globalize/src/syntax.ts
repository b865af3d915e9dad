import {
  compiles,
  declaredExports,
  importedNames,
  isSound,
  rulesFor,
  type Scan,
  type Scanner,
} from '@galvatron/core/scan';
import { GalvatronError, isInstalled, type TraceRecord } from '@galvatron/core';

/** Past this much text to compile, one parse is cheaper than asking V8 about each exported name. */
const MOST_TEXT = 1_000_000;
const DECLARATION = /\n(?:class|const|let|var|(?:async )?function) ([\w$]+)(?=[ (;])/g;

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
  if (isSound(scan, isModule) && (!isModule || hasSoundExports(scan))) return;
  const { source } = scan;
  try {
    scanner.checkSyntax({ path, source, language: 'js' }, isModule ? 'module' : 'commonjs');
  } catch (error) {
    if (!(error instanceof GalvatronError) || error.code !== 'SYNTAX_ERROR') throw error;
    const reason = `${error.reason.replace(/\.$/, '')}. If a later plugin fills this in, give globalize \`checkSyntax: false\`.`;
    throw Object.assign(error, { reason, message: error.message.replace(error.reason, () => reason) });
  }
}

function hasSoundExports(scan: Scan): boolean {
  const exported = declaredExports(scan.module);
  if (new Set(exported).size < exported.length) return false;

  // Only a list can export a name that nothing declares. A name is declared if declaring it again is an error.
  const listed = (scan.module?.exports ?? []).flatMap(({ local, listed }) => (listed && local ? local : []));
  if (listed.length === 0) return true;
  const declared = plainlyDeclared(scan);
  const unconfirmed = listed.filter((name) => !declared.has(name));
  return (
    unconfirmed.length * scan.source.length < MOST_TEXT &&
    unconfirmed.every((name) => !compiles(scan, rulesFor(true, [name])))
  );
}

/** The imports, and what is declared at the start of a line that is in no comment. */
function plainlyDeclared(scan: Scan): Set<string> {
  const { source } = scan;
  const names = new Set(importedNames(scan));
  let isInComment = false;
  let from = 0;
  for (const { index, 1: name = '' } of source.matchAll(DECLARATION)) {
    const between = source.slice(from, index);
    const open = between.lastIndexOf('/*');
    const close = between.lastIndexOf('*/');
    if (open !== close) isInComment = open > close;
    if (!isInComment) names.add(name);
    from = index;
  }
  return names;
}
