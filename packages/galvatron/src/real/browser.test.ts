import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import babel from 'gulp-babel';
import { describe, expect, test } from 'vitest';
import { project, writeFiles } from '#testing/project';
import { openPage } from '#testing/browser';
import { concatenate, STAGES } from '#testing/bundle';
import { projectWith, require } from '../testing/installed.js';
import { built, through } from '../testing/bundling.js';

const REQUIRE_JS = readFileSync(require.resolve('requirejs/require.js'), 'utf8');
const scripts = (...names) =>
  `<!doctype html><div id="app"></div>${names.map((name) => `<script src="${name}"></script>`).join('')}`;

const SPLIT = {
  'main.js': `import _ from 'underscore'; import named from './named.js'; out(_.max([1, 2]), named.runs); window.named = named;`,
  'named.js': `var runs = 0; define('named', [], function () { return { runs: ++runs } })`,
  'require.js': REQUIRE_JS,
};

async function splitPage(context, ...order) {
  const root = projectWith(['underscore'], { ...SPLIT, 'index.html': scripts('require.js', ...order) });
  const files = await built(root, { map: { underscore: 'underscore/underscore-umd.js' } });
  writeFiles(root, {
    'app.js': concatenate(files.filter(({ trace }) => trace.entry)),
    'common.js': concatenate(files.filter(({ trace }) => !trace.entry)),
  });
  return openPage(context, root);
}

test.for([
  ['common.js', 'app.js'],
  ['app.js', 'common.js'],
])('a split page works beside RequireJS, loaded as %s then %s', async (order, context) => {
  const { page, log, errors } = await splitPage(context, ...order);
  expect(await log()).toEqual([2, 1]);
  const seenByLoader =
    'new Promise((done) => requirejs(["named"], (value) => done([value === named, value.runs])))';
  expect(await page.evaluate(seenByLoader)).toEqual([true, 1]);
  expect(await page.evaluate('requirejs.specified("underscore")')).toBe(false);
  expect(errors).toEqual([]);
});

test('a module that is still missing when the page has loaded is named, with its importer', async (context) => {
  const { errors, log } = await splitPage(context, 'app.js');
  await expect
    .poll(() => errors)
    .toEqual([
      expect.stringMatching(/^Module 'named.js' \(and 1 more\) is not registered, and 'main.js' imports it/),
    ]);
  expect(await log()).toEqual([]);
});

