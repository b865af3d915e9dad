import { expect, onTestFinished, test, vi } from 'vitest';
import { openPage } from '#testing/browser';
import { gulpProject, read, runGulp } from '../../pipelines/testing/gulp.js';
import { galvatron, succeed } from '../../testing/command.js';
import { projectWith } from '../../testing/installed.js';
import { asGulpfile, fragment, testExamples } from '../testing/examples.js';

const pageFor = (folder, head) =>
  `<!doctype html>${head}<link rel="stylesheet" href="${folder}/app.css"><div id="app"></div><script src="${folder}/app.js"></script>`;
const styleOf = (page, selector, name) =>
  page.$eval(selector, (element, name) => globalThis.getComputedStyle(element)[name], name);

/** A check: the recipe builds the files with the page's gulpfile, and for production with the command. */
const recipe =
  ({ packages, files, mapped, head = '' }, checkPage) =>
  async (config, context) => {
    const [gulpfile] = context.scripts['Using a recipe'];
    const pages = { 'dist.html': pageFor('dist', head), 'out.html': pageFor('out', head) };
    const root = asGulpfile(gulpfile, { 'galvatron.config.cjs': config, ...pages, ...files }, packages);
    onTestFinished(vi.unstubAllEnvs);

    vi.stubEnv('NODE_ENV', 'development');
    expect(await runGulp(root)).not.toMatch(/warning/i);
    const { sources, sourcesContent } = JSON.parse(read(root, 'dist/app.js.map'));
    expect(sourcesContent[sources.findIndex((name) => mapped.endsWith(name))]).toBe(files[mapped]);

    vi.stubEnv('NODE_ENV', 'production');
    const [entry] = Object.keys(files);
    const result = await galvatron(root, `${entry} -o out/app.js --config galvatron.config.cjs --production`);
    expect(result).toMatchObject({ code: 0 });
    expect(JSON.stringify(result)).not.toMatch(/warning/i);

    for (const name of Object.keys(pages)) {
      const { page, errors, log } = await openPage(context, root, name);
      expect(errors).toEqual([]);
      await checkPage(page, await log(), name === 'dist.html');
    }
  };

async function expectCounter(page) {
  await page.click('button');
  expect(await page.textContent('button')).toBe('3');
}

async function expectScopedStyle(page) {
  expect(await styleOf(page, 'button', 'color')).toBe('rgb(255, 0, 0)');
  expect(await styleOf(page, 'p button', 'color')).toBe('rgb(0, 0, 0)');
}

