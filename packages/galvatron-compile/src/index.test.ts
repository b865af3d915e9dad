import { Readable } from 'node:stream';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import MagicString from 'magic-string';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { project, writeFiles } from '#testing/project';
import { compile } from './index.js';
import { built, tsconfig } from './testing/projects.js';

const FIELD = 'class A { a?: 1 } out(Object.keys(new A()))';
const runtime = (name) => ({ [`node_modules/${name}/jsx-runtime.js`]: `exports.jsx = () => '${name}'` });

describe('options', () => {
  test('compilerOptions replace single settings of the config', async () => {
    const root = project({
      'main.tsx': `${FIELD}; out(<a />)`,
      'tsconfig.json': tsconfig({ target: 'es2017', jsxImportSource: 'one' }),
      ...runtime('one'),
      ...runtime('two'),
    });
    expect((await built(root, 'main.tsx')).run()).toEqual([[], 'one']);
    const transform = compile({ compilerOptions: { jsxImportSource: 'two' } });
    expect((await built(root, 'main.tsx', { transform })).run()).toEqual([[], 'two']);
  });

  test('with no config, compilerOptions leave fields as JavaScript has them', async () => {
    const transform = compile({ compilerOptions: { jsx: 'react' } });
    expect((await built(project({ 'main.ts': FIELD }), 'main.ts', { transform })).run()).toEqual([['a']]);
  });

  test.for([
    ['tsconfig.json', /options must be an object, but got 'tsconfig.json'/],
    [{ compilerOptions: 1 }, /`compilerOptions` must be an object, but got 1/],
  ])('%j is refused', ([options, message]) => {
    expect(() => compile(options)).toThrow(message);
  });

  test('an unknown option gets a warning', () => {
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    const warn = vi.spyOn(console, 'warn').mockReturnValue();
    onTestFinished(() => void vi.restoreAllMocks());
    compile({ compilerOption: {} });
    expect([...write.mock.calls, ...warn.mock.calls].join()).toMatch(/compilerOption\b.*compilerOptions/);
  });
});

test('compile without a call shows the right call', async () => {
  await expect(built(project({ 'main.ts': '' }), 'main.ts', { transform: compile })).rejects.toThrow(
    'Call compile, as in trace({ transform: compile() })',
  );
});

test('piping to compile() shows the right call', () => {
  expect(() => Readable.from([]).pipe(compile())).toThrow(
    /not a stream.*trace\(\{ transform: compile\(\) \}\)/,
  );
});

test("the map leads through an earlier transform's map", async () => {
  const source = '<script>\n\ninterface A {}\nconst a: A = 1; out(a, mark)\n</script>';
  const unwrap = (file) => {
    const text = new MagicString(source).remove(0, 10).remove(source.indexOf('</'), source.length);
    file.contents = Buffer.from(text.toString());
    file.sourceMap = { ...text.generateMap({ source: 'main.tag', hires: true, includeContent: true }) };
    file.path += '.ts';
  };
  const options = { sourcemap: true, transform: [unwrap, compile()] };
  const [{ contents, sourceMap }] = (await built(project({ 'main.tag': source }), 'main.tag', options))
    .compiled;
  expect(String(contents)).toBe('const a = 1;\nout(a, mark);\n');
  expect(originalPositionFor(new TraceMap(sourceMap), { line: 2, column: 7 })).toMatchObject({
    source: 'main.tag',
    line: 4,
    column: 23,
  });
  expect(sourceMap.sourcesContent).toEqual([source]);
});

describe.for([true, false])('with source maps set to %s', (sourcemap) => {
  test.for([
    [
      'trace',
      `import { a } from './absent'; out(a as A)`,
      /main\.ts:5:\d+: Cannot find '.\/absent'[^]*a as A/,
    ],
    ['globalize', `import { b } from './a'; out(b as A)`, /main\.ts:5:\d+: .*does not export 'b'[^]*b as A/],
    ['compile', `let a: = 1`, /main\.ts:5:8: Syntax error/],
  ])('an error of %s points at the line of TypeScript', async ([, line, message]) => {
    const root = project({ 'main.ts': `interface A {\n  a: 1\n}\n\n${line}`, 'a.ts': 'export const a = 1' });
    await expect(built(root, 'main.ts', { sourcemap })).rejects.toThrow(message);
  });
});

