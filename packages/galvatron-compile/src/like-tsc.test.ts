import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { built, installed, logWithTsc, tsconfig } from './testing/projects.js';

const MODERN = { 'tsconfig.json': tsconfig({ target: 'es2022' }) };
const SHAPE = { 'shape.ts': 'export interface Shape { n: number }\nexport const one = 1' };
const FIELD =
  'class B { constructor() { this["id"] = 7 } }\nclass U extends B { id!: number }\nout(new U().id)';
const jsx = (name) => ({
  [`node_modules/${name}/jsx-runtime.js`]: `exports.jsx = (tag) => '${name} ' + tag`,
});

/** The first file is the entry. The last column names the config that tsc is given. */
test.for([
  [
    'a type is re-exported without the word type',
    {
      'main.ts': `import * as all from './barrel'; import { Shape } from './barrel'; let s: Shape; out(Object.keys(all))`,
      'barrel.ts': `export { Shape /* , */ , one } from './shape'`,
      ...SHAPE,
    },
    [['one']],
  ],
  [
    'a type is imported and then exported, through several barrels',
    {
      'main.ts': `import * as all from './a'; out(Object.keys(all))`,
      'a.ts': `import Props, { Form, one } from './b'\nexport { Form, one, Props }\nexport default Form`,
      'b.ts': `export * from './c'; export default interface Props {}`,
      'c.ts': `export { Shape as Form, one } from './shape'`,
      ...SHAPE,
    },
    [['one']],
  ],
  [
    'a module that gives only types does not run',
    {
      'main.ts': `export { T, Types } from './types'\nout('main')`,
      'types.ts': `type T = 1; export { T }; export namespace Types { export type U = 2 }; out('types')`,
    },
    ['main'],
  ],
  [
    'a name that is both a type and a value stays',
    {
      'main.ts': `import { User, Tools } from './barrel'; out(User, Tools.two)`,
      'barrel.ts': `export { User, Tools } from './user'`,
      'user.ts': `type User = 1; const User = 1; export { User }; export namespace Tools { export const two = 2 }`,
    },
    [1, 2],
  ],
  [
    'export type * passes on no value',
    {
      'main.ts': `import * as all from './a'; out(Object.keys(all))`,
      'a.ts': `export { Shape, two } from './b'`,
      'b.ts': `export type * from './shape'; export type * as shapes from './shape'; export const two = 2`,
      ...SHAPE,
    },
    [['two']],
  ],
  [
    'types come from a lone .d.ts file, a package of types and @types',
    {
      'main.ts': `import { A } from './api'; export { A, B } from './api'; export { C } from 'only'; export { D } from '@s/d'; let a: A; out(1)`,
      'api/index.d.ts': 'export interface A {}\nexport type B = 1',
      'node_modules/only/package.json': '{ "types": "lib.d.ts" }',
      'node_modules/only/lib.d.ts': 'export type C = 1',
      'node_modules/@types/s__d/index.d.ts': 'export type D = 1',
    },
    [1],
  ],
  [
    'const enums cross files',
    {
      'main.ts': `import { Key, Flag } from './barrel'; out(Key.Up, Flag.Both)`,
      'barrel.ts': `export { Key, Flag } from './enums'`,
      'enums.ts': `export const enum Key { Up = 'up' }\nexport declare const enum Flag { A = 1, B = 2, Both = A | B }`,
    },
    ['up', 3],
  ],
  [
    'const enums come from a .d.ts file',
    {
      'main.ts': `import { Level, Options, Other } from './api'; const o: Options = { level: Level.High }; out(o.level, Other.X)`,
      'api.d.ts': `export const enum Level { Low, High }\ndeclare const enum Own { X = 5 }\nexport { Own as Other }\nexport interface Options { level: Level }\nexport const version: string`,
    },
    [1, 5],
  ],
  [
    'export = stands beside a type import',
    {
      'main.ts': `out(require('./a').x); import './a'`,
      'a.ts': `import type { Shape } from './shape'; export = { x: 1 }`,
      ...SHAPE,
    },
    [1],
  ],
  [
    'export = stands beside imports, which stay live',
    {
      'main.ts': `import a = require('./a'); out(a())`,
      'a.ts': `import start, { count, add } from './count'; import * as all from './count'; import plain from 'plain'
        const shadow = (count: number) => count
        export = () => { add(); return [start, { count }, all.count, shadow(9), new plain().n] }`,
      'count.ts': `export default 'go'; export let count = 0; export function add() { count++ }`,
      'node_modules/plain/index.js': 'module.exports = function () { this.n = 4 }',
    },
    [['go', { count: 1 }, 1, 9, 4]],
  ],
  [
    'import = require stands in an ES module',
    {
      'main.ts': `import { two, N } from './a'; out(two, N.one)`,
      'a.ts': `import shape = require('./shape'); import one = shape.one; export import N = require('./shape'); export const two = one + 1`,
      ...SHAPE,
    },
    [2, 1],
  ],
  [
    'fields are assigned below ES2022',
    { 'main.ts': FIELD, 'tsconfig.json': tsconfig({ target: 'ES2020' }) },
    [7],
  ],
  ['fields are assigned with no target', { 'main.ts': FIELD, 'tsconfig.json': tsconfig({}) }, [7]],
  ['fields are defined from ES2022', { 'main.ts': FIELD }, [undefined]],
  [
    'a field reads a parameter property',
    {
      'main.ts': 'class A { b = this.a + 1; constructor(private a: number) {} } out(new A(1).b)',
      'tsconfig.json': tsconfig({ target: 'es2017' }),
    },
    [2],
  ],
  [
    'decorator metadata names an imported interface',
    {
      'main.ts': `import { Shape, Service } from './service'
        Reflect.metadata = (key, types) => () => { if (key === 'design:paramtypes') out(types.map((type) => type.name)) }
        const injectable = (target) => target
        @injectable class A { constructor(shape: Shape, service: Service, name: string | null) {} }`,
      'service.ts': 'export interface Shape {}\nexport class Service {}',
      'tsconfig.json': tsconfig({
        target: 'es2022',
        experimentalDecorators: true,
        emitDecoratorMetadata: true,
      }),
    },
    [['Object', 'Service', 'String']],
  ],
  [
    'strings that are made from constants get no reverse names',
    {
      'main.ts': `import * as all from './barrel'; import { far, Far } from './barrel'
        const p = 'x', n = 2
        namespace N { export const q = 'q'; export enum F { S = 's' } }
        enum E { A = p, B = \`\${p}y\`, C = N.q, D = N.F['S'], F = far, G = Far.S, H = all.far + n, I = A, J = n, K }
        function shadowed(p: number) { enum E { A = p } return E }
        out(Object.keys(E).join(), E.H, shadowed(7))`,
      'barrel.ts': `export * from './far'`,
      'far.ts': `export const far = 'far'; export enum Far { S = 'S' }`,
    },
    ['2,3,A,B,C,D,F,G,H,I,J,K', 'far2', { 7: 'A', A: 7 }],
  ],
  [
    'a const enum is used before it is declared',
    {
      'main.ts': `const p = 'x'
        out(early(), later(), inner())
        function early() { return [Late.B, Late['C'], N.Deep.A, 1-Late.Minus, Late.B.toFixed(1)] }
        function inner() { return Own.A; const enum Own { A = 4 } }
        export const enum Late { A, B, C = p, Minus = -2 }
        namespace N { export const enum Deep { A = Late.B << 3 } }
        function later() { return Late.A }`,
    },
    [[1, 'x', 8, 3, '1.0'], 0, 4],
  ],
  ...['typescript', 'esbuild'].flatMap((name) => [
    [
      `standard decorators run, with ${name}`,
      {
        'main.ts': `import { one } from './shape'
          const note = (_: any, context: any) => void out(context.kind)
          export @note class A { @note say() { return one } @note accessor b = 2 }
          out(new A().say(), new A().b)`,
        ...SHAPE,
        ...installed(name),
      },
      ['method', 'accessor', 'class', 1, 2],
    ],
    [
      `a namespace reassigns its export, with ${name}`,
      {
        'main.ts': 'namespace N { export let a = 1; export function f() { a++ } } N.f(); out(N.a)',
        ...installed(name),
      },
      [2],
    ],
    [
      `two blocks of a namespace share a name, with ${name}`,
      {
        'main.ts': 'namespace N { export const a = 1 } namespace N { export const b = a + 1 } out(N.b)',
        ...installed(name),
      },
      [2],
    ],
  ]),
  [
    'a namespace adds to a class and to an enum',
    {
      'main.ts': `class K {} namespace K { export const v = 1 } enum E { A } enum E { B = 4 } namespace E { export const last = () => E.B } out(K.v, E.last())`,
    },
    [1, 4],
  ],
  [
    'paths fall back, and the longest prefix wins',
    {
      'src/main.ts': `import { a } from '@/a'; import { b } from '@/b.js'; import { c } from '@/ui/c'; out(a, b, c)`,
      'src/a.ts': `export const a = 'src'`,
      'generated/a.ts': `export const a = 'generated'`,
      'generated/b.ts': `export const b = 'generated'`,
      'src/ui/c.ts': `export const c = 'src'`,
      'kit/c/index.ts': `export const c = 'kit'`,
      'tsconfig.json': tsconfig({ paths: { '@/*': ['./src/*', './generated/*'], '@/ui/*': ['./kit/*'] } }),
    },
    ['src', 'generated', 'kit'],
  ],
  [
    'baseUrl comes before a package, and paths to types do not',
    {
      'src/main.ts': `import { origin } from 'settings'; import { n } from 'untyped'; out(origin, n)`,
      'src/settings/index.ts': `export const origin = 'mine'`,
      'src/types/untyped.d.ts': 'export const n: number',
      'node_modules/settings/index.js': `exports.origin = 'package'`,
      'node_modules/untyped/index.js': 'exports.n = 1',
      'tsconfig.json': tsconfig({ baseUrl: 'src', paths: { untyped: ['types/untyped.d.ts'] } }),
    },
    ['mine', 1],
  ],
  [
    'a config extends a package and a file',
    {
      'src/main.tsx': `import { one } from '~/shape'; out(one, <a />)`,
      ...SHAPE,
      ...jsx('other'),
      'node_modules/@acme/config/package.json': '{ "name": "@acme/config" }',
      'node_modules/@acme/config/tsconfig.json': tsconfig({ jsx: 'react-jsx', jsxImportSource: 'other' }),
      'config/paths.json': tsconfig({ paths: { '~/*': ['${configDir}/*'] } }),
      'tsconfig.json': JSON.stringify({ extends: ['@acme/config/tsconfig.json', './config/paths'] }),
    },
    [1, 'other a'],
  ],
  [
    'a config only lists references, and its files reach others by import',
    {
      'src/main.ts': `import { view } from '../shared/view'; out(view)`,
      'shared/view.tsx': `import { one } from '~/shape'; export const view = [one, <b />]`,
      ...SHAPE,
      ...jsx('other'),
      'tsconfig.json': JSON.stringify({
        files: [],
        references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }],
      }),
      'tsconfig.node.json': tsconfig({}, { include: ['vite.config.ts'] }),
      'tsconfig.app.json': tsconfig(
        { jsx: 'react-jsx', jsxImportSource: 'other', paths: { '~/*': ['./*'] } },
        { include: ['src'] },
      ),
    },
    [[1, 'other b']],
    'tsconfig.app.json',
  ],
  [
    'rootDirs count as one folder',
    {
      'src/views/main.ts': `import { one } from './template'; out(one)`,
      'generated/views/template.ts': 'export const one = 1',
      'tsconfig.json': tsconfig({ rootDirs: ['src', 'generated'] }),
    },
    [1],
  ],
])('as in tsc, %s', async ([, files, expected, config]) => {
  const [entry] = Object.keys(files);
  const root = project({ ...MODERN, ...files });
  const { run, warnings } = await built(root, entry);
  expect({ log: run(), warnings }).toEqual({ log: expected, warnings: [] });
  expect(logWithTsc(root, entry, config)).toEqual(expected);
});

