import { insert, replace, type Edit } from '@galvatron/core/bundle';
import type { Scan, Span } from '@galvatron/core/scan';
import type { Program } from 'oxc-parser';
import type { Failure } from '#libs/resolve';
import type { TraceContext } from '../context.js';
import { errorAt } from '../errors.js';
import { queryFrom, type Module } from '../module.js';

/** Gathers the edits to one script. What they add has no line break, so every line keeps its number. */
export class Expansion {
  readonly #edits: Edit[] = [];
  readonly #imports: string[] = [];
  readonly #functions = new Map<string, string>();

  constructor(
    readonly module: Module,
    readonly scan: Scan,
    readonly program: Program,
    readonly context: TraceContext,
  ) {}

  replace({ start, end }: Span, code: string): void {
    this.#edits.push(replace(this.scan.source, start, end, code));
  }

  /** Adds an import before the script's own, and gives its variable. `binding` is `*` or the name of an export. */
  addImport(specifier: string, binding: string): string {
    const name = `__galvatron_match${this.#imports.length}`;
    const clause = binding === '*' ? `* as ${name}` : `{${binding} as ${name}}`;
    this.#imports.push(`import ${clause} from ${specifier};`);
    return name;
  }

  /** Declares a function, given from its parameters on, and gives its name. */
  addFunction(label: string, code: string): string {
    const name = this.#functions.get(code) ?? `__galvatron_${label}${this.#functions.size}`;
    this.#functions.set(code, name);
    return name;
  }

  warn({ start }: Span, problem: Failure): void {
    this.context.warn(errorAt(this.module, start, problem));
  }

  /** Those of the specifiers that lead to a file which the script may name. A refusal is one warning. */
  admitted<Match extends { specifier: string }>(matches: Match[], at: Span): Match[] {
    let refusal: Failure | undefined;
    const query = queryFrom(this.module, 'import');
    const admitted = matches.filter(({ specifier }) => {
      const found = this.context.resolver.resolve(specifier, query);
      if ('explain' in found && found.isRefused) refusal ??= found.explain();
      return !('explain' in found);
    });
    if (refusal) this.warn(at, refusal);
    return admitted;
  }

  finish(): Edit[] | undefined {
    const { body } = this.program;
    const last = body.at(-1);
    if (this.#edits.length === 0 || !last) return undefined;
    const functions = Array.from(this.#functions, ([code, name]) => `function ${name}${code}`);
    // `import.meta` may have been the only sign that this is an ES module.
    const sign = this.module.format === 'esm' && !this.scan.module ? 'export {};' : '';
    const tail = functions.join('') + sign;
    const head = insert(startOfCode(body), this.#imports.join(''));
    return [head, ...this.#edits, insert(last.end, tail && `;${tail}`)];
  }
}

/** Where the first statement that is no directive starts. A decorator may stand before an `export`. */
function startOfCode(body: Program['body']): number {
  const first = body.find((statement) => !('directive' in statement && statement.directive));
  const declared = first && 'declaration' in first ? first.declaration : undefined;
  const decorator = declared?.type === 'ClassDeclaration' ? declared.decorators[0] : undefined;
  return Math.min(first?.start ?? 0, decorator?.start ?? Infinity);
}