testExamples('docs/compilers.md', {
  'Using a recipe': fragment('the gulpfile that each recipe is run with'),

  async PostCSS(config, context) {
    const root = projectWith(['postcss', 'postcss-load-config'], {
      'galvatron.config.cjs': config,
      'postcss.config.mjs': `export default { plugins: [(sheet) => sheet.walkDecls('gap-above', (found) => { found.prop = 'top' })] }`,
      'index.html': '<link rel="stylesheet" href="a.css">',
      'a.css': 'body { gap-above: 1px }',
    });
    expect(await succeed(root, 'index.html -o dist --config galvatron.config.cjs')).not.toMatch(
      /note:|warning/,
    );
    const { page } = await openPage(context, root, 'dist/index.html');
    expect(await styleOf(page, 'body', 'top')).toBe('1px');
  },

  Vue: recipe(
    {
      packages: ['vue'],
      mapped: 'src/App.vue',
      files: {
        'src/main.ts': `import { createApp } from 'vue'; import App from './App.vue'; createApp(App, { step: 2 }).mount('#app');`,
        'src/App.vue': `<script setup lang="ts">
          import { ref } from 'vue';
          import Plain from './Plain.vue';
          import Bare from './Bare.vue';
          import type { Props } from './props';
          defineProps<Props>();
          const count = ref<number>(1);
          </script>
          <template><button @click="count += step as number">{{ count }}</button><Plain /><Bare /></template>
          <style scoped>button { color: red }</style>`,
        'src/props.ts': 'export interface Props { step: number }',
        'src/Plain.vue': `<script>export default { data: () => ({ word: 'plain' }) }</script>
          <template><p><button>{{ word }}</button></p></template>`,
        'src/Bare.vue': '<template><i>bare</i></template><style>i { margin-top: 3px }</style>',
      },
    },
    async (page) => {
      await expectCounter(page);
      await expectScopedStyle(page);
      expect([await page.textContent('p'), await styleOf(page, 'i', 'marginTop')]).toEqual(['plain', '3px']);
    },
  ),

  Svelte: recipe(
    {
      packages: ['svelte'],
      mapped: 'src/App.svelte',
      files: {
        'src/main.ts': `import { mount } from 'svelte'; import App from './App.svelte'; mount(App, { target: document.body });`,
        'src/App.svelte': `<script lang="ts">
          import Plain from './Plain.svelte';
          import { state } from './state.svelte';
          const step: number = 2;
          </script>
          <button onclick={() => (state.count += step)}>{state.count}</button><Plain />
          <style>button { color: red }</style>`,
        'src/state.svelte.ts': 'export const state: { count: number } = $state({ count: 1 });',
        'src/Plain.svelte': '<p><button>plain</button></p>',
      },
    },
    async (page, _log, isDevelopment) => {
      await expectCounter(page);
      await expectScopedStyle(page);
      expect(await page.$eval('button', (button) => '__svelte_meta' in button)).toBe(isDevelopment);
    },
  ),

  Solid: recipe(
    {
      packages: ['solid-js', 'babel-preset-solid', '@babel/core', '@babel/preset-typescript'],
      mapped: 'src/main.tsx',
      files: {
        'src/main.tsx': `import { createSignal, DEV } from 'solid-js'; import { render } from 'solid-js/web'; import { step } from './step';
          const [count, setCount] = createSignal<number>(1);
          render(() => <button onClick={() => setCount(count() + step)}>{count()}</button>, document.body);
          out(Boolean(DEV));`,
        'src/step.ts': 'export const step: number = 2;',
        'tsconfig.json': '{ "compilerOptions": { "jsx": "preserve", "jsxImportSource": "solid-js" } }',
      },
    },
    async (page, log, isDevelopment) => {
      await expectCounter(page);
      expect(log).toEqual([isDevelopment]);
    },
  ),

  Sass: recipe(
    {
      packages: ['sass'],
      mapped: 'src/main.ts',
      files: {
        'src/main.ts': `import './page.scss'; import look from './look.module.scss'; document.body.className = look.wide as string;`,
        'src/page.scss': `@use 'sizes'; body { #app { width: sizes.$unit * 2 } }`,
        'src/look.module.scss': `@use 'sizes'; .wide { width: sizes.$unit * 100 }`,
        'src/_sizes.scss': '$unit: 4px;',
      },
    },
    async (page) => {
      expect([await styleOf(page, '#app', 'width'), await styleOf(page, 'body', 'width')]).toEqual([
        '8px',
        '400px',
      ]);
    },
  ),

  'Babel with polyfills': recipe(
    {
      packages: ['@babel/core', '@babel/preset-env', 'core-js'],
      mapped: 'src/main.ts',
      head: '<script>delete Array.prototype.findLast; delete Object.hasOwn</script>',
      files: {
        'src/main.ts': `import old from './old.cjs'; const list: number[] = [1, 2]; out(list.findLast(Boolean), old);`,
        'src/old.cjs': `module.exports = Object.hasOwn({ a: 1 }, 'a');`,
      },
    },
    (_page, log) => expect(log).toEqual([2, true]),
  ),
});

test('gulp-typescript after trace fails with a hint at compile', async () => {
  const gulpfile = `exports.default = () => require('node:stream/promises').pipeline(
    gulp.src('main.ts'), galv.trace(), require('gulp-typescript')({ isolatedModules: true }), galv.globalize(), gulp.dest('dist'));`;
  const files = {
    'main.ts': `import { one } from './one'; console.log(one);`,
    'one.ts': 'export const one = 1;',
  };
  await expect(runGulp(gulpProject(['gulp-typescript'], gulpfile, files))).rejects.toThrow(
    /main\.js:\d+:\d+: '.\/one' is imported here.*made from main\.ts.*gulp-typescript.*transform: compile\(\)/,
  );
});
