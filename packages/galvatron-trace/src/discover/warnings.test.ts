import { expect, test } from 'vitest';
import { STAGES } from '#testing/bundle';
import { project, writeFiles } from '#testing/project';
import { traceIn } from '../testing/tracing.js';
import { outputOf } from '../testing/bundling.js';

async function warningsIn(root, options) {
  const warnings = [];
  await traceIn(root, { ...options, onWarning: ({ code, reason }) => warnings.push(`${code} ${reason}`) });
  return warnings;
}

const FILES = { 'img/a.svg': '', 'App.vue': '', 'node_modules/p/index.js': 'out(import.meta.env.A)' };
const UNSET = 'UNSET_VARIABLE Nothing sets import.meta.env.A,';

test.for([
  [`new URL('./img/', import.meta.url)`, `'./img/' is a folder`],
  [`new URL('img', import.meta.url)`, `'img' is a folder`],
  [`importScripts('a.js')`, `'a.js' is not emitted`],
  [`self.importScripts('/a.js', "./b.js")`, `'./b.js' is not emitted`],
  [`import './App.vue?type=style&lang.css'`, 'context.addFile'],
  [`out(import.meta.env.A + '/users', import.meta.env.A)`, UNSET],
  [`out(import.meta.env['A'])`, UNSET],
  [`out(other || import.meta.env?.A)`, UNSET],
  [`const { A, B = 1, MODE } = import.meta.env; out(A, B, MODE)`, UNSET],
])('%s gets a warning', async ([main, text]) => {
  expect(await warningsIn(project({ ...FILES, 'main.js': main }))).toEqual([expect.stringContaining(text)]);
});

test.for([
  `new URL('.', import.meta.url); new URL('../', import.meta.url); new URL('./api/', import.meta.url)`,
  `importScripts('https://example.com/a.js', '/b.js'); importScripts(url) // importScripts('a.js')`,
  `out(import.meta.env.SET, import.meta.env.DEFINED, import.meta.env.BASE_URL, import.meta.env)`,
  `out(import.meta.env.A ?? 1, import.meta.env.B === 'on', !import.meta.env.C, import.meta.env.D?.trim())`,
  `if (other && import.meta.env.A) out(import.meta.env.A, Number(import.meta.env.B) || 80)`,
  `const a = import.meta.env.A, { B } = import.meta.env; out(a ? a : B || 1)`,
  `import 'p'`,
])('%s gets none', async (main) => {
  const options = { env: { SET: '' }, define: { 'import.meta.env.DEFINED': '1' } };
  expect(await warningsIn(project({ ...FILES, 'main.js': main }), options)).toEqual([]);
});

test('a component gets the styles that its transform adds under the name with the query', async () => {
  const name = './App.vue?type=style&lang.css';
  const transform = (file, context) => {
    if (file.extname !== '.vue') return;
    context.addFile(name, 'a {}');
    Object.assign(file, { extname: '.js', contents: Buffer.from(`import '${name}'`) });
  };
  expect(await warningsIn(project({ ...FILES, 'main.js': `import './App.vue'` }), { transform })).toEqual([]);
});

test.for([`out(import.meta.env.A)`, `importScripts('a.js')`])('a rebuild warns of a new %s', async (code) => {
  const root = project({ 'main.js': `import './a.js'`, 'a.js': 'export {}; out(import.meta.env.MODE)' });
  expect(await warningsIn(root)).toEqual([]);
  writeFiles(root, { 'a.js': `export {}; ${code}` });
  expect(await warningsIn(root)).toHaveLength(1);
});

test.for([
  [{}, '/'],
  [{ publicPath: '/shop' }, '/shop/'],
  [{ publicPath: 'auto' }, './'],
  [{ env: { BASE_URL: '/own/' } }, '/own/'],
])('with %j, BASE_URL is %s', async ([options, expected]) => {
  for (const stage of STAGES.slice(0, 2))
    expect(await outputOf({ 'main.js': 'out(import.meta.env.BASE_URL)' }, { ...options, stage })).toEqual([
      expected,
    ]);
});
