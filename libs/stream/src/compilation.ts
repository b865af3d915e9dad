import { GalvatronError, type VinylFile } from '#contracts';

/** The way back from a compiled script to the text that its author wrote. */
export interface Compilation {
  /** The path of the author's file. */
  path: string;
  source(): string;
  code(): string;
  /** Lines and columns count from 1. Undefined for code that the compiler added. */
  offsetInSource(line: number, column: number): number | undefined;
}

/** Each package has its own copy of this library, and they meet here. cache ignores a property that is a symbol. */
const COMPILATION = Symbol.for('galvatron.compilation');

type CompiledFile = VinylFile & { [COMPILATION]?: Compilation };

export function compilationOf(file: CompiledFile): Compilation | undefined {
  return file[COMPILATION];
}

export function setCompilation(file: CompiledFile, compilation: Compilation | undefined): void {
  if (compilation) file[COMPILATION] = compilation;
}

/** The stages see compiled code, but the reader of a problem wants the place in the file that they wrote. */
export function beforeCompiling<Problem>(
  problem: Problem,
  compilations: Map<string, Compilation>,
): Problem | GalvatronError {
  if (!(problem instanceof GalvatronError)) return problem;
  const { plugin, code, reason, file = '', line, column = 1, frame, cause } = problem;
  const compilation = compilations.get(file);
  if (!compilation || line === undefined) return problem;

  // A plugin may have changed the code since, or a stage may have followed a source map by itself.
  const compiled = compilation.code();
  const details = { plugin, code, file: compilation.path, cause };
  if (
    new GalvatronError('', { ...details, source: compiled, offset: offsetAt(compiled, line, column) })
      .frame !== frame
  )
    return problem;
  return new GalvatronError(reason, {
    ...details,
    source: compilation.source(),
    offset: compilation.offsetInSource(line, column),
  });
}

const AFTER_LINE_BREAK = /(?<=\n|\r(?!\n)|[\u2028\u2029])/;

/** Lines and columns count from 1. */
export function offsetAt(text: string, line: number, column: number): number {
  return text.split(AFTER_LINE_BREAK, line - 1).join('').length + column - 1;
}