describe.for(STAGES)('through %s', (stage) => {
  const { bundle } = through(stage);

  async function openBundle(context, packages, program, options = {}) {
    const root = projectWith(packages, { 'main.js': program, 'index.html': scripts('app.js') });
    const files = await built(root, { stage, ...options });
    writeFiles(root, { 'app.js': concatenate(files) });
    return { files, ...(await openPage(context, root)) };
  }

  test('jQuery 3 works from its AMD source', async (context) => {
    const { log, errors } = await openBundle(
      context,
      ['jquery'],
      `define(['jquery/src/jquery'], function ($) {
      $('<ul><li>a</li><li>b</li></ul>').appendTo('#app').on('click', 'li:last', function () { out($(this).text()) });
      $('li').trigger('click').css('width', 10);
      out($('li').width(), $.param({ a: [1] }), $ === window.jQuery);
    })`,
    );
    expect(errors).toEqual([]);
    expect(await log()).toEqual(['b', 10, 'a%5B%5D=1', true]);
  });

  test('a Backbone view finds jQuery and handles events', async (context) => {
    const { page, errors } = await openBundle(
      context,
      ['backbone', 'jquery'],
      `const Backbone = require('backbone');
    Backbone.$ = require('jquery');
    new (Backbone.View.extend({ el: '#app', events: { click() { this.$el.text('clicked') } } }))().$el.text('ready');`,
    );
    await page.getByText('ready').click();
    expect(await page.textContent('#app')).toBe('clicked');
    expect(errors).toEqual([]);
  });

  test('d3 draws an axis and runs a transition', async (context) => {
    const { page, errors } = await openBundle(
      context,
      ['d3'],
      `import { axisBottom, scaleLinear, select } from 'd3';
    select('#app').append('svg').call(axisBottom(scaleLinear([0, 2], [0, 100])).ticks(2)).transition().duration(1).attr('width', 123);`,
    );
    await page.waitForSelector('svg[width="123"]');
    expect(await page.locator('text').allTextContents()).toEqual(['0', '1', '2']);
    expect(errors).toEqual([]);
  });

  test('a Vue page reacts', async (context) => {
    const { page, errors } = await openBundle(
      context,
      ['vue'],
      `import { createApp, h, ref } from 'vue';
    const count = ref(0);
    createApp(() => h('button', { onClick: () => count.value++ }, 'count ' + count.value)).mount('#app');`,
    );
    await page.getByText('count 0').click();
    await page.getByText('count 1').waitFor();
    expect(errors).toEqual([]);
  });

  test.for(['development', 'production'])(
    'a React page works, and holds only the %s build',
    async (NODE_ENV, context) => {
      const presets = [[require.resolve('@babel/preset-react'), { runtime: 'automatic' }]];
      const { page, errors, files } = await openBundle(
        context,
        ['react', 'react-dom'],
        `import { useState } from 'react';
    import { createRoot } from 'react-dom/client';
    function Counter() {
      const [count, setCount] = useState(0);
      return <button onClick={() => setCount(count + 1)}>It's {count}</button>;
    }
    createRoot(document.getElementById('app')).render(<Counter />);`,
        {
          env: { NODE_ENV },
          include: ['react/jsx-runtime'],
          between: [babel({ presets, ignore: [/node_modules/] })],
        },
      );
      await page.getByText("It's 0").click();
      await page.getByText("It's 1").waitFor();
      expect(errors).toEqual([]);
      const paths = files.flatMap(({ path, modules }) => (modules ? Object.keys(modules) : path));
      expect(new Set(paths.flatMap((path) => /development|production/.exec(basename(path)) ?? []))).toEqual(
        new Set([NODE_ENV]),
      );
    },
  );

  test('libraries with the same ids work through a script tag, RequireJS and an import', async (context) => {
    const library = (word, options) =>
      bundle(
        { 'main.js': `export { word } from './word.js'`, 'word.js': `export const word = '${word}'` },
        options,
      );
    const root = project({
      'tag.js': await library('tag', { name: 'acme.words' }),
      'one.js': await library('one', { name: 'One' }),
      'two.js': await library('two', { name: 'Two' }),
      'module.js': await library('module', { format: 'esm' }),
      'require.js': REQUIRE_JS,
      'index.html': scripts('tag.js', 'require.js'),
    });
    const { page, errors } = await openPage(context, root);
    expect(await page.evaluate('acme.words.word')).toBe('tag');
    const loaded =
      'new Promise((done) => requirejs(["one", "two"], (one, two) => done([one.word, two.word, typeof One])))';
    expect(await page.evaluate(loaded)).toEqual(['one', 'two', 'undefined']);
    expect(await page.evaluate('import("/module.js").then(({ word }) => word)')).toBe('module');
    expect(errors).toEqual([]);
  });

  test('a bundle runs inline and under a policy that forbids eval, and import.meta.url starts from the page', async (context) => {
    const code = await bundle({
      'main.js': `import data from './data.json'; import './lib/where.js'; out(data.html)`,
      'lib/where.js': `out(new URL('./a b.png', import.meta.url).pathname)`,
      'data.json': '{ "html": "</script><!--" }',
    });
    const policy = `<meta http-equiv="Content-Security-Policy" content="script-src 'unsafe-inline'">`;
    const { log, errors } = await openPage(
      context,
      project({ 'site/index.html': `${policy}<script>${code}</script>` }),
      'site/index.html',
    );
    expect(errors).toEqual([]);
    expect(await log()).toEqual(['/site/lib/a%20b.png', '</script><!--']);
  });
});