const DESCRIBED = `const p = 'p'
  export enum Words { A = 'a', B = p } export enum Counts { A, B } export enum Mixed { A, B = 'b' }
  export const enum Inlined { A = 'a' }
  export type Id = string; export type Size = 's' | 'm'; export type Maybe = Id | null; export type Flag = true
  export type List = number[]; export type Pair = readonly [1, 2]; export type Big = bigint; export type Nothing = void
  export type Call = () => void; export interface Callable { (): void } export interface Plain { a: 1 }
  export type Branded = string & { brand: 1 }; export type Key = keyof Plain; export type Either = Id | Counts
  export const Table = { A: 'a' } as const; export type Table = (typeof Table)[keyof typeof Table]
  const STEPS = [1, 2] as const; export type Step = (typeof STEPS)[number]
  export namespace N { export enum Inner { A = 'a' } } export class Service {} export type Same = Service`;
const NAMES = Array.from(
  DESCRIBED.matchAll(/export (?:const enum|enum|type|interface|class) (\w+)/g),
  ([, name]) => name,
).filter((name) => name !== 'Inner');

test.for([
  ['in the same file', DESCRIBED, false],
  ['imported', `import { N, ${NAMES} } from './barrel'`, false],
  [
    'imported as types, with strict nulls',
    `import type { N, ${NAMES} } from './barrel'; import { Service as Own } from './types'`,
    true,
  ],
])('decorator metadata is that of tsc for enums and aliases %s', async ([, head, strictNullChecks]) => {
  const names = strictNullChecks ? NAMES.map((name) => name.replace('Service', 'Own')) : NAMES;
  const types = [...names, 'N.Inner', 'Words.A', 'Words | undefined', 'Words | string', 'T'];
  const root = project({
    'main.ts': `${head}
      Reflect.metadata = (key, value) => () => out(key + ' ' + [value].flat().map((type) => type?.name))
      const d = () => {}
      @d class A<T extends Id> {
        ${types.map((type, index) => `@d field${index}: ${type}`).join('\n')}
        constructor(private words: Words, id: Id = '') {}
        @d method(counts: Counts, ...rest: Size[]): Flag {}
      }`,
    'barrel.ts': `export * from './types'`,
    'types.ts': DESCRIBED,
    'tsconfig.json': tsconfig({
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      strictNullChecks,
    }),
  });
  const { run, warnings } = await built(root, 'main.ts');
  expect(run().slice(0, 3)).toEqual(['design:type String', 'design:type Number', 'design:type Object']);
  expect({ log: run(), warnings }).toEqual({
    log: logWithTsc(root, 'main.ts', undefined, true),
    warnings: [],
  });
});

