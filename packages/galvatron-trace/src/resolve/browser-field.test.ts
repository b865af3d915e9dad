import { expect, test } from 'vitest';
import { emitted } from '../testing/tracing.js';

const json = JSON.stringify;

test.for([
  [
    'a stub manifest does not hide a file',
    { './cjs/node.js': './web.js' },
    {
      'index.js': `require('./cjs/node.js')`,
      'cjs/package.json': json({ type: 'commonjs' }),
      'cjs/node.js': '',
    },
    'web.js',
  ],
  [
    'a stub with a name does not hide a package',
    { http: './web.js' },
    {
      'index.js': `require('./cjs')`,
      'cjs/package.json': json({ name: 'stub' }),
      'cjs/index.js': `require('http')`,
    },
    'web.js',
  ],
  [
    "a stub's own map comes first",
    { './sub/index.js': './web.js' },
    {
      'index.js': `require('./sub')`,
      'sub/package.json': json({ browser: { './index.js': './own.js' } }),
      'sub/index.js': '',
      'sub/own.js': '',
    },
    'sub/own.js',
  ],
  [
    'a key with no extension leaves JSON alone',
    { './config': './web.js' },
    { 'index.js': `require('./config.json')`, 'config.json': '1', 'config.js': '' },
    'config.json',
  ],
  [
    'a key with no extension means the JSON if there is no script',
    { './config': './web.js' },
    { 'index.js': `require('./config.json')`, 'config.json': '1' },
    'web.js',
  ],
  [
    'a key may name a folder',
    { './lib': './web.js' },
    { 'index.js': `require('./lib/index.js')`, 'lib/index.js': '' },
    'web.js',
  ],
  [
    'the map ends at another package',
    { q: './web.js' },
    {
      'index.js': `require('r')`,
      'node_modules/r/package.json': '{}',
      'node_modules/r/index.js': `require('q')`,
      'node_modules/q.js': '',
    },
    'node_modules/q.js',
  ],
])('%s', async ([, browser, files, expected]) => {
  const inPackage = Object.entries({ 'package.json': json({ name: 'p', browser }), 'web.js': '', ...files });
  const all = Object.fromEntries(inPackage.map(([name, text]) => [`node_modules/p/${name}`, text]));
  expect((await emitted({ ...all, 'main.js': `require('p')` }))[0]).toBe(`node_modules/p/${expected}`);
});
