import { expect, test } from 'vitest';
import { openPage } from '../browser.js';
import { project } from '../project.js';
import { collect } from '../streams.js';
import { concatenate, entriesIn } from '../bundle.js';

const SITE = {
  'src/main.js': `
    import dot from './img/dot.txt';
    import { read } from './read.js';
    const ask = (worker) => new Promise((resolve) => (worker.onmessage = worker.onerror = ({ data }) => resolve(data)));
    const shared = new SharedWorker(new URL('./shared/job.js', import.meta.url));
    window.result = Promise.all([
      read(dot),
      import('./lazy.js').then(({ url }) => url.hash + url.search),
      import('./lazy.js').then(({ url }) => read(url)),
      ask(new Worker(new URL('./job.js', import.meta.url), { type: 'module' })),
      ask(new Worker(new URL('job.js', import.meta.url))),
      ask(shared.port),
    ]);`,
  'src/read.js': 'export const read = (url) => fetch(url).then((response) => response.text())',
  'src/lazy.js': `export const url = new URL('./img/a%20b.txt?v=1#top', import.meta.url)`,
  'src/job.js': `import { read } from './read.js'; read(new URL('./img/dot.txt', import.meta.url)).then((text) => postMessage(text + ' in a worker'))`,
  'src/shared/job.js': `onconnect = ({ ports }) => ports[0].postMessage('only in a worker')`,
  'src/img/dot.txt': 'dot',
  'src/img/a b.txt': 'a b',
};

export function testAssets({ stage, trace, lastStream, bundle, outputOf }) {
  test.for([
    [
      '?raw gives the text',
      `import a from './a.txt?raw'; out(a, require('./n.js?raw'))`,
      ['words', 'export default 1'],
    ],
    [
      '?url gives the path, also of a script or JSON',
      `import a from './n.js?url'; import b from './d.json?url'; out(a, b)`,
      ['n.js', 'd.json'],
    ],
    [
      'any other query is ignored',
      `import a from './n.js?v=3'; import b from './a.txt?v=3'; out(a, b)`,
      [1, 'a.txt'],
    ],
    [
      'a file can be imported both as text and as a module',
      `import text from './n.js' with { type: 'text' }; import n from './n.js'; out(text, n)`,
      ['export default 1', 1],
    ],
    [
      'import() takes the type too',
      `import('./a.txt', { with: { type: 'text' } }).then((a) => out(a.default))`,
      ['words'],
    ],
    [
      'publicPath comes before the path, which is then a URL',
      `import a from './a b#.txt'; out(a, require('./a.txt'))`,
      ['/static/a%20b%23.txt', '/static/a.txt'],
      { publicPath: '/static' },
    ],
  ])('%s', async ([, main, expected, options]) => {
    const files = {
      'main.js': main,
      'a.txt': 'words',
      'a b#.txt': '',
      'n.js': 'export default 1',
      'd.json': '{}',
    };
    expect(await outputOf(files, options)).toEqual(expected);
  });

  test.for([
    [`new URL('./gone.png', import.meta.url)`, 'MISSING_ASSET'],
    ['new URL(`./${name}.png`, import.meta.url)', 'COMPUTED_SPECIFIER'],
    [`new URL('./job.js', import.meta.url)`, 'SCRIPT_AS_ASSET'],
    [`import s from './a.module.css'`, 'NO_CLASS_NAMES'],
    [`import App from './App.vue'`, 'NOT_COMPILED'],
    [`import sheet from './a.module.css?url' with { type: 'css' }`, 'NOT_SUPPORTED'],
    [`import './App.vue?component'`, 'NOT_SUPPORTED'],
    [`import.meta.glob(name)`, 'NOT_SUPPORTED'],
    [`import.meta.resolve('./job.js')`, 'NOT_SUPPORTED'],
    [`require.context(name)`, 'NOT_SUPPORTED'],
    [`require.resolve('./job.js')`, 'NOT_SUPPORTED'],
    [`createRequire(import.meta.url)`, 'NOT_SUPPORTED'],
    [`require('./addon.node')`, 'NOT_SUPPORTED'],
    [`new URL('./', import.meta.url); new URL('/a.png', import.meta.url) // require.context(`],
  ])('%s gives the warning %s', async ([main, ...expected]) => {
    const files = {
      'main.js': main,
      'job.js': `import './a.js'`,
      'a.module.css': '',
      'App.vue': '',
      'addon.node': '',
    };
    const codes = [];
    await bundle(files, { onWarning: ({ code, line }) => codes.push(line === 1 && code) });
    expect(codes).toEqual(expected);
  });

  test.for([
    ['script', ''],
    ['script', 'type="module"'],
    ['esm', 'type="module"'],
  ])(
    'as %s in <script %s>, URLs and workers follow a bundle in a folder, from a nested page',
    async ([format, type], context) => {
      const output = 'js/app.js';
      const last = lastStream({ format, output });
      const files = await collect(
        entriesIn(project(SITE), 'src/main.js'),
        trace({ publicPath: 'auto' }),
        last,
      );
      const outputs = Object.fromEntries(files.map((file) => [`static/${file.relative}`, file.contents]));
      if (stage === 'globalize') outputs[`static/${output}`] = concatenate(files);
      expect(String(outputs[`static/${output}`])).not.toContain('only in a worker');

      const root = project({
        ...outputs,
        'shop/cart/index.html': `<script ${type} src="/static/${output}"></script>`,
      });
      const { page, errors } = await openPage(context, root, 'shop/cart/index.html');
      expect(await page.evaluate('result')).toEqual([
        'dot',
        '#top?v=1',
        'a b',
        'dot in a worker',
        'dot in a worker',
        'only in a worker',
      ]);
      expect(errors).toEqual([]);
    },
  );

  if (stage !== 'globalize') return;
  test('a worker whose files do not all reach one globalize is an error', async () => {
    const files = await collect(entriesIn(project(SITE), 'src/main.js'), trace());
    const some = files.filter(({ basename }) => basename !== 'read.js');
    await expect(collect(some, lastStream())).rejects.toMatchObject({
      code: 'INCOMPLETE_WORKER',
      message: expect.stringContaining('read.js'),
    });
  });
}