test('each project of a monorepo keeps its own options and paths', async () => {
  const root = project({
    'app/main.ts': `import { lib } from '@acme/lib'; import { name } from '@/name'; class A { a?: 1 } out(lib, name, Object.keys(new A()))`,
    'app/name.ts': `export const name = 'app'`,
    'app/tsconfig.json': tsconfig(
      { target: 'es2022', paths: { '@/*': ['./*'] } },
      { references: [{ path: '../lib' }] },
    ),
    'lib/package.json': '{ "name": "@acme/lib", "exports": "./src/index.ts" }',
    'lib/src/index.ts': `import { name } from '@/name'; class A { a?: 1 } export const lib = [name, Object.keys(new A())]`,
    'lib/src/name.ts': `export const name = 'lib'`,
    'lib/tsconfig.json': tsconfig({ composite: true, target: 'es2019', paths: { '@/*': ['./src/*'] } }),
    'node_modules/@acme/lib': { linkTo: '../../lib' },
  });
  expect((await built(root, 'app/main.ts')).run()).toEqual([['lib', []], 'app', ['a']]);
});

test("a package's type is re-exported beside its value", async () => {
  const root = project({
    'main.ts': `import * as all from './barrel'; out(Object.keys(all))`,
    'barrel.ts': `export { create, Options } from 'p'`,
    'node_modules/p/index.js': `export * from './create.js'`,
    'node_modules/p/create.js': 'const c = 1; export { c as create }',
  });
  expect((await built(root, 'main.ts')).run()).toEqual([['create']]);
});

test('with no target, fields follow the default of the installed TypeScript', async () => {
  const version = { 'node_modules/typescript/package.json': '{ "version": "7.0.2" }' };
  const root = project({ 'main.ts': FIELD, 'tsconfig.json': '{}', ...version });
  expect((await built(root, 'main.ts')).run()).toEqual([undefined]);
});
