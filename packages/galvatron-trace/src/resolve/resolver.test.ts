import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { traceIn } from '../testing/tracing.js';

const json = JSON.stringify;
const p = (manifest, ...names) => ({
  'node_modules/p/package.json': json(manifest),
  ...Object.fromEntries(names.map((name) => [`node_modules/p/${name}`, ''])),
});

test.for([
  ['an extension', `require('./x')`, { 'x.json': '1', 'x.js': '' }, 'x.js'],
  ['a path from the base', `require('/src/x')`, { 'src/x.js': '' }, 'src/x.js'],
  ['JSON', `require('./x')`, { 'x.json': '1' }, 'x.json'],
  ['a name with a dot', `require('./x.min')`, { 'x.min.js': '' }, 'x.min.js'],
  ['a file before a folder', `require('./x')`, { 'x.js': '', 'x/index.js': '' }, 'x.js'],
  ['a folder by its slash', `require('./x/')`, { 'x.js': '', 'x/index.js': '' }, 'x/index.js'],
  [
    'a folder by its manifest',
    `require('./x')`,
    { 'x/package.json': json({ main: 'lib' }), 'x/lib/index.js': '' },
    'x/lib/index.js',
  ],
  [
    'the index when main is stale',
    `require('p')`,
    p({ main: 'gone.js' }, 'index.js'),
    'node_modules/p/index.js',
  ],
  [
    'the index when main is the folder',
    `require('p')`,
    p({ main: '.' }, 'index.js'),
    'node_modules/p/index.js',
  ],
  ['a lone file in node_modules', `require('p')`, { 'node_modules/p.js': '' }, 'node_modules/p.js'],
  ['a scoped subpath', `require('@s/p/x')`, { 'node_modules/@s/p/x.js': '' }, 'node_modules/@s/p/x.js'],
  [
    'a package named as a built-in',
    `require('events')`,
    { 'node_modules/events/index.js': '' },
    'node_modules/events/index.js',
  ],
  [
    'a link to its real path',
    `require('p')`,
    { 'node_modules/p': { linkTo: '../real' }, 'real/index.js': '' },
    'real/index.js',
  ],
  ['accents in either normal form', `require('./caf\u00e9')`, { 'cafe\u0301.js': '' }, 'cafe\u0301.js'],
  [
    'module for import',
    `import 'p'`,
    p({ main: 'c.js', module: 'm.js' }, 'c.js', 'm.js'),
    'node_modules/p/m.js',
  ],
  [
    'main for require',
    `require('p')`,
    p({ main: 'c.js', module: 'm.js' }, 'c.js', 'm.js'),
    'node_modules/p/c.js',
  ],
  [
    'browser as a string',
    `import 'p'`,
    p({ module: 'm.js', browser: 'b.js' }, 'b.js', 'm.js'),
    'node_modules/p/b.js',
  ],
  [
    'browser as a map of files',
    `require('p')`,
    p({ main: 'n', browser: { './n.js': './b' } }, 'n.js', 'b.js'),
    'node_modules/p/b.js',
  ],
  [
    'browser keys with no ./',
    `require('p/lib/n')`,
    p({ browser: { 'lib/n.js': 'b.js' } }, 'lib/n.js', 'b.js'),
    'node_modules/p/b.js',
  ],
  [
    'browser as a map of packages',
    `require('fs')`,
    { 'package.json': json({ browser: { fs: 'p' } }), ...p({}, 'index.js') },
    'node_modules/p/index.js',
  ],
  [
    'no browser field on Node',
    `require('p')`,
    p({ browser: 'b.js' }, 'b.js', 'index.js'),
    'node_modules/p/index.js',
    { platform: 'node' },
  ],
  [
    'exports before main',
    `require('p')`,
    p({ main: 'a.js', exports: './b.js' }, 'a.js', 'b.js'),
    'node_modules/p/b.js',
  ],
  [
    'exports patterns',
    `require('p/f/x')`,
    p({ exports: { './f/*': './lib/*.js' } }, 'lib/x.js'),
    'node_modules/p/lib/x.js',
  ],
  [
    'the platform condition',
    `import 'p'`,
    p({ exports: { node: './n.js', browser: { import: './b.js' } } }, 'n.js', 'b.js'),
    'node_modules/p/b.js',
  ],
  [
    'import() as an import',
    `import('p')`,
    p({ exports: { require: './r.js', import: './i.js' } }, 'r.js', 'i.js'),
    'node_modules/p/i.js',
  ],
  [
    'more conditions',
    `import 'p'`,
    p({ exports: { worker: './w.js', default: './d.js' } }, 'w.js', 'd.js'),
    'node_modules/p/w.js',
    { conditions: ['worker'] },
  ],
  [
    'imports',
    `import '#x/a'`,
    { 'package.json': json({ imports: { '#x/*': './lib/*.js' } }), 'lib/a.js': '' },
    'lib/a.js',
  ],
  [
    'imports of a package',
    `import '#p'`,
    { 'package.json': json({ imports: { '#p': 'p' } }), ...p({}, 'index.js') },
    'node_modules/p/index.js',
  ],
  [
    'self-reference',
    `import 'me/x'`,
    { 'package.json': json({ name: 'me', exports: { './x': './y.js' } }), 'y.js': '' },
    'y.js',
  ],
  [
    'Bower',
    `require('w')`,
    { 'bower_components/w/.bower.json': json({ main: ['w.css', 'w.js'] }), 'bower_components/w/w.js': '' },
    'bower_components/w/w.js',
  ],
  [
    'lookups',
    `require('w')`,
    { 'vendor/w/c.json': json({ main: 'w' }), 'vendor/w/w.js': '' },
    'vendor/w/w.js',
    { lookups: { vendor: 'c.json' } },
  ],
  ['a bare AMD id beside the entry first', `define(['p'], 1)`, { 'p.js': '', ...p({}, 'index.js') }, 'p.js'],
  ['a bare AMD id as a package', `define(['p'], 1)`, p({}, 'index.js'), 'node_modules/p/index.js'],
  ['baseUrl', `define(['x/y'], 1)`, { 'lib/x/y.js': '' }, 'lib/x/y.js', { baseUrl: 'lib' }],
  ['extensions', `import './x'`, { 'x.less': '' }, 'x.less', { extensions: ['.js', '.less'] }],
  ['map', `require('$')`, { 'lib/jq.js': '' }, 'lib/jq.js', { map: { $: 'lib/jq' } }],
  [
    'the longest prefix in map',
    `require('a/b/c')`,
    { 'two/c.js': '' },
    'two/c.js',
    { map: { a: './one', 'a/b': './two' } },
  ],
  ['a prefix with a slash', `require('@/c')`, { 'src/c.js': '' }, 'src/c.js', { map: { '@/': 'src' } }],
  [
    'a stand-in under its node: name',
    `require('node:path')`,
    { 'p.js': '' },
    'p.js',
    { map: { path: './p' } },
  ],
  ['map to a package', `require('q/x')`, p({}, 'x.js'), 'node_modules/p/x.js', { map: { q: 'p' } }],
  [
    'names that objects have',
    `require('constructor')`,
    { 'node_modules/constructor/index.js': '' },
    'node_modules/constructor/index.js',
    { map: { a: 'b' } },
  ],
])('it finds %s', async ([, main, files, expected, options]) => {
  const [found] = await traceIn(project({ ...files, 'main.js': main }), options);
  expect(found.relative.replaceAll('\\', '/').normalize()).toBe(expected.normalize());
});

