import { expect, test } from 'vitest';
import { emitted } from '../testing/tracing.js';

/** The files of the package `p` that are emitted. */
async function takenFrom(fields, files, options) {
  const all = { 'package.json': JSON.stringify(fields), ...files };
  const inPackage = Object.entries(all).map(([name, text]) => [`node_modules/p/${name}`, text]);
  const names = await emitted({ 'main.js': `require('p')`, ...Object.fromEntries(inPackage) }, options);
  return names.slice(0, -1).map((name) => name.replace('node_modules/p/', ''));
}

test.for([
  [{ 'lib/node': './web.js' }, 'lib/node', 'web.js'],
  [{ server: './web.js' }, 'server', 'web.js'],
  [{ crypto: './web.js' }, 'crypto', 'crypto.js'],
  [{ ws: './web.js' }, 'ws', 'ws.js'],
  [{ canvas: false }, 'canvas', 'canvas.js'],
])('with the browser field %j, ./%s is %s', async ([browser, name, expected]) => {
  const files = { 'index.js': `require('./${name}')`, [`${name}.js`]: '', 'web.js': '' };
  expect(await takenFrom({ browser, dependencies: { ws: '*' } }, files)).toEqual([expected, 'index.js']);
});

test.for([
  [`require('./d')`, 'd.ts', 'd/index.js', 'd/index.js'],
  [`require('./d')`, 'd.mjs', 'd/index.js', 'd/index.js'],
  [`require('./d')`, 'd.js', 'd/index.js', 'd.js'],
  [`require('./d')`, 'd.ts', 'd/index.ts', 'd.ts'],
  [`import './d'`, 'd.ts', 'd/index.js', 'd.ts'],
])('in JavaScript, %s chooses from %s and %s: %s', async ([main, file, index, expected]) => {
  expect(await emitted({ 'main.js': main, [file]: '', [index]: '' })).toEqual([expected, 'main.js']);
});

test('a main that names a folder does not get its neighbour in TypeScript', async () => {
  expect(await takenFrom({ main: 'd' }, { 'd.ts': '', 'd/index.js': '' })).toEqual(['d/index.js']);
});

const MODES = { development: './a.js', production: './b.js' };

test.for([
  [MODES, {}, 'a.js'],
  [MODES, { env: { NODE_ENV: 'production' } }, 'b.js'],
  [MODES, { conditions: ['production'] }, 'b.js'],
  [{ development: './a.js', default: './b.js' }, {}, 'b.js'],
  [{ 'module-sync': './a.js' }, {}, 'a.js'],
  [{ 'module-sync': './a.js', default: './b.js' }, {}, 'b.js'],
  [{ 'module-sync': './a.js', default: './b.js' }, { platform: 'node' }, 'a.js'],
])('the exports %j with the options %j give %s', async ([exports, options, expected]) => {
  expect(await takenFrom({ exports }, { 'a.js': '', 'b.js': '' }, options)).toEqual([expected]);
});
