import { NeedsParser, type LexedExport, type LexedImport } from './lexer.js';
import type { Binding, ModuleSyntax, StaticImport } from '../scan.js';
import { DECLARES, Tokens } from './tokens.js';

/**
 * Reads the import and export statements that the lexer found. It tells where they are, but not
 * what their clauses bind. `emptyExports` are the starts of `export {}`, which it does not report.
 */
export function readModuleSyntax(
  source: string,
  imports: LexedImport[],
  exports: readonly LexedExport[],
  emptyExports: number[],
): ModuleSyntax {
  const module: ModuleSyntax = { imports: [], exports: [], text: [], async: false };
  imports.forEach((lexed) => {
    module.imports.push(readPlainImport(source, lexed) ?? readImport(source, lexed));
    module.text.push({ role: 'statement', start: lexed.importStart, end: lexed.importEnd });
  });

  const statements = new Map<number, string[]>();
  emptyExports.forEach((start) => statements.set(start, []));
  exports.forEach(({ exportStart, name = '', typeOnly }) => {
    if (typeOnly) throw new NeedsParser('A type is exported.');
    const names = statements.get(exportStart);
    if (names) names.push(name);
    else statements.set(exportStart, [name]);
  });
  imports.forEach(({ importStart }) => statements.delete(importStart));
  statements.forEach((names, start) => readExport(new Tokens(source, start), names, module));
  return module;
}

const NAME = String.raw`([A-Za-z_$][\w$]*)`;
const PLAIN_IMPORT = new RegExp(
  `(?:import ${NAME}|(?:im|ex)port \\{ ${NAME}(?: as ${NAME})? \\}) from `,
  'y',
);

/** Most statements take one name, as in `import a from` or `export { a as b } from`, and need no reading by tokens. */
function readPlainImport(source: string, lexed: LexedImport): StaticImport | undefined {
  PLAIN_IMPORT.lastIndex = lexed.importStart;
  const match = PLAIN_IMPORT.exec(source);
  if (!match || PLAIN_IMPORT.lastIndex !== lexed.start - 1 || lexed.phase || lexed.typeOnly) return undefined;
  const listed = match[2];
  const binding = listed
    ? { imported: listed, start: match.index + 'import { '.length, name: match[3] ?? listed }
    : { imported: 'default', start: match.index + 'import '.length, name: match[1] ?? '' };
  return statementOf(source, lexed, [binding], false);
}

function statementOf(source: string, lexed: LexedImport, names: Binding[], star: boolean): StaticImport {
  const isExport = source.startsWith('export', lexed.importStart);
  const specifier = lexed.specifier ?? '';
  return {
    specifier,
    start: lexed.start - 1,
    bindings: isExport ? [] : names,
    reexports: isExport ? names : [],
    star,
  };
}

function readImport(source: string, lexed: LexedImport): StaticImport {
  if (lexed.phase || lexed.typeOnly) throw new NeedsParser('The import has a phase or is a type.');
  const tokens = new Tokens(source, lexed.importStart);
  const isExport = tokens.next() === 'export';
  const names: Binding[] = [];
  let star = false;

  if (!isExport && tokens.atIdentifier()) {
    names.push({ imported: 'default', start: tokens.start, name: tokens.next() });
    tokens.accept(',');
  }
  if (tokens.accept('*')) {
    if (tokens.accept('as')) names.push({ imported: null, start: tokens.start, name: tokens.name() });
    else star = true;
  } else if (tokens.text === '{') {
    readList(tokens, names);
  }
  if (tokens.text === 'from') tokens.next();
  if (tokens.start !== lexed.start - 1 || (star && !isExport))
    throw new NeedsParser('The clause is not understood.');
  return statementOf(source, lexed, names, star);
}

/** Reads `{ a, b as c }`. */
function readList(tokens: Tokens, names: Binding[]): void {
  tokens.expect('{');
  while (tokens.text !== '}') {
    const { start } = tokens;
    const imported = tokens.name();
    names.push({ imported, start, name: tokens.accept('as') ? tokens.name() : imported });
    if (!tokens.accept(',')) break;
  }
  tokens.expect('}');
}

function readExport(tokens: Tokens, lexedNames: string[], module: ModuleSyntax): void {
  const { start } = tokens;
  tokens.expect('export');

  if (tokens.text === '{') {
    const list: Binding[] = [];
    readList(tokens, list);
    for (const { imported, name } of list) module.exports.push({ name, local: imported, listed: true });
    module.text.push({ role: 'statement', start, end: tokens.previousEnd });
    return;
  }

  const isDefault = tokens.accept('default');
  const end = tokens.previousEnd;
  if (!isDefault && DECLARES.test(tokens.text)) {
    const declared = tokens.next() === 'const' ? 'const' : undefined;
    if (tokens.identifier() !== lexedNames[0] || lexedNames.length > 1) {
      throw new NeedsParser('The declaration has several names.');
    }
    module.exports.push({ name: lexedNames[0], local: lexedNames[0], declared });
    module.text.push({ role: 'keyword', start, end });
    return;
  }

  const keyword = readDeclarationKeyword(tokens);
  if (keyword) {
    const isNamed = tokens.atIdentifier() && tokens.text !== 'extends';
    const local = isNamed ? tokens.text : null;
    const declared = keyword === 'function' ? keyword : undefined;
    module.exports.push({ name: isDefault ? 'default' : tokens.text, local, declared });
    module.text.push({ role: 'keyword', start, end });
    if (!isNamed) module.text.push({ role: 'name', start: tokens.previousEnd, end: tokens.previousEnd });
  } else if (isDefault) {
    module.exports.push({ name: 'default', local: null, declared: 'const' });
    module.text.push({ role: 'default', start, end });
  } else {
    throw new NeedsParser('The export is not understood.');
  }
}

function readDeclarationKeyword(tokens: Tokens): 'class' | 'function' | undefined {
  if (tokens.text === '@') throw new NeedsParser('A class is decorated.');
  if (tokens.accept('class')) return 'class';
  if (tokens.accept('async') && tokens.followsLineBreak()) return undefined;
  if (!tokens.accept('function')) return undefined;
  tokens.accept('*');
  return 'function';
}
