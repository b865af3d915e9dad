import { join } from 'node:path';
import ts from 'typescript';
import { root } from '#testing/workspace';

/** Code that compiles only if `createResolver` gives each result the type that its config implies. */
export const USAGE = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(value: Actual, same: Same<Actual, Expected>) => void;

const resolver = createResolver(
  {
    cwd: { type: 'string', default: process.cwd },
    since: { type: ['date', 'number'] },
    mode: { type: 'number', default: (file: { mode: number | null }) => file.mode },
    list: { type: (value: unknown) => (typeof value === 'string' ? [value] : undefined), default: null },
  },
  {
    cwd() {
      is<Date | number | undefined>()(this.since, true);
    },
  },
);
is<string>()(resolver.cwd, true);
is<string>()(resolver.resolve('cwd', 1), true);
is<string | undefined>()(resolver.resolveConstant('cwd'), true);
is<number | null>()(resolver.mode, true);
is<string[] | null>()(resolver.list, true);
is<undefined>()(resolver.resolve('other'), true);
// @ts-expect-error There is no such option.
resolver.other;
`;

/** What the type checker says of these files, as text. */
export function typeProblems(paths, options = {}) {
  const program = ts.createProgram(paths, {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: ['node'],
    typeRoots: [join(root, 'node_modules/@types')],
    ...options,
  });
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}));
}