test('a second trace compiles only the files whose result may differ', async () => {
  const root = project({
    'main.ts': `import * as all from './barrel'; import './field'; out(Object.keys(all))`,
    'barrel.ts': `export { A } from './a'; export const b = 1`,
    'a.ts': 'export interface A {}',
    'field.ts': FIELD,
    'tsconfig.json': tsconfig({ target: 'es2022' }),
  });
  async function after(edits) {
    writeFiles(root, edits);
    const [names, inner] = [[], compile()];
    const transform = Object.assign(
      (file, context) => (names.push(file.basename), inner(file, context)),
      inner,
    );
    const { run } = await built(root, 'main.ts', { transform });
    return [names.sort().join(' '), ...run()];
  }
  expect(await after({})).toEqual(['barrel.ts field.ts main.ts', ['a'], ['b']]);
  expect(await after({})).toEqual(['', ['a'], ['b']]);
  expect(await after({ 'field.ts': `${FIELD}; out(2)` })).toEqual(['field.ts', ['a'], 2, ['b']]);
  expect(await after({ 'a.ts': 'export class A {}' })).toEqual(['a.ts barrel.ts', ['a'], 2, ['A', 'b']]);
  const all = 'a.ts barrel.ts field.ts main.ts';
  expect(await after({ 'tsconfig.json': tsconfig({ target: 'es2017' }) })).toEqual([all, [], 2, ['A', 'b']]);
});

describe('decorator metadata', () => {
  const decorated = (files) =>
    project({
      'main.ts': `import { Role } from 'roles'; const d = () => {}
        Reflect.metadata = (_, type) => () => out(type.name)
        class A { @d role: Role }`,
      'tsconfig.json': tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true, baseUrl: '.' }),
      ...files,
    });

  test('follows an edit to the type', async () => {
    const root = decorated({ 'roles.ts': `export enum Role { A = 'a' }` });
    expect((await built(root, 'main.ts')).run()).toEqual(['String']);
    writeFiles(root, { 'roles.ts': 'export enum Role { A }' });
    expect((await built(root, 'main.ts')).run()).toEqual(['Number']);
  });

  test("reads a package's declarations", async () => {
    const root = decorated({
      'node_modules/roles/index.js': `exports.Role = { A: 'a' }`,
      'node_modules/roles/index.d.ts': `export declare enum Role { A = 'a' }`,
    });
    expect((await built(root, 'main.ts')).run()).toEqual(['String']);
  });

  test('gets a warning where it takes a type checker', async () => {
    const root = decorated({ 'roles.ts': `interface User { role: string } export type Role = User['role']` });
    const { warnings } = await built(root, 'main.ts');
    expect(warnings.map(String)).toEqual([
      expect.stringMatching(/main\.ts:3:\d+: Only a type checker.*'Role'/),
    ]);
  });
});

describe('"jsx": "preserve"', () => {
  async function warningsOf(head, compilerOptions, files, options) {
    const config = tsconfig({ jsx: 'preserve', ...compilerOptions });
    const root = project({ 'main.tsx': `${head}; out(<a />)`, 'tsconfig.json': config, ...files });
    const warnings = [];
    const onWarning = ({ message }) => warnings.push(message);
    const failure = await built(root, 'main.tsx', { onWarning, ...options }).then(
      () => undefined,
      ({ code }) => code,
    );
    return [failure, ...warnings];
  }

  test.for([
    ['Solid', '', { jsxImportSource: 'solid-js' }, runtime('solid-js'), undefined, /babel-preset-solid/],
    [
      'Solid with no import source',
      `import { a } from 'solid-js'`,
      {},
      {},
      'MODULE_NOT_FOUND',
      /babel-preset-solid/,
    ],
    [
      'a framework with no runtime',
      '',
      { jsxImportSource: 'other' },
      {},
      'MODULE_NOT_FOUND',
      /"preserve".*'other\/jsx-runtime'/,
    ],
  ])('gets a hint for %s', async ([, head, options, files, failure, message]) => {
    expect(await warningsOf(head, options, files)).toEqual([failure, expect.stringMatching(message)]);
  });

  test.for([
    ['React', {}, runtime('react')],
    ['Preact', { jsxImportSource: 'preact' }, runtime('preact')],
    ['Vue', { jsxImportSource: 'vue' }, runtime('vue')],
    ['a React that is left to the host', {}, {}, { external: ['react'] }],
  ])('gets none for %s', async ([, compilerOptions, files, options]) => {
    expect(await warningsOf('', compilerOptions, files, options)).toEqual([undefined]);
  });
});
