import { project } from '#testing/project';
import { expect, test } from 'vitest';
import { COMMAND, galvatron, logOf, succeed } from '../testing/command.js';
import { runNode } from '../testing/processes.js';

const LIBRARIES = {
  'node_modules/react/index.js': `exports.createElement = (tag) => 'classic ' + tag`,
  'node_modules/react/jsx-runtime.js': `exports.jsx = (tag) => 'automatic ' + tag`,
  'node_modules/other/jsx-runtime.js': `exports.jsx = (tag) => 'other ' + tag`,
};
const tsconfig = (compilerOptions) => ({
  'tsconfig.json': `// A comment.\n${JSON.stringify({ compilerOptions })}`,
});

test.for([
  [
    'TypeScript is compiled, without its types',
    {
      'main.ts': `import type { A } from './gone'; import { B, Colour } from './b.js'; const b: B = 1; out(b, Colour.Red)`,
      'b.ts': 'export type B = number; export enum Colour { Red = 2 }',
    },
    [1, 2],
  ],
  [
    'CommonJS TypeScript is compiled',
    { 'main.ts': `import n = require('./n.cts'); out(n)`, 'n.cts': 'export = 1' },
    [1],
  ],
  ['JSX in a .js file takes the automatic runtime', { 'main.js': 'export {}; out(<a />)' }, ['automatic a']],
  ['so does JSX in CommonJS', { 'main.jsx': 'exports.a = 1; out(<a />)' }, ['automatic a']],
  [
    'a file that binds React takes the classic one',
    { 'main.jsx': `import React from 'react'; out(<a />)` },
    ['classic a'],
  ],
  ['a pragma names the factory', { 'main.jsx': '/** @jsx h */ const h = (tag) => tag; out(<a />)' }, ['a']],
  [
    'tsconfig.json names the source of JSX',
    { 'main.tsx': 'export {}; out(<a />)', ...tsconfig({ jsxImportSource: 'other' }) },
    ['other a'],
  ],
  [
    'a config may extend another, and be in UTF-16',
    {
      'main.tsx': 'const h = (tag) => tag; out(<a />)',
      'tsconfig.json': '{ "extends": "./base.json" }',
      'base.json': Buffer.from('\uFEFF{ "compilerOptions": { "jsxFactory": "h" } }', 'utf16le'),
    },
    ['a'],
  ],
  [
    'tsconfig.json says how fields are set',
    {
      'main.ts': 'class A { a?: 1 } out(Object.keys(new A()))',
      ...tsconfig({ useDefineForClassFields: false }),
    },
    [[]],
  ],
  [
    'experimental decorators run',
    {
      'main.ts':
        'export {}; const seen = (target: any, key?: string) => void out(key ?? target.name); @seen class A { @seen b() {} }',
      ...tsconfig({ experimentalDecorators: true }),
    },
    ['b', 'A'],
  ],
])('%s', async ([, files, expected]) => {
  const root = project({ ...LIBRARIES, ...files });
  await succeed(root, [Object.keys(files)[0], '-o', 'dist/app.js']);
  expect(logOf(root, 'dist/app.js')).toEqual(expected);
});

test.for([
  [{ 'main.ts': `const é = 'é';\nlet a: = 1` }, /^error: main.ts:2:8: Syntax error/],
  [
    { 'main.ts': `interface A {\r\n  é: 1;\r\n}\r\n\r\n  import './gone';` },
    /^error: main.ts:5:10: Cannot find '.\/gone'[^]*\n> 5 \| {3}import '.\/gone';/,
  ],
  [
    { 'main.ts': `import './a.tsx'`, 'a.tsx': '\nexport default <a />' },
    /^error: a.tsx: Cannot find the package 'react'/,
  ],
  [{ 'main.ts': '1', 'tsconfig.json': '{ "extends": "./gone.json" }' }, /^error: tsconfig.json: .*gone.json/],
])('a fault in %j is named', async ([files, message]) => {
  expect(await galvatron(project(files), 'main.ts -o a.js')).toEqual({
    code: 1,
    output: expect.stringMatching(message),
  });
});

test('the compiler and the parser load only for a file that needs them', async () => {
  const root = project({
    'plain.js': `import { a } from './a'; out(a < 1, require('./b'))`,
    'a.js': '/** A {@link a} in a comment. */ function a() {} export { a }',
    'b.js': 'module.exports = 1',
    'typed.ts': 'out(1 as number)',
    'spy.cjs': `process.on('exit', () => console.log(Object.keys(require.cache).join()))`,
  });
  const loadedFor = (entry) => runNode(root, '--require', './spy.cjs', COMMAND, entry, '-o', 'out.js');
  expect(await loadedFor('plain.js')).not.toContain('oxc');
  expect(await loadedFor('typed.ts')).toContain('oxc-transform');
});

test('the reader of configs loads only for a config that may have aliases', async () => {
  const loadedWith = (compilerOptions) => {
    const root = project({
      ...LIBRARIES,
      ...tsconfig(compilerOptions),
      'main.js': `import 'react'`,
      'spy.cjs': `process.on('exit', () => console.log(Object.keys(require.cache).join()))`,
    });
    return runNode(root, '--require', './spy.cjs', COMMAND, 'main.js', '-o', 'out.js');
  };
  expect(await loadedWith({ strict: true })).not.toContain('get-tsconfig');
  expect(await loadedWith({ baseUrl: '.' })).toContain('get-tsconfig');
});
