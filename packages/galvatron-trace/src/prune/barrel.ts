import { applyRewrite, replace, spellName } from '@galvatron/core/bundle';
import { importType, type ModuleText, type Scan, type StaticImport } from '@galvatron/core/scan';

/** One `import` or `export … from` statement of a barrel. */
export interface BarrelLine {
  statement: StaticImport;
  /** From each name that the barrel exports through it, to the name in its target, or null for the namespace. */
  names: Map<string, string | null>;
}

/** Comments, semicolons and directives such as `'use client'`. */
const NO_CODE = /(?:[\s;]+|\/\/.*|\/\*[^]*?\*\/|'use [\w ]+'|"use [\w ]+")*/y;
const MAY_MARK_TYPE = /\btype\b/;

/** The lines of a module that only passes on the exports of others, or undefined if it has code of its own. */
export function barrelLines(scan: Scan | undefined): BarrelLine[] | undefined {
  if (!scan?.module || scan.module.imports.length === 0) return undefined;
  const { imports, exports, text } = scan.module;
  if (!text.every(({ role }) => role === 'statement')) return undefined;
  // A line that is written again would lose TypeScript's `type`, and one with attributes means another module.
  if (scan.language !== 'js' && MAY_MARK_TYPE.test(scan.source)) return undefined;
  if (imports.some(({ start }) => importType(scan.source, { kind: 'import', start }))) return undefined;
  if (hasCode(scan.source, text)) return undefined;

  const variables = new Map<string, [BarrelLine, string | null]>();
  const lines = imports.map((statement) => {
    const line: BarrelLine = { statement, names: new Map() };
    statement.reexports.forEach(({ name, imported }) => line.names.set(name, imported));
    statement.bindings.forEach(({ name, imported }) => variables.set(name, [line, imported]));
    return line;
  });
  for (const { name, local } of exports) {
    const [line, imported = null] = variables.get(local ?? '') ?? [];
    if (!line) return undefined;
    line.names.set(name, imported);
  }
  return lines;
}

function hasCode(source: string, statements: ModuleText[]): boolean {
  let offset = 0;
  const isEmptyUpTo = (end: number): boolean => {
    NO_CODE.lastIndex = offset;
    return NO_CODE.test(source) && NO_CODE.lastIndex >= end;
  };
  for (const { start, end } of inSourceOrder(statements)) {
    if (!isEmptyUpTo(start)) return true;
    offset = end;
  }
  return !isEmptyUpTo(source.length);
}

/** The barrel with only these lines, each exporting only these names. Lines keep their numbers. */
export function narrowedSource({ source, module }: Scan, kept: BarrelLine[]): string {
  const lines = kept.toSorted((a, b) => b.statement.start - a.statement.start);
  const edits = inSourceOrder(module?.text ?? []).map(({ start, end }) => {
    const line = (lines.at(-1)?.statement.start ?? end) < end ? lines.pop() : undefined;
    const from =
      line &&
      source
        .slice(line.statement.start, end)
        .replace(/\s*\n\s*/g, ' ')
        .replace(/;?$/, ';');
    // The lexer leaves the semicolon out of a statement.
    return replace(source, start, source[end] === ';' ? end + 1 : end, line ? write(line, from ?? '') : '');
  });
  return applyRewrite(source, { head: '', edits, tail: kept.length > 0 ? '' : '\nexport {};\n' });
}

function write({ statement, names }: BarrelLine, from: string): string {
  const listed: string[] = [];
  const clauses = statement.star ? ['*'] : [];
  for (const [name, imported] of names) {
    if (imported === null) clauses.push(`* as ${spellName(name)}`);
    else listed.push(imported === name ? spellName(name) : `${spellName(imported)} as ${spellName(name)}`);
  }
  if (listed.length > 0) clauses.push(`{ ${listed.sort().join(', ')} }`);
  return clauses.map((clause) => `export ${clause} from ${from}`).join(' ') || `import ${from}`;
}

function inSourceOrder(statements: ModuleText[]): ModuleText[] {
  return statements.toSorted((a, b) => a.start - b.start);
}
