import { dirname, isAbsolute, relative } from 'node:path';
import { isMarkedType, isTypeSyntax, walk } from '@galvatron/core/scan';
import type {
  ExportSpecifier,
  ImportDeclarationSpecifier,
  Node,
  Program,
  Span,
  StringLiteral,
} from 'oxc-parser';
import { toPosix } from '#libs/paths';
import { isDeclarationFile } from '#libs/text';
import { declarationIn, isConstEnum } from './declarations.js';
import { mayNeedErasing } from './may-need-erasing.js';
import type { Project } from './project.js';
import { isVariable, nameOf } from './syntax-tree.js';

interface Edit extends Span {
  text: string;
}

const COMMA = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*,/y;

/**
 * Does what tsc does by looking at other files: it blanks the types that a file passes on without the word `type`.
 * tsc also copies in the values of a const enum that is only declared. Here that becomes a real enum.
 */
export function eraseTypes(path: string, source: string, project: Project): string {
  const isDeclaration = isDeclarationFile(path);
  if (!isDeclaration && !mayNeedErasing(source, project)) return source;
  const { program, errors } = project.parsed.get(path, source);
  // The compiler reports them.
  if (errors.length > 0) return source;

  const eraser = new TypeEraser(path, source, program, project);
  program.body.forEach((statement) =>
    isDeclaration ? eraser.inDeclarations(statement) : eraser.inCode(statement),
  );
  return eraser.result();
}

class TypeEraser {
  readonly #path: string;
  readonly #source: string;
  readonly #program: Program;
  readonly #project: Project;
  readonly #edits: Edit[] = [];
  /** Statements to add at the end, where they move no other code. */
  readonly #added = new Set<string>();
  #values: Set<string> | undefined;

  constructor(path: string, source: string, program: Program, project: Project) {
    this.#path = path;
    this.#source = source;
    this.#program = program;
    this.#project = project;
  }

  inCode(statement: Node): void {
    const declaration = declarationIn(statement);
    if (isConstEnum(declaration) && declaration.declare) {
      this.#blank({ start: declaration.start, end: declaration.start + 'declare'.length });
    }
    if (
      statement.type === 'ImportExpression' ||
      !('source' in statement) ||
      !statement.source ||
      isMarkedType(statement)
    )
      return;
    // With `type: 'text'` the names are not those that the file exports.
    if ('attributes' in statement && statement.attributes.length > 0) return;
    this.#inImport(statement, statement.source, 'specifiers' in statement ? statement.specifiers : []);
  }

  /** Of a `.d.ts` file only the const enums stay, and the exports that may lead to more of them. */
  inDeclarations(statement: Node): void {
    const isReexport = statement.type !== 'ImportDeclaration' && 'source' in statement && statement.source;
    if (isReexport || isConstEnum(declarationIn(statement))) return this.inCode(statement);
    this.#drop(statement);
    const enums = this.#program.body.map(declarationIn).filter(isConstEnum);
    for (const { local, start, end } of statement.type === 'ExportNamedDeclaration'
      ? statement.specifiers
      : []) {
      if (enums.some(({ id }) => id.name === nameOf(local)))
        this.#added.add(`export { ${this.#source.slice(start, end)} };`);
    }
  }

  result(): string {
    let text = '';
    let copied = 0;
    for (const { start, end, text: replacement } of this.#edits) {
      text += this.#source.slice(copied, start) + replacement;
      copied = end;
    }
    return [text + this.#source.slice(copied), ...this.#added].join('\n');
  }

  #inImport(
    statement: Node,
    from: StringLiteral,
    specifiers: (ImportDeclarationSpecifier | ExportSpecifier)[],
  ): void {
    const { files, types } = this.#project;
    const target = files.resolve(from.value);
    if (target === undefined) return;
    const isType = (specifier: (typeof specifiers)[number]): boolean => {
      const name = importedName(specifier);
      return isMarkedType(specifier) || (name !== undefined && types.isType(target, name, files));
    };
    const isUsed = ({ type, local }: (typeof specifiers)[number]): boolean =>
      type !== 'ExportSpecifier' && this.#usedAsValues().has(nameOf(local));
    // A type that is used as a value is a mistake, which stays in so that it is reported.
    const erased = specifiers.filter((specifier) => !isUsed(specifier) && isType(specifier));
    const kept = specifiers.filter((specifier) => !erased.includes(specifier));

    // `import type { A }` may be meant to run its module, so the compiler's options decide.
    if (erased.every(isMarkedType) && !isDeclarationFile(target)) return;
    for (const { type, local } of erased) {
      if (type !== 'ExportSpecifier') this.#added.add(`type ${nameOf(local)} = unknown;`);
    }
    if (erased.length > 0 && kept.length === 0) return this.#drop(statement);
    for (const { start, end } of erased) {
      COMMA.lastIndex = end;
      this.#blank({ start, end: COMMA.test(this.#source) ? COMMA.lastIndex : end });
    }

    const needsOnlyEnums = kept.every(
      (specifier) => importedName(specifier) !== undefined && !isType(specifier),
    );
    if (
      isDeclarationFile(target) &&
      needsOnlyEnums &&
      (kept.length > 0 || statement.type === 'ExportAllDeclaration')
    ) {
      this.#edits.push({
        start: from.start,
        end: from.end,
        text: JSON.stringify(specifierOf(target, this.#path)),
      });
    }
  }

  /** The names that the code uses, apart from exporting them. */
  #usedAsValues(): Set<string> {
    if (this.#values) return this.#values;
    const values = new Set<string>();
    walk(this.#program, (node, ancestors) => {
      const parent = ancestors.at(-1);
      if (node.type === 'ImportDeclaration' || node.type === 'ExportSpecifier' || isTypeSyntax(node))
        return false;
      const isName = node.type === 'Identifier' || node.type === 'JSXIdentifier';
      if (isName && parent?.type !== 'ExportDefaultDeclaration' && isVariable(node, parent))
        values.add(node.name);
      return true;
    });
    this.#values = values;
    return values;
  }

  /** The semicolon keeps the statements around it apart, and the export keeps the file a module. */
  #drop({ start, end }: Span): void {
    this.#edits.push({ start, end, text: `;${spaces(this.#source.slice(start + 1, end))}` });
    this.#added.add('export {};');
  }

  #blank({ start, end }: Span): void {
    this.#edits.push({ start, end, text: spaces(this.#source.slice(start, end)) });
  }
}

/** Relative, so that the output is the same on every machine. */
function specifierOf(target: string, importer: string): string {
  const path = relative(dirname(importer), target);
  return isAbsolute(path) ? path : `./${toPosix(path)}`;
}

function spaces(text: string): string {
  return text.replace(/./g, ' ');
}

/** Undefined for a whole namespace. */
function importedName(specifier: ImportDeclarationSpecifier | ExportSpecifier): string | undefined {
  if (specifier.type === 'ImportNamespaceSpecifier') return undefined;
  if (specifier.type === 'ImportDefaultSpecifier') return 'default';
  return nameOf(specifier.type === 'ImportSpecifier' ? specifier.imported : specifier.local);
}
