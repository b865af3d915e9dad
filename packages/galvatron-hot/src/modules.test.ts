import { describe, expect, test } from 'vitest';
import { randomSite } from './testing/random-sites.js';
import { eventually, openSite, openTab } from './testing/sites.js';

const SELF = 'import.meta.hot.accept();';

describe('an update', () => {
  test('runs a module that accepts itself, and not its importer', async (context) => {
    const a = (value) =>
      `export const a = ${value}; out('a', a); import.meta.hot.accept((next) => out('heard by ${value}', next.a));`;
    const { edit, logs, loads } = await openSite(context, {
      'main.js': "import './a.js'; out('main')",
      'a.js': a(1),
    });
    await edit({ 'a.js': a(2) });
    await edit({ 'a.js': a(3) });
    await logs(['a', 1, 'main', 'a', 2, 'heard by 1', 2, 'a', 3, 'heard by 2', 3]);
    expect(loads()).toBe(1);
  });

  test('goes to the importer that accepts it, alone or in a list', async (context) => {
    const { edit, logs } = await openSite(context, {
      'main.js': `import './a'; import './b.js'; import data from './c.json';
        import.meta.hot.accept('./a.js', (a) => out('one', a.default));
        import.meta.hot.accept(['./a', './b.js'], ([a, b]) => out('list', a?.default ?? null, b?.default ?? null));
        import.meta.hot.accept('./c.json', (c) => out(c.default, data));`,
      'a.js': 'export default 1',
      'b.js': 'export default 1',
      'c.json': '[1]',
    });
    await edit({ 'a.js': 'export default 2' });
    await edit({ 'b.js': 'export default 3' });
    await edit({ 'c.json': '{"__esModule":true}' });
    await logs(['one', 2, 'list', 2, null, 'list', null, 3, { __esModule: true }, { __esModule: true }]);
  });

  test('climbs several importers, and runs each module of a diamond once', async (context) => {
    const { edit, logs } = await openSite(context, {
      'main.js': "import './top.js'; out('main')",
      'top.js': `import { l } from './left.js'; import { r } from './right.js'; import './aside.js'; out(l + r); ${SELF}`,
      'left.js': "import { m } from './middle.js'; export const l = m; out('left')",
      'right.js': "import { m } from './middle.js'; export const r = m; out('right')",
      'middle.js': "import { n } from './leaf.js'; export const m = n * 10; out('middle')",
      'leaf.js': 'export const n = 1',
      'aside.js': "out('aside')",
    });
    await edit({ 'leaf.js': 'export const n = 2' });
    await logs(['middle', 'left', 'right', 'aside', 20, 'main', 'middle', 'left', 'right', 40]);
  });

  test('runs an entry that accepts itself', async (context) => {
    const { edit, logs } = await openSite(context, { 'main.js': `out(1); ${SELF}` });
    await edit({ 'main.js': `out(2); ${SELF}` });
    await logs([1, 2]);
  });
});

const FORMATS = {
  'an ES module': {
    hot: 'import.meta.hot',
    write: (imports, body) =>
      `${imports.map((name) => `import ${name} from './${name}.js';`).join('')} let value; ${body}; export default value;`,
    valueOf: 'next.default',
  },
  CommonJS: {
    hot: 'module.hot',
    write: (imports, body) =>
      `${imports.map((name) => `var ${name} = require('./${name}.js');`).join('')} let value; ${body}; module.exports = value;`,
    valueOf: 'next',
  },
  AMD: {
    hot: 'module.hot',
    write: (imports, body) =>
      `define(['module', ${imports.map((name) => `'./${name}.js'`)}], function (${['module', ...imports]}) { let value; ${body}; return value; });`,
    valueOf: 'next',
  },
};

describe.for(Object.entries(FORMATS))('in %s', ([, { hot, write, valueOf }]) => {
  test('dispose hands data to the next version, and prune runs when the last import goes', async (context) => {
    const a = (value) =>
      write(
        [],
        `out('run ${value}', ${hot}.data.count ?? 0); ${hot}.accept();
        ${hot}.dispose((data) => { out('dispose ${value}'); data.count = (data.count ?? 0) + 1; });
        ${hot}.prune((data) => out('prune ${value}', data.count))`,
      );
    const main = (imports) => write(imports, `${hot}.accept()`);
    const { edit, logs } = await openSite(context, { 'main.js': main(['a']), 'a.js': a(1) });
    await edit({ 'a.js': a(2) });
    await edit({ 'main.js': main([]) });
    await edit({ 'main.js': main(['a']) });
    await logs(['run 1', 0, 'dispose 1', 'run 2', 1, 'dispose 2', 'prune 2', 2, 'run 2', 0]);
  });

  test('an update climbs to the importer that accepts it, and invalidate passes one on', async (context) => {
    const b = (value) =>
      write([], `value = ${value}; ${hot}.accept((next) => ${valueOf} > 2 && ${hot}.invalidate())`);
    const { edit, logs } = await openSite(context, {
      'main.js': write(['a'], `out(a); ${hot}.accept('./a.js', (next) => out(${valueOf}))`),
      'a.js': write(['b', 'c'], 'value = b + c'),
      'b.js': b(1),
      'c.js': write([], 'value = 10'),
    });
    await edit({ 'c.js': write([], 'value = 20') });
    await edit({ 'b.js': b(2) });
    await edit({ 'b.js': b(3) });
    await logs([11, 21, 23]);
  });
});

