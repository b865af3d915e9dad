import { expect, test } from 'vitest';
import { emitted } from './testing/tracing.js';

const dual = (fields, main = 'module.exports = 1') => ({
  'node_modules/p/package.json': JSON.stringify({ main: 'c.js', module: 'm.js', ...fields }),
  'node_modules/p/c.js': main,
  'node_modules/p/m.js': `import './part.js'; export default 1`,
  'node_modules/p/part.js': '',
  'node_modules/p/web-c.js': '',
  'node_modules/p/web-m.js': '',
  'required.cjs': `require('p')`,
});
const BOTH = `import p from 'p'; import './required.cjs'`;
const TRANSPILED = 'exports.__esModule = true; exports.default = 1';

test.for([
  ['an import before the require gets main', BOTH, dual(), ['c.js']],
  ['so does a later import()', `require('p'); import('p')`, dual(), ['c.js']],
  [
    'a require that is never reached changes nothing',
    `import 'p'; if (process.env.NODE_ENV === 'production') require('p')`,
    dual(),
    ['part.js', 'm.js'],
  ],
  ['a file that is asked for by name stays', `import 'p/m.js'; ${BOTH}`, dual(), ['part.js', 'm.js', 'c.js']],
  [
    '`exports` is obeyed',
    BOTH,
    dual({ exports: { import: './m.js', require: './c.js' } }),
    ['part.js', 'm.js', 'c.js'],
  ],
  [
    'the browser field applies',
    `import 'p'; require('p')`,
    dual({ browser: { './c.js': './web-c.js', './m.js': './web-m.js' } }),
    ['web-c.js'],
  ],
  ['a transpiled main serves an ordinary importer', BOTH, dual({}, TRANSPILED), ['c.js']],
  [
    'module serves all if an importer would lose its default export',
    BOTH,
    { ...dual({}, TRANSPILED), 'package.json': '{ "type": "module" }' },
    ['part.js', 'm.js'],
  ],
])('%s', async ([, main, files, expected]) => {
  const names = await emitted({ ...files, 'main.js': main });
  expect(names.flatMap((name) => name.split('node_modules/p/').slice(1))).toEqual(expected);
});

test('a barrel that serves a require is not pruned', async () => {
  const files = {
    ...dual({ sideEffects: false }, TRANSPILED),
    'node_modules/p/m.js': `export { default } from './first.js'; export { second } from './second.js'`,
    'node_modules/p/first.js': 'export default 1',
    'node_modules/p/second.js': 'export const second = 2',
    'package.json': '{ "type": "module" }',
    'main.js': BOTH,
  };
  expect(await emitted(files, { prune: true })).toContain('node_modules/p/second.js');
});
