import { parse } from 'acorn';
import { expect, test } from 'vitest';
import { realm } from '#testing/bundle';
import { link } from '../index.js';
import { byName, linked } from '../testing/linking.js';

async function build(files, options) {
  const warnings = [];
  const output = byName(await linked(files, { onWarning: (warning) => warnings.push(warning), ...options }));
  return { output, code: output['main.js'], warnings };
}

test.for(['ie11', 'IE9', 'android4', 'android4.4', 'chrome40', 'safari9.1', 'node4', 'es3', 'hermes0.12'])(
  'the target %s is refused at once, also in a list',
  (name) => {
    for (const target of [name, ['es2020', name], `chrome90,${name}`])
      expect(() => link({ target })).toThrow(name.toLowerCase());
  },
);

test.for(['android60', ['chrome120', 'android60'], 'android120,chrome60'])(
  'Android counts as Chrome in %j',
  async (target) => {
    const { code, warnings } = await build({ 'main.js': 'out(out.a?.b ?? 1)' }, { target });
    expect(() => parse(code, { ecmaVersion: 2018 })).not.toThrow();
    expect(warnings).toEqual([]);
  },
);

/** Needs each kind of code that link or rolldown adds. */
const EVERY_HELPER = {
  'main.js': `import old, * as all from './old.js'; import './plain.js'; import './amd.js'; import './shimmed.js';
    const name = 'a';
    out(old.a, Object.keys(all).sort(), typeof process, process.env.NODE_ENV, process.browser, import.meta.url);
    import('./lazy/' + name + '.js').then(async (lazy) => out({ ...(await lazy) }.a)); export const a = 1`,
  'old.js': `exports.a = global.Math === Math; exports.b = require('./lazy/a.js')`,
  'plain.js': 'out(this.Math === Math)',
  'amd.js': `define(['require'], () => out('amd'))`,
  'shimmed.js': `var shimmed = out('shimmed')`,
  'lazy/a.js': `export const a = 'lazy'`,
};

test.for([
  ['es2015', false],
  ['es2015', true],
  ['chrome55', true],
])('for %s (minify: %s), the added code runs where there is no globalThis', async ([target, minify]) => {
  const tracing = { shim: { './shimmed.js': { exports: 'shimmed' } } };
  const { code, warnings } = await build(EVERY_HELPER, { target, minify, name: 'lib', tracing });
  expect(warnings).toEqual([]);
  parse(code, { ecmaVersion: target === 'es2015' ? 2015 : 2017 });
  const { log, run } = realm();
  run('this.self = this; delete this.globalThis');
  run(code);
  await new Promise(setImmediate);
  expect(log).toEqual([
    ...[true, 'amd', 'shimmed', true, ['a', 'b', 'default'], 'undefined', 'production', true],
    ...['file:///main.js', 'lazy'],
  ]);
  expect(run('lib.a')).toBe(1);
});

test.for([false, true])('ES module chunks meet es2015, but for import() (minify: %s)', async (minify) => {
  const { output, warnings } = await build(EVERY_HELPER, { target: 'es2015', format: 'esm', minify });
  expect(warnings).toEqual([]);
  for (const code of Object.values(output))
    parse(code.replace(/import(?=[.(])/g, 'load'), { ecmaVersion: 2015, sourceType: 'module' });
});

test('for old Node, the global object is found with no globalThis and no self', async () => {
  const { code } = await build({ 'main.js': 'out(global.Math === Math)' }, { target: 'node8' });
  const { log, run } = realm();
  run(`delete this.globalThis; ${code}`);
  expect(log).toEqual([true]);
});

test.for([
  ['out("é", 10n)', '10n', 'script', 'es2019', 'es2020'],
  ['out("é", 10n)', '10n', 'script', 'safari13', 'safari14'],
  ['out(10n)', '10n', 'script', ['es2022', 'chrome66'], ['es2022', 'chrome67']],
  ['out(await out()); export {}', 'async', 'script', 'es2016', 'es2017'],
  ['out(await out()); export {}', 'await', 'script', 'chrome54', 'chrome55'],
  ['out(await out()); export {}', 'await', 'esm', 'es2021', 'es2022'],
  ['out(await out()); export {}', 'await', 'esm', 'chrome88', 'chrome90'],
  ['const a = 1; export { a as "b c" }', 'b c', 'esm', 'es2021', 'es2022'],
  ['out(/(?i:a)b/)', '?i:', 'script', 'es2024', 'es2025'],
  ['out(@out class {})', '@out', 'script', 'chrome120', 'esnext'],
])(
  '%s gets a warning that shows %s, as %s for %j but not for %j',
  async ([main, shown, format, old, recent]) => {
    const { warnings } = await build({ 'main.js': main }, { target: old, format });
    expect(warnings).toMatchObject([{ code: 'TARGET_NOT_MET' }]);
    expect(/^main\.js will not load in .*, in `(.*?)`\./.exec(warnings[0].message)[1]).toContain(shown);
    expect((await build({ 'main.js': main }, { target: recent, format })).warnings).toEqual([]);
  },
);

test('syntax in code that is left out gets no warning', async () => {
  const files = {
    'main.js': `import { a } from './a.js'; out(a)`,
    'a.js': 'export const a = 1, b = () => 10n',
  };
  expect((await build(files, { target: ['es2015', 'safari12'] })).warnings).toEqual([]);
});
