import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { concatenate, realm } from '#testing/bundle';
import { bundle, built } from './testing/bundling.js';

const FILES = {
  'main.js': `import { a } from './a'; import b from './b'; out(a(), b)`,
  'a.js': `import c from './c'; import './main'; out('a'); export function a() { return c }`,
  'b.js': `define(['./c', './d.json'], function (c, d) { out('b'); return c + d })`,
  'c.js': `out('c'); module.exports = 1`,
  'd.json': '2',
};

async function pieces(files, options) {
  return Object.fromEntries(
    (await built(project(files), options)).map((file) => [file.basename, concatenate([file])]),
  );
}

function timedRealm() {
  const timers = [];
  return {
    ...realm({ setTimeout: (callback) => timers.push(callback) }),
    tick: () => timers.splice(0).forEach((callback) => callback()),
  };
}

test('any cut works in any order, and nothing runs until the entry is complete', async () => {
  const scripts = Object.values(await pieces(FILES));
  const orders = fc.shuffledSubarray(scripts, { minLength: scripts.length });
  fc.assert(
    fc.property(orders, fc.nat(scripts.length - 1), (order, cut) => {
      const { log, run } = realm();
      run(order.slice(0, cut).join(''));
      expect(log).toEqual([]);
      run(order.slice(cut).join(''));
      expect(log).toEqual(['c', 'a', 'b', 1, 3]);
    }),
    { seed: 2016, numRuns: 100 },
  );
});

test('a missing module is named on the next turn, and the entry still starts if it comes', async () => {
  const { 'c.js': missing, ...rest } = await pieces(FILES);
  const { log, run, tick } = timedRealm();
  run(Object.values(rest).join(''));
  expect(tick).toThrow(/^Module 'c.js' is not registered, and '[ab].js' imports it\./);
  run(missing);
  expect(log).toEqual(['c', 'a', 'b', 1, 3]);
});

test('entries share their modules, and an entry that another imports runs once', async () => {
  const files = {
    'one.js': `import './two'; import './c'; out('one')`,
    'two.js': `import './c'; out('two')`,
    'c.js': `out('c')`,
  };
  const { log, run } = realm();
  run(await bundle(files, { entry: ['one.js', 'two.js'] }));
  expect(log).toEqual(['c', 'two', 'one']);
});

test('registering an id again replaces it only for those who have not linked to it', async () => {
  const version = (word) =>
    pieces({ 'main.js': `globalThis.${word} = () => require('./c')`, 'c.js': `module.exports = '${word}'` });
  const [first, second] = [await version('first'), await version('second')];
  const { run } = realm();
  run(second['c.js'] + first['c.js'] + first['main.js'] + second['c.js'] + second['main.js']);
  expect(run('first() + second()')).toBe('firstsecond');
});

test('an entry that fails does not stop the bundle that completed it', async () => {
  const {
    'c.js': common,
    'bad.js': bad,
    'good.js': good,
  } = await pieces(
    {
      'bad.js': `require('./c'); throw new Error('bad')`,
      'good.js': `out(require('./c'))`,
      'c.js': 'module.exports = 1',
    },
    { entry: ['bad.js', 'good.js'] },
  );
  const { log, run, tick } = timedRealm();
  run(bad);
  run(common + good);
  expect(log).toEqual([1]);
  expect(tick).toThrow('bad');
});

test('an entry does not wait for the target of import(), and import() does', async () => {
  const { 'main.js': main, ...rest } = await pieces({
    'main.js': `out('started'); globalThis.page = () => import('./page')`,
    'page.js': `export { default } from './c'`,
    'c.js': 'module.exports = 1',
  });
  const { log, run, tick } = timedRealm();
  run(main);
  expect(log).toEqual(['started']);
  const tooEarly = run('page()');
  tick();
  await expect(tooEarly).rejects.toThrow("Module 'page.js' is not registered, and 'main.js' imports it");

  const inTime = run('page()');
  run(Object.values(rest).join(''));
  expect((await inTime).default).toBe(1);
});

test('a bundle built against exports that the other no longer has says so', async () => {
  const { 'main.js': main } = await pieces({ 'main.js': `import { a } from './c'`, 'c.js': 'export let a' });
  const { 'c.js': common } = await pieces({ 'main.js': `import './c'`, 'c.js': 'export let b' });
  expect(() => realm().run(common + main)).toThrow("'main.js' imports 'a', which 'c.js' does not export");
});

test('the same project gives the same bytes in two folders, with no absolute path', async () => {
  const files = {
    ...FILES,
    'c.js': `require('p'); out(__dirname, process.env.A)`,
    'node_modules/p/index.js': 'export default import.meta.url',
  };
  const roots = [
    project(files),
    `${project(Object.fromEntries(Object.entries(files).map(([name, text]) => [`deep/er/${name}`, text])))}/deep/er`,
  ];
  const [first, second] = await Promise.all(roots.map(async (root) => concatenate(await built(root))));
  expect(first).toBe(second);
  expect(first).not.toContain('galvatron-');
});

// The stored files were built from version-1/sources.json. They stand for bundles in the wild: never rebuild them.
const stored = (name) => readFileSync(new URL(`version-1/${name}`, import.meta.url), 'utf8');

test.for([
  ['stored', 'stored'],
  ['stored', 'fresh'],
  ['fresh', 'stored'],
])('version 1 of the format: a %s common.js works with a %s app.js', async ([commonAge, appAge]) => {
  const { 'main.js': app, ...common } = await pieces(JSON.parse(stored('sources.json')), {
    env: { NODE_ENV: 'v1' },
    external: { host: 'Math' },
  });
  const { log, run } = realm();
  run(appAge === 'stored' ? stored('app.txt') : app);
  run(commonAge === 'stored' ? stored('common.txt') : Object.values(common).join(''));
  await new Promise(setImmediate);
  expect(log).toEqual(['early', 1, 'amd', 'v1', '/cjs.js', 'text', 2, 'a.png', 3, 'file:///lazy.js']);
});

test('the runtime of version 1 runs shims, a RequireJS configuration and computed paths', async () => {
  const fresh = await pieces({
    'main.js': `require.config({ shim: { old: { exports: 'Old' } }, config: { set: { a: 1 } } });
      require(['old', 'set'], function (old, set) {
        out(old, Old, set, require('./parts/' + old));
        import('./parts/' + old).then((part) => out(part.default));
        import('./parts/' + set.a).catch((error) => out(error.code));
      })`,
    'old.js': `var Old = 'x'`,
    'set.js': `define(['module'], (module) => module.config())`,
    'parts/x.js': 'module.exports = 2',
  });
  const { log, run } = realm();
  run(stored('common.txt') + stored('app.txt'));
  await new Promise(setImmediate);
  log.length = 0;
  run(Object.values(fresh).join(''));
  await new Promise(setImmediate);
  expect(log).toEqual(['x', 'x', { a: 1 }, 2, 2, 'MODULE_NOT_FOUND']);
});
