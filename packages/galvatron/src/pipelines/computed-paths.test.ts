import { join } from 'node:path';
import { trace } from 'galvatron-trace';
import babel from 'gulp-babel';
import { describe, expect, test, vi } from 'vitest';
import { entriesIn, STAGES } from '#testing/bundle';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { require } from '../testing/installed.js';
import { built, through } from '../testing/bundling.js';

const PAGES = {
  'pages/a.js': `export default 'a'`,
  'pages/b/index.js': `export default 'b'`,
  'pages/never.js': `out('ran')`,
  'words/sv.json': '"hej"',
};
const refuse = (warning) => expect.unreachable(warning.message);
const show = `.then((m) => out(m.default), (error) => out(error.code))`;

describe.for(STAGES)('through %s', (stage) => {
  const { outputOf } = through(stage);

  test.for([
    ['a template', `export const go = (n) => import(\`./pages/\${n}.js\`)${show}; go('a')`, ['a']],
    ['no extension', `var n = ['b'][0]\nimport('./pages/' + n)${show}`, ['b']],
    ['a deeper folder', `var n = 'b/index'; import(\`./pages/\${n}.js\`)${show}`, ['b']],
    ['a miss', `var n = 'c'; import(\`./pages/\${n}.js\`)${show}`, ['MODULE_NOT_FOUND']],
    ['a query', `var n = 'sv'; import(\`./words/\${n}.json?raw\`)${show}`, ['"hej"']],
    [
      'require',
      `for (const n of ['sv', 'sv.json', 'x']) try { out(require('./words/' + n)) } catch (e) { out(e.code) }`,
      ['hej', 'hej', 'MODULE_NOT_FOUND'],
    ],
    ['require in an ES module', `export var n = 'sv'; out(require('./words/'.concat(n, '.json')))`, ['hej']],
    ['an AMD list', `var n = 'sv'; require(['./words/' + n], out)`, ['hej']],
    [
      'what tsc makes of import()',
      `var n = 'a'; Promise.resolve(\`\${'./pages/' + n}\`).then((s) => require(s))${show}`,
      ['a'],
    ],
  ])('a computed path works with %s', async ([, main, expected]) => {
    expect(await outputOf({ ...PAGES, 'main.js': main }, { onWarning: refuse })).toEqual(expected);
  });

  test.for(['before', 'after'])('Babel may turn import() into require %s trace', async (when) => {
    const options = { presets: [require.resolve('@babel/preset-env')], caller: { name: 'test' } };
    const source = `const n = 'a'; import(\`./pages/\${n}.js\`)${show}`;
    const main = when === 'before' ? require('@babel/core').transformSync(source, options).code : source;
    const between = when === 'after' ? [babel({ presets: options.presets })] : [];
    expect(await outputOf({ ...PAGES, 'main.js': main }, { between, onWarning: refuse })).toEqual(['a']);
  });

  test('a match that cannot be bundled is left out with a warning', async () => {
    const onWarning = vi.fn();
    const files = {
      ...PAGES,
      'main.js': `var n = 'a'; out(require('./pages/' + n).default)`,
      'pages/a.test.js': `require('../tool')`,
      'tool.js': `require('fs')`,
    };
    expect(await outputOf(files, { onWarning })).toEqual(['a']);
    expect(onWarning.mock.calls).toMatchObject([
      [{ code: 'BROKEN_MATCH', reason: expect.stringMatching(/a\.test.*'fs'/s) }],
    ]);
    files['main.js'] += `; require('./tool')`;
    await expect(outputOf(files, { onWarning })).rejects.toMatchObject({ code: 'NODE_BUILT_IN' });
  });

  test.for([
    `if (__DEV__) require('absent'); else out(1)`,
    `if (MODE === 'a' && x) import('absent'); __DEV__ && require('./absent/' + x); out(1)`,
    `if (import.meta.env.DEV) import('absent'); out(1)`,
    `out(import.meta.env.MODE !== 'production' || !import.meta.env.PROD ? require('absent') : 1)`,
    `(function (__DEV__) { if (__DEV__) out(require('./one')) })(true)`,
  ])('only what can run is traced of %s', async (main) => {
    const options = { define: { __DEV__: false, MODE: '"b"' }, env: { NODE_ENV: 'production' } };
    const files = { 'main.js': main, 'one.js': 'module.exports = 1' };
    expect(await outputOf(files, { ...options, onWarning: refuse })).toEqual([1]);
  });
});

test('each match is a chunk of its own in an ES module bundle', async () => {
  const root = project({ ...PAGES, 'main.js': 'import(`./pages/${location.hash}.js`)' });
  const files = await built(root, { stage: 'link', format: 'esm' });
  const holders = files.filter(({ contents }) => contents.includes('"ran"'));
  expect(holders.map(({ relative }) => relative)).toEqual(['never.js']);
});

test('the folders that were searched are inputs, and stylesheets are not taken by chance', async () => {
  const root = project({
    ...PAGES,
    'pages/a.css': '',
    'main.js': `require('./pages/' + n); require('./later/' + n)`,
  });
  const onWarning = vi.fn();
  const stream = trace({ onWarning });
  const files = await collect(entriesIn(root, 'main.js'), stream);
  expect(files.map(({ basename }) => basename)).toEqual(['a.js', 'index.js', 'never.js', 'main.js']);
  expect([...stream.inputs.read]).toEqual(
    expect.arrayContaining([join(root, 'pages'), join(root, 'pages/b')]),
  );
  expect(stream.inputs.missing).toContain(join(root, 'later'));
  expect(onWarning.mock.calls[0][0].reason).toContain("no file matches './later/*'");
});

test.for([`import(/* @vite-ignore */ './pages/' + n)`, `var r = require; r('./pages/' + n)`])(
  'nothing is bundled for %s',
  async (main) => {
    const root = project({ ...PAGES, 'main.js': main });
    expect(await collect(entriesIn(root, 'main.js'), trace({ onWarning() {} }))).toHaveLength(1);
  },
);
