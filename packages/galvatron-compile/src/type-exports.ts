import { hasScriptExtension, languageOf } from '@galvatron/core/scan';
import type { ParseResult, Program, StaticExportEntry } from 'oxc-parser';
import type { TransformContext } from '@galvatron/core';
import { isDeclarationFile } from '#libs/text';
import { declarationIn, isConstEnum, makesCode, namesOf } from './declarations.js';
import type { ParsedFiles } from './parsed-files.js';

/** The way to other files. It leads through trace, which then knows what a result depends on. */
export type ProjectFiles = Pick<TransformContext, 'resolve' | 'readFile'>;

/** `type` is whatever leaves no export in the compiled code. `absent` is a name that the file does not offer. */
type ExportKind = 'value' | 'type' | 'absent';

const PLAIN_VALUE =
  /^export (?:async |abstract )?(?:const enum|const|let|var|function|class|enum) ([\w$]+)/gm;

interface Exports {
  /** The names that a look at the text shows to be values. Most questions end here, with no parsing. */
  plain: Set<string>;
  text: string;
  entries?: StaticExportEntry[];
}

/** Tells which exports of other files are only types. tsc knows, but a compiler that sees one file cannot. */
export class TypeExports {
  readonly #files = new Map<string, Exports>();
  readonly #parsed: ParsedFiles;

  constructor(parsed: ParsedFiles) {
    this.#parsed = parsed;
  }

  isType(path: string, name: string, files: ProjectFiles): boolean {
    return this.#meaning(path, name, files, new Set()) === 'type';
  }

  #meaning(path: string, name: string, files: ProjectFiles, seen: Set<string>): ExportKind {
    if (seen.has(`${name} ${path}`)) return 'absent';
    seen.add(`${name} ${path}`);
    if (!hasScriptExtension(path)) return 'value';
    const isDeclaration = isDeclarationFile(path);
    const file = this.#exportsOf(path, files.readFile(path) ?? '');
    if (file.plain.has(name) && !isDeclaration) return 'value';

    const language = languageOf(path);
    const parsed = this.#parsed.get(path, file.text);
    const { module, errors } = parsed;
    // The names of CommonJS cannot be listed, and a missing one does no harm.
    if (errors.length > 0 || (!module.hasModuleSyntax && !isDeclaration)) return 'value';
    file.entries ??= module.staticExports.flatMap(({ entries }) => entries);

    const follow = (specifier: string, imported: string): ExportKind => {
      const target = files.resolve(specifier, path);
      return target === undefined ? 'value' : this.#meaning(target, imported, files, seen);
    };
    const named = file.entries.filter((entry) => exportedName(entry) === name);
    if (named.length > 0 && language === 'js') return 'value';
    const meanings = named.map((entry): ExportKind => {
      const { name: local } = entry.localName;
      const origin = originOf(entry, module);
      if (origin?.isType) return 'type';
      if (origin) return origin.name === null ? 'value' : follow(origin.specifier, origin.name);
      if (local === null) return entry.isType || isDeclaration ? 'type' : 'value';
      return localMeaning(parsed.program, local, isDeclaration);
    });
    if (meanings.length > 0) return strongest(meanings);

    const stars = name === 'default' ? [] : file.entries.filter((entry) => exportedName(entry) === null);
    const starred = strongest(
      stars.map((star) => {
        const meaning = follow(star.moduleRequest?.value ?? '', name);
        return star.isType && meaning === 'value' ? 'type' : meaning;
      }),
    );
    // The types of JavaScript are declared elsewhere, so a name that it lacks is taken for one of them.
    return starred === 'absent' && (language === 'js' || isDeclaration) ? 'type' : starred;
  }

  #exportsOf(path: string, text: string): Exports {
    const known = this.#files.get(path);
    if (known?.text === text) return known;
    const file = { text, plain: new Set(Array.from(text.matchAll(PLAIN_VALUE), ([, name = '']) => name)) };
    this.#files.set(path, file);
    return file;
  }
}

/** One name may be both a type and a value. */
function strongest(meanings: ExportKind[]): ExportKind {
  return meanings.includes('value') ? 'value' : meanings.includes('type') ? 'type' : 'absent';
}

/** Null for `export *`. */
function exportedName({ exportName }: StaticExportEntry): string | null {
  return exportName.kind === 'Default' ? 'default' : exportName.name;
}

/** Where an export comes from, if that is another file. A `name` of null is its whole namespace. */
function originOf(
  { moduleRequest, importName, localName, isType }: StaticExportEntry,
  { staticImports }: ParseResult['module'],
): { specifier: string; name: string | null; isType: boolean } | undefined {
  if (moduleRequest) return { specifier: moduleRequest.value, name: importName.name, isType };
  for (const { moduleRequest, entries } of staticImports) {
    const entry = entries.find((imported) => imported.localName.value === localName.name);
    if (!entry) continue;
    const name = entry.importName.kind === 'Default' ? 'default' : entry.importName.name;
    return { specifier: moduleRequest.value, name, isType: entry.isType };
  }
  return undefined;
}

function localMeaning(program: Program, name: string, isDeclaration: boolean): ExportKind {
  const declarations = program.body.map(declarationIn).filter((node) => namesOf(node).includes(name));
  const isValue = declarations.some((node) => isConstEnum(node) || (!isDeclaration && makesCode(node)));
  return isValue || declarations.length === 0 ? 'value' : 'type';
}
