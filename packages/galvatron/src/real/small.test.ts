import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { link } from 'galvatron-link';
import { trace } from 'galvatron-trace';
import babel from 'gulp-babel';
import { rolldown } from 'rolldown';
import { expect, test } from 'vitest';
import { collect } from '#testing/streams';
import { concatenate, entriesIn, realm } from '#testing/bundle';
import { projectWith, require } from '../testing/installed.js';
import { built } from '../testing/bundling.js';

const ENTRIES = {
  'lodash-es': [
    `import { debounce, chunk } from 'lodash-es'; out(typeof debounce(out).flush, chunk([1, 2, 3], 2))`,
    ['function', [[1, 2], [3]]],
  ],
  'lucide-react': [`import { Camera } from 'lucide-react'; out(Camera.displayName)`, ['Camera']],
  'date-fns': [
    `import { addDays, format } from 'date-fns'; out(format(addDays(new Date(2016, 1, 28), 2), 'MMM d'))`,
    ['Mar 1'],
  ],
  rxjs: [
    `import { of, map, filter } from 'rxjs'; of(1, 2).pipe(filter((n) => n > 1), map((n) => n * 2)).subscribe(out)`,
    [4],
  ],
  three: [`import { Vector3 } from 'three'; out(new Vector3(3, 4, 0).length())`, [5]],
  vue: [
    `import { ref, computed } from 'vue'; const n = ref(1), twice = computed(() => n.value * 2); n.value++; out(twice.value)`,
    [4],
  ],
  'react-dom': [`import { createRoot } from 'react-dom/client'; out(typeof createRoot)`, ['function']],
};
const env = { NODE_ENV: 'production' };

const projectFor = (name) => projectWith([name], { 'main.js': ENTRIES[name][0] });
const toCommonJs = () =>
  babel({
    presets: [[require.resolve('@babel/preset-env'), { modules: 'commonjs', targets: 'chrome 120' }]],
  });

function logOf(...scripts) {
  const { log, run } = realm({ AbortController });
  scripts.forEach(run);
  return log;
}

test.for(Object.keys(ENTRIES))(
  'a few names from %s link to within a twentieth of what rolldown makes alone',
  async (name) => {
    const root = projectFor(name);
    const ours = concatenate(await built(root, { stage: 'minified link', prune: true, env }));
    expect(logOf(ours)).toEqual(ENTRIES[name][1]);

    const peer = await rolldown({
      input: join(root, 'main.js'),
      logLevel: 'silent',
      transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    });
    const { output } = await peer.generate({ format: 'iife', minify: true, comments: false });
    await peer.close();
    expect(gzipSync(ours.replace(/\/\*\*\n[^]*?\*\//g, '')).length).toBeLessThan(
      gzipSync(output[0].code).length * 1.05,
    );
  },
);

test('a script with no import links to under 100 bytes', async () => {
  const code = concatenate(await built(projectWith([], { 'main.js': 'out(1)' }), { stage: 'minified link' }));
  expect([logOf(code), code.length < 100]).toEqual([[1], true]);
});

test.for([
  ['lodash-es', 40],
  ['lucide-react', 30],
])(
  'pruning %s reads and emits under %i files, also with Babel’s CommonJS in between',
  async ([name, limit]) => {
    const root = projectFor(name);
    const stream = trace({ prune: true, env });
    expect((await collect(entriesIn(root, 'main.js'), stream)).length).toBeLessThan(limit);
    expect(stream.inputs.read.size).toBeLessThan(limit);

    for (const stage of ['globalize', 'minified link']) {
      const files = await built(root, { stage, prune: true, env, between: [toCommonJs()] });
      expect(files.length).toBeLessThan(limit);
      expect(logOf(concatenate(files))).toEqual(ENTRIES[name][1]);
    }
  },
);

test.for([
  ['as ES modules', () => []],
  ['as Babel’s CommonJS', () => [toCommonJs()]],
])('two pruned builds share a page and ask one barrel for different names, %s', async ([, between]) => {
  const root = projectWith(['lodash-es'], {
    'one.js': `import { chunk } from 'lodash-es'; out(chunk([1, 2], 1))`,
    'two.js': `import { last } from 'lodash-es'; out(last([1, 2]))`,
  });
  const build = (entry) => built(root, { entry, prune: true, between: between() });
  const [one, two] = [await build('one.js'), await build('two.js')];
  expect(one.length + two.length).toBeLessThan(40);
  // Both barrels are registered before either entry links.
  const parts = [one.slice(0, -1), two.slice(0, -1), one.slice(-1), two.slice(-1)];
  expect(logOf(...parts.map(concatenate))).toEqual([[[1], [2]], 2]);
});

test('link keeps the licence comments of the code that it keeps', async () => {
  const files = await collect(
    entriesIn(projectFor('lucide-react'), 'main.js'),
    trace({ prune: true, env }),
    link({ minify: true }),
  );
  expect(concatenate(files).match(/@license [\w-]+/g)).toEqual(
    expect.arrayContaining(['@license React', '@license lucide-react']),
  );
});
