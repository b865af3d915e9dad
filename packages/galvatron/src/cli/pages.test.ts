import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { filesIn, read } from '../pipelines/testing/gulp.js';
import { galvatron, logOf, succeed } from '../testing/command.js';

const STYLED = {
  'src/main.js': `import './a.css'; import s from './b.module.css'; out(typeof s.box)`,
  'src/a.css': `@import './parts/base.css';\na{top:0}`,
  'src/parts/base.css': 'b{background:url(dot.svg?v=2)}',
  'src/parts/dot.svg': '<svg/>',
  'src/b.module.css': '.box{top:0}',
};

test.for([[[]], [['--link']]])(
  'with %j, stylesheets arrive whole, and --styles joins them beside the scripts',
  async ([flags]) => {
    const root = project(STYLED);
    await succeed(root, ['src/main.js', '-o', 'each/app.js', ...flags]);
    expect(filesIn(root, 'each')).toEqual(['app.js', 'src/a.css', 'src/b.module.css', 'src/parts/dot.svg']);
    expect([logOf(root, 'each/app.js'), read(root, 'each/src/a.css')]).toEqual([
      ['string'],
      expect.stringContaining('url("parts/dot.svg?v=2")'),
    ]);

    await succeed(root, ['src/main.js', '-o', 'dist/js/app.js', '--styles', 'dist/css/app.css', ...flags]);
    expect(filesIn(root, 'dist')).toEqual(['css/app.css', 'js/app.js', 'src/parts/dot.svg']);
    expect(read(root, 'dist/css/app.css')).toContain('url("../src/parts/dot.svg?v=2")');
  },
);

test.for([
  ['-o dist/site.css', ['site.css', 'src/parts/dot.svg']],
  ['-o dist', ['a.css', 'src/a.css', 'src/parts/dot.svg']],
  ['-o dist --production', ['a.css', 'src/parts/dot.svg']],
])('a stylesheet as the entry, with %s, gives a stylesheet and no script', async ([flags, expected]) => {
  const root = project(STYLED);
  await succeed(root, `src/a.css ${flags}`);
  expect(filesIn(root, 'dist')).toEqual(expected);
  expect(read(root, `dist/${expected[0]}`)).toContain('url("src/parts/dot.svg?v=2")');
});

test.for(['site.scss', 'site.less', 'App.vue', 'App.svelte'])(
  '%s is copied, with a warning that names it and a remedy',
  async (name) => {
    const root = project({ 'main.js': `import './${name}'`, [name]: 'source' });
    const warnings = (await succeed(root, 'main.js -o dist/app.js')).match(/^warning: .*/gm);
    expect(warnings).toEqual([
      expect.stringMatching(
        new RegExp(`${name}.* (Compile it first|Run its own compiler in .transform. in a --config file)`),
      ),
    ]);
    expect(read(root, `dist/${name}`)).toBe('source');
  },
);

test('the command says once how the URLs of assets are read, unless --public-path settles it', async () => {
  const root = project({
    'a.js': `out(require('./a.png'), require('./b.png'))`,
    'b.js': `require('./b.png')`,
    'a.png': '',
    'b.png': '',
  });
  expect(
    (await succeed(root, 'a.js b.js -o dist')).match(
      /^note: .*'a\.png'.* page in dist\. .*--public-path auto/gm,
    ),
  ).toHaveLength(1);
  expect(await succeed(root, 'a.js -o dist --public-path /static/')).not.toContain('note:');
  expect(logOf(root, 'dist/a.js')).toEqual(['/static/a.png', '/static/b.png']);
});

test.for([[[]], [['--link']], [['--vendor', 'dist/vendor.js']]])(
  'with %j, a worker gets a bundle and a map of its own',
  async ([flags]) => {
    const root = project({
      'main.js': `export const start = () => new Worker(new URL('./job.ts', import.meta.url))`,
      'job.ts': `import n from 'p'; out(n as number)`,
      'node_modules/p/index.js': 'export default 42',
    });
    await succeed(root, ['main.js', '-o', 'dist/app.js', '--sourcemap', ...flags]);
    expect(logOf(root, 'dist/job.worker.js')).toEqual([42]);
    expect(JSON.parse(read(root, 'dist/job.worker.js.map')).sources).toContain('../job.ts');
  },
);

test.for([
  ['config.cjs', 'module.exports ='],
  ['config.mjs', 'export default'],
])('--config %s gives trace more options, and the flags win', async ([name, lead]) => {
  const root = project({
    [name]: `${lead} { env: { A: 'config', B: 'config' }, map: { lib: './App.vue' }, prun: true,
      transform(file) { if (file.extname === '.vue') { file.extname = '.ts'; return 'export default 1 as number' } } }`,
    'main.js': `import n from 'lib'; out(n, process.env.A, process.env.B)`,
    'App.vue': '<template/>',
  });
  const output = await succeed(root, `main.js -o app.js --config ${name} --env B=flag`);
  expect(logOf(root, 'app.js')).toEqual([1, 'config', 'flag']);
  expect(output.match(/^warning: .*/gm)).toEqual([
    'warning: There is no option `prun`. Did you mean `prune`?',
  ]);
});

test.for([
  [`require('fs')`, 'Use --platform node, or give it a stand-in with --map name=path or --map name=false.'],
  [`require('absent')`, 'Install it, point --map at it, or list it with --external.'],
  [`require('p')`, 'Add one with `conditions` in a --config file.'],
])('the error for %s names flags, not options', async ([main, advice]) => {
  const root = project({ 'main.js': main, 'node_modules/p/package.json': '{"exports":{"deno":"./a.js"}}' });
  expect((await galvatron(root, 'main.js -o app.js')).output).toContain(advice);
});

test('missingExports: warn lets a build go on', async () => {
  const root = project({
    'main.js': `import { b } from './a.js'`,
    'a.js': 'export default 1',
    'c.cjs': `exports.missingExports = 'warn'`,
  });
  expect((await galvatron(root, 'main.js -o app.js')).code).toBe(1);
  expect(await succeed(root, 'main.js -o app.js --config c.cjs')).toContain(
    `warning: main.js:1:10: './a.js' does not export 'b'.`,
  );
  expect(await succeed(root, 'main.js -o app.js --config c.cjs --link')).toContain('warning: main.js:1:10');
});
