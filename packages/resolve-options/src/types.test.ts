import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { project } from '#testing/project';

const usage = `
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

test('results are typed from the config, for import and for require', () => {
  const root = project({
    'node_modules/resolve-options': { linkTo: join(import.meta.dirname, '..') },
    'a.mts': `import createResolver from 'resolve-options';${usage}`,
    'a.cts': `import createResolver = require('resolve-options');${usage}`,
  });
  const program = ts.createProgram([join(root, 'a.mts'), join(root, 'a.cts')], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: ['node'],
    typeRoots: [join(import.meta.dirname, '../../../node_modules/@types')],
  });
  const problems = ts.getPreEmitDiagnostics(program);
  expect(ts.formatDiagnostics(problems, ts.createCompilerHost({}))).toBe('');
});