describe('an importer that does not run again', () => {
  test('sees live bindings, through re-exports and namespaces too', async (context) => {
    const counter = (start) =>
      `export let count = ${start}; export function add() { count++; } (window.adders ??= []).push(add); ${SELF}`;
    const { edit, shows, read, loads } = await openSite(context, {
      'main.js': `import { count, add } from './counter.js'; import { renamed } from './named.js'; import * as all from './star.js';
        window.add = () => add(); window.seen = () => [count, renamed, all.count];`,
      'named.js': "export { count as renamed } from './counter.js'",
      'star.js': "export * from './counter.js'",
      'counter.js': counter(1),
    });
    await edit({ 'counter.js': counter(10) });
    await shows('seen()').toEqual([10, 10, 10]);
    await edit({ 'counter.js': counter(20) });
    await shows('seen()').toEqual([20, 20, 20]);
    expect(await read('add(), adders[0](), adders[1](), seen()')).toEqual([21, 21, 21]);
    expect(loads()).toBe(1);
  });

  test('follows a re-export that has moved, and a name that is new behind a barrel', async (context) => {
    const { edit, shows, read, loads } = await openSite(context, {
      'main.js': `import { x } from './barrel.js'; import * as all from './barrel.js';
        window.seen = () => [x, { ...all }]; import.meta.hot.accept('./barrel.js');`,
      'barrel.js': "export { x } from './a.js'; export * from './more.js';",
      'a.js': "export let x = 'a'; window.setA = () => { x = 'old' };",
      'b.js': "export const x = 'b'",
      'more.js': `export const y = 1; ${SELF}`,
    });
    await edit({ 'barrel.js': "export { x } from './b.js'; export * from './more.js';" });
    await shows('seen()').toEqual(['b', { x: 'b', y: 1 }]);
    await edit({ 'more.js': `export const z = 3, y = 2; ${SELF}` });
    await shows('seen()').toEqual(['b', { x: 'b', y: 2, z: 3 }]);
    expect([await read('setA(), seen()[0]'), loads()]).toEqual(['b', 1]);
  });

  test('gets the new exports of CommonJS and AMD, by import and by require', async (context) => {
    const files = (value) => ({
      'a.js': `exports.a = ${value}; module.hot.accept();`,
      'b.js': `define(function (require, exports, module) { module.hot.accept(); return { b: ${value} }; });`,
    });
    const { edit, shows, read } = await openSite(context, {
      'main.js':
        "import { a } from './a.js'; import { b } from './b.js'; import late from './late.js'; window.seen = () => [a, b, ...late()];",
      'late.js':
        "module.exports = () => [require('./a.js').a, require('./b.js').b, require('./none.js') === undefined];",
      'none.js': 'define([], function () { window.count = arguments.length; });',
      ...files(1),
    });
    expect(await read('[seen(), count]')).toEqual([[1, 1, 1, 1, true], 0]);
    await edit(files(2));
    await shows('seen()').toEqual([2, 2, 2, 2, true]);
  });
});