test('the nearest node_modules wins', async () => {
  const files = {
    'main.js': `require('p')`,
    'node_modules/p/index.js': `require('q')`,
    'node_modules/q/index.js': '',
    'node_modules/p/node_modules/q/index.js': '// near',
  };
  expect(String((await traceIn(project(files)))[0].contents)).toBe('// near');
});

test('what is mapped to false or left to the host is recorded and not emitted', async () => {
  const main = `require('gone/x'); require('p/sub'); require('jquery'); require('node:fs'); require('path')`;
  const options = { map: { gone: false }, external: { p: true, jquery: '$' }, platform: 'node' };
  const files = await traceIn(project({ 'main.js': main }), options);
  expect(files).toHaveLength(1);
  expect(files[0].imports.map(({ inline, external }) => inline ?? external)).toEqual([
    {},
    true,
    '$',
    true,
    true,
  ]);
  expect(files[0].trace.graph.externals).toEqual(['p/sub', 'node:fs', 'path']);
});

test('browser fields that replace each other come to an end', async () => {
  const files = {
    ...p({ browser: { './index.js': 'q' } }, 'index.js'),
    'node_modules/q/package.json': json({ browser: { './index.js': 'p' } }),
    'node_modules/q/index.js': '',
  };
  expect(await traceIn(project({ ...files, 'main.js': `require('p')` }))).toHaveLength(2);
});
