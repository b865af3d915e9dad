import { expect, test } from 'vitest';

const PAGE_PROCESS = `var process = { env: { API: '/x', NODE_ENV: 'page' } }`;

export function testEnvironment({ bundle, outputOf }) {
  test.for([
    [
      'a file that reads process.env still sees no process',
      `out(typeof process, typeof (process), process.env.NODE_ENV, typeof process.env)`,
      ['undefined', 'undefined', 'development', 'object'],
    ],
    [
      'a local process is left alone',
      `out(process.env.A, ((process) => typeof process)(1), 'typeof process')`,
      [undefined, 'number', 'typeof process'],
    ],
    [
      'the stand-in has what browser code expects',
      `process.nextTick(out, process.browser, process.cwd(), process.argv, process.platform)`,
      [true, '/', [], 'browser'],
    ],
    [
      'the page’s own variables show below the build’s',
      `out(typeof process, process.env.API, { ...process.env }, typeof process.nextTick)`,
      ['object', '/x', { API: '/x', NODE_ENV: 'development' }, 'function'],
      { before: PAGE_PROCESS },
    ],
    [
      'a polyfill shows as soon as it is there',
      `out(process.title); globalThis.process = { title: 'polyfill' }; out(process.title, process.env.NODE_ENV)`,
      [undefined, 'polyfill', 'development'],
    ],
    [
      'the stand-in can be handed to the page',
      `globalThis.process = process; process.env.A = 'a'; out(globalThis.process.env.A, process.env.B)`,
      ['a', undefined],
    ],
    [
      'import.meta.env has the variables and the mode',
      `const { env } = import.meta; out(env, import.meta.env.DEV, import.meta.env.B)`,
      [
        { MODE: 'production', BASE_URL: '/', A: 'a', NODE_ENV: 'production', DEV: false, PROD: true },
        false,
        undefined,
      ],
      { env: { NODE_ENV: 'production', A: 'a' } },
    ],
    [
      'define takes the place of global names, and of no others',
      `out(__DEV__, { __DEV__ }, { __DEV__: 1 }.__DEV__, ((__DEV__) => __DEV__)(2), typeof __DEV__, '__DEV__', app.name, app['name'], MAX(1, 3))\nCONFIG.list.length && out(CONFIG, ONE.toFixed(1), 1-LOW)`,
      [false, { __DEV__: false }, 1, 2, 'boolean', '__DEV__', 'a', 'a', 3, { list: [1] }, '1.0', 2],
      {
        define: {
          __DEV__: 'false',
          'app.name': `'a'`,
          MAX: 'Math.max',
          CONFIG: { list: [1] },
          ONE: 1,
          LOW: '-1',
        },
      },
    ],
    [
      'define reaches into import.meta and process.env',
      `out(import.meta.env.A, import.meta.env.MODE, process.env.B); if (process.env.NODE_ENV !== 'production') require('absent')`,
      [1, 'production', 2],
      { define: { 'import.meta.env.A': '1', 'process.env.B': '2', 'process.env.NODE_ENV': '"production"' } },
    ],
  ])('%s', async ([, main, expected, options]) => {
    expect(await outputOf({ 'main.js': main }, options)).toEqual(expected);
  });

  test('no value, and no escape that a compiler undoes, can break out of a script element', async () => {
    const main = String.raw`out('<!--', process.env.A, '\x3cscript>', '\x3c/script>', /\x3cSCRIPT /.test('\x3cSCRIPT '))`;
    const options = { env: { A: '<script>' } };
    expect(await outputOf({ 'main.js': main }, options)).toEqual([
      '<!--',
      '<script>',
      '<script>',
      '</script>',
      true,
    ]);
    expect(await bundle({ 'main.js': main }, options)).not.toMatch(/<\/?script/i);
  });

  test('bower packages are found by their manifests', async () => {
    const files = {
      'main.js': `import amd from 'amd'; out(require('w'), amd)`,
      'bower_components/w/bower.json': '{"main":["w.css","w.js"]}',
      'bower_components/w/w.js': 'module.exports = 1',
      'bower_components/amd/.bower.json': '{"main":"src/amd.js"}',
      'bower_components/amd/src/amd.js': `define(['w'], (w) => w + 1)`,
    };
    expect(await outputOf(files)).toEqual([1, 2]);
  });

  test('a barrel with no effects still runs a re-exported package that has some', async () => {
    const files = {
      'main.js': `import { a } from 'all'; out(a)`,
      'node_modules/all/package.json': '{"name":"all","sideEffects":false}',
      'node_modules/all/index.js': `export * from './a.js'; export * from 'plugin'`,
      'node_modules/all/a.js': 'export const a = 1',
      'node_modules/plugin/index.js': `out('installed'); export const b = 2`,
    };
    for (const prune of [false, true]) expect(await outputOf(files, { prune })).toEqual(['installed', 1]);
  });

  test('what is imported for its effect runs, whatever its manifest says', async () => {
    const files = {
      'main.js': `import 'p'`,
      'node_modules/p/package.json': '{"sideEffects":false}',
      'node_modules/p/index.js': 'out(1); export {}',
    };
    expect(await outputOf(files, { prune: true })).toEqual([1]);
  });
}