describe('the graph changes', () => {
  test('by a new import, a newly installed package and a removed import', async (context) => {
    const { edit, logs } = await openSite(context, {
      'main.js': `import './shared.js'; ${SELF}`,
      'shared.js': "out('shared'); import.meta.hot.prune(() => out('shared goes'))",
    });
    await edit({
      'main.js': `import './shared.js'; import './a.js'; ${SELF}`,
      'a.js':
        "import './shared.js'; import fresh from 'fresh'; out(fresh); import.meta.hot.prune(() => out('a goes'))",
      'node_modules/fresh/package.json': '{"name":"fresh","version":"1.0.0"}',
      'node_modules/fresh/index.js': "module.exports = require('./name.js')",
      'node_modules/fresh/name.js': "module.exports = 'fresh'",
    });
    await edit({ 'main.js': `import './shared.js'; ${SELF}`, 'a.js': null });
    await logs(['shared', 'fresh', 'a goes']);
  });

  test('by another name from a pruned barrel, which leaves its other importers alone', async (context) => {
    const view = (name) => `import { ${name} } from 'icons'; out(${name}); ${SELF}`;
    const files = {
      'main.js': "import { a } from 'icons'; import './view.js'; out('main', a)",
      'view.js': view('a'),
      'node_modules/icons/package.json': '{"name":"icons","sideEffects":false}',
      'node_modules/icons/index.js': ['a', 'b', 'c']
        .map((name) => `export { default as ${name} } from './${name}.js';`)
        .join(''),
      ...Object.fromEntries(
        ['a', 'b', 'c'].map((name) => [`node_modules/icons/${name}.js`, `export default '${name}'`]),
      ),
    };
    const { edit, logs } = await openSite(context, files, { tracing: { prune: true } });
    for (const name of ['b', 'c', 'b', 'a']) await edit({ 'view.js': view(name) });
    await logs(['a', 'main', 'a', 'b', 'c', 'b', 'a']);
  });

  test('behind an import() or a require that has not run, with no need for anyone to accept', async (context) => {
    const { edit, logs, read, loads } = await openSite(context, {
      'main.js':
        "import late from './late.js'; import './shared.js'; window.load = async () => [(await import('./lazy.js')).default, late()];",
      'late.js': "module.exports = () => require('./needed.js');",
      'needed.js': 'module.exports = 1',
      'lazy.js': 'export default 1',
      'shared.js': `export const a = 1; ${SELF}`,
    });
    await edit({
      'shared.js': `export const a = 1, b = 2; out('updated'); ${SELF}`,
      'lazy.js': "import { b } from './shared.js'; import c from './new.js'; export default b + c",
      'needed.js': "module.exports = require('./new.js')",
      'new.js': 'module.exports = 10',
    });
    await logs(['updated']);
    expect([await read('load()'), loads()]).toEqual([[12, 10], 1]);
  });

  test('behind an import() that has run', async (context) => {
    const { edit, logs, read } = await openSite(context, {
      'main.js':
        "window.load = async () => ({ ...(await import('./lazy.js')) }); import.meta.hot.accept('./lazy.js', () => out('heard'))",
      'lazy.js': "export const a = 1; out('first')",
    });
    await read('load()');
    await edit({ 'lazy.js': "export const a = 2, b = 3; out('second')" });
    await logs(['first', 'second', 'heard']);
    expect(await read('load()')).toEqual({ a: 2, b: 3 });
  });
});

describe('the page reloads', () => {
  const accepting = "import './a.js'; import.meta.hot.accept('./a.js');";
  test.for([
    ['when no one accepts', { 'main.js': "import './a.js'" }, 'a.js', 'out(N)'],
    [
      'when only one of two importers accepts',
      { 'main.js': "import './b.js'; import './a.js'", 'b.js': accepting },
      'a.js',
      'out(N)',
    ],
    ['for a cycle', { 'main.js': accepting, 'a.js': "import './b.js'" }, 'b.js', "import './a.js'; out(N)"],
    ['for a top-level await', { 'main.js': accepting }, 'a.js', 'await 0; out(N); export {}'],
    [
      'when the entry invalidates',
      {},
      'main.js',
      'out(N); import.meta.hot.accept(() => import.meta.hot.invalidate())',
    ],
    ['for a module that declines', { 'main.js': accepting }, 'a.js', 'out(N); module.hot.decline()'],
    [
      'when it failed to start',
      { 'main.js': accepting },
      'a.js',
      "out(N); if (N === 1) throw new Error('no')",
    ],
    [
      'for a worker',
      {
        'main.js': `new Worker(new URL('./worker.js', import.meta.url)).onmessage = ({ data }) => out(data); ${SELF}`,
      },
      'worker.js',
      'postMessage(N)',
    ],
  ])('%s', async ([, files, name, code], context) => {
    const { edit, logs, loads } = await openSite(context, { ...files, [name]: code.replaceAll('N', '1') });
    await logs([1]);
    await edit({ [name]: code.replaceAll('N', '2') });
    await logs([2]);
    await eventually(loads).toBe(2);
  });
});

const SEEDS = Array.from({ length: Number(process.env.HOT_SEEDS ?? 3) }, (_, index) => index + 1);

test.for(SEEDS)(
  'after the edits of seed %i, the page shows what a fresh load shows, with no reload',
  async (seed, context) => {
    const program = randomSite(seed);
    const { edit, shows, overlay, url, loads } = await openSite(context, program.files());
    const fresh = await openTab(context, url);
    for (let round = 0; round < 4; round++) {
      for (let step = 0; step < 6; step++) {
        program.change();
        if (step % 2) program.change();
        if (step % 3 === 2) program.mend();
        await edit(program.files());
      }
      await fresh.page.reload();
      await shows('seen()').toEqual(await fresh.page.evaluate('seen()'));
    }
    await eventually(overlay).toBe(null);
    expect(loads()).toBe(1);
  },
);
