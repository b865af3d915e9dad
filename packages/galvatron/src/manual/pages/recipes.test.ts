import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'acorn';
import { expect, onTestFinished, vi } from 'vitest';
import { writeFiles } from '#testing/project';
import { filesIn, read, runGulp, runScripts, startGulp } from '../../pipelines/testing/gulp.js';
import { PICTURE } from '../../pipelines/testing/picture.js';
import { runNode, until } from '../../testing/processes.js';
import { startRedis } from '../../testing/redis.js';
import { asGulpfile, fragment, promisedOutput, testExamples } from '../testing/examples.js';

const SUM = {
  'src/main.js': `import one from './one'; import two from './two.json'; out(one + two);`,
  'src/one.js': 'export default (() => 1)();',
  'src/two.json': '2',
};

/** A stylesheet, an image and a worker. None of them may end up in a page's script. */
const NOT_SCRIPTS = {
  'src/rest.js': `import './look.css'; import './logo.png';
    export const start = () => new Worker(new URL('./job.js', import.meta.url));`,
  'src/look.css': 'a { top: 0 }',
  'src/logo.png': PICTURE,
  'src/job.js': `out('in the worker');`,
};

async function build(...example) {
  const root = asGulpfile(...example);
  await runGulp(root);
  return root;
}

const load = (root, ...names) => runScripts(...names.map((name) => read(root, `dist/${name}`)));

testExamples('docs/recipes.md', {
  async Production(code) {
    const root = await build(code, {
      'package.json': '{ "type": "module" }',
      'src/main.js': `import './look.css'; import('./lazy.js').then(({ word }) => console.log(word));`,
      'src/lazy.js': `export const word = process.env.NODE_ENV, unused = 'unused';`,
      'src/look.css': 'a { background: url(logo.png) }',
      'src/logo.png': PICTURE,
    });
    const manifest = JSON.parse(read(root, 'dist/manifest.json'));
    expect(Object.keys(manifest)).toEqual(
      expect.arrayContaining(['lazy.js', 'main.css', 'main.js', 'src/logo.png']),
    );
    expect(await runNode(root, `dist/${manifest['main.js']}`)).toBe('production\n');
    expect(read(root, `dist/${manifest['lazy.js']}`)).not.toContain('unused');
    expect(read(root, `dist/${manifest['main.css']}`)).toContain(manifest['src/logo.png']);
    expect(readFileSync(join(root, 'dist', manifest['src/logo.png']))).toEqual(PICTURE);
  },

  async 'Packages apart from your code'(code) {
    const store = 'node_modules/.pnpm/kit@1.0.0/node_modules/kit';
    const root = await build(code, {
      'src/main.js': `import kit from 'kit'; import one from './one'; out(kit + one);`,
      'src/one.js': SUM['src/one.js'],
      [`${store}/index.js`]: 'module.exports = 10;',
      'node_modules/kit': { linkTo: join('..', store) },
    });
    expect(filesIn(root, 'dist')).toEqual(['app.js', 'common.js']);
    expect(load(root, 'app.js')).toEqual([]);
    expect(load(root, 'app.js', 'common.js')).toEqual([11]);
  },

  async 'A bundle for each page, and one that they share'(code) {
    const root = await build(code, {
      ...NOT_SCRIPTS,
      'src/pages/home.js': `import '../menu'; import '../rest'; out('home');`,
      'src/pages/shop.js': `import '../menu'; import '../cart'; out('shop');`,
      'src/menu.js': `out('menu');`,
      'src/cart.js': `out('cart');`,
    });
    expect(filesIn(root, 'dist')).toEqual([
      'common.js',
      'home.js',
      'job.worker.js',
      'logo.png',
      'shop.js',
      'site.css',
    ]);
    expect(load(root, 'common.js', 'home.js')).toEqual(['menu', 'home']);
    expect(load(root, 'common.js', 'shop.js')).toEqual(['menu', 'cart', 'shop']);
  },

  async 'With gulp-concat'(code) {
    const root = await build(code, {
      ...NOT_SCRIPTS,
      ...SUM,
      'src/main.js': `import './rest'; ${SUM['src/main.js']}`,
    });
    expect(filesIn(root, 'dist')).toEqual(['job.worker.js', 'js/app.js', 'logo.png', 'look.css']);
    expect(load(root, 'js/app.js')).toEqual([3]);
  },

  async Babel(code) {
    const files = {
      'src/main.js': `import view from './view'; import data from './data.json'; out(view(data).props.children);`,
      'src/view.jsx': 'export default ({ name }) => <p>{name}</p>;',
      'src/data.json': '{ "name": "you" }',
    };
    const root = await build(code, files, ['react']);
    expect(load(root, 'app.js')).toEqual(['you']);
    expect(JSON.parse(read(root, 'dist/app.js.map')).sources).toEqual(
      expect.arrayContaining(Object.keys(files)),
    );
  },

  async TypeScript(code) {
    const root = await build(code, {
      'src/main.ts': `import type { Gone } from './absent';
        import { area, Shape } from './shape.js';
        import { Side } from '@app/lib/side';
        const square: Shape = { side: Side.Long };
        out(area(square));`,
      'src/shape.ts': `export interface Shape { side: number } export const area = ({ side }: Shape) => side ** 2;`,
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@app/*": ["./src/*"] } } }',
      'src/lib/side.ts': 'export enum Side { Long = 3 }',
    });
    expect(load(root, 'app.js')).toEqual([9]);
  },

  'Styles and assets': [
    fragment('the entry that the next block builds'),
    async (code, { scripts }) => {
      const [main] = scripts['Styles and assets'];
      const root = await build(code, {
        'src/main.js': main,
        'src/logo.less': `@import 'sizes'; img { width: (@unit * 2); }`,
        'src/sizes.less': '@unit: 4px;',
        'src/images/logo.png': PICTURE,
      });
      expect(filesIn(root, 'dist')).toEqual(['app.css', 'app.js', 'images/logo.png']);
      expect([(await runNode(root, 'dist/app.js')).trimEnd()]).toEqual(promisedOutput(main));
      expect(read(root, 'dist/app.css')).toContain('width: 8px');
      expect(readFileSync(join(root, 'dist/images/logo.png'))).toEqual(PICTURE);
    },
  ],

  async 'Minifying without link'(code) {
    const root = await build(code, {
      'src/main.js': `if (process.env.NODE_ENV === 'production') require('./lean'); else require('./absent');`,
      'src/lean.js': 'const longLocalName = process.env.NODE_ENV; out(longLocalName);',
    });
    expect(load(root, 'app.min.js')).toEqual(['production']);
    expect(read(root, 'dist/app.min.js')).not.toContain('longLocalName');
  },

  async Libraries(code) {
    const files = {
      'src/index.js': `import _ from 'underscore'; export const largest = (list) => _.max(list);`,
      'use.mjs': `import { createRequire } from 'node:module';
        import { largest } from './dist/kit.mjs';
        console.log(largest([1, 3]), createRequire(import.meta.url)('./dist/kit.js').largest([5, 2]));`,
    };
    const root = await build(code, files, ['underscore']);
    expect(await runNode(root, 'use.mjs')).toBe('3 5\n');
    const page = [
      `var _ = { max: () => 'from the page' };`,
      read(root, 'dist/kit.js'),
      'out(Kit.largest([]))',
    ];
    expect(runScripts(...page)).toEqual(['from the page']);
  },

  async 'Watch and cache'(code) {
    const root = asGulpfile(code, SUM);
    const watching = startGulp(root);
    await until(() => expect(watching.output).toContain('{ hits: 0, misses: 2 }'));
    expect(load(root, 'app.js')).toEqual([3]);
    expect(() => parse(read(root, 'dist/app.js'), { ecmaVersion: 5 })).not.toThrow();

    writeFiles(root, { 'src/one.js': `import './absent';` });
    await until(() => expect(watching.output).toContain("Cannot find './absent'"));
    writeFiles(root, { 'src/one.js': 'export default 40;' });
    await until(() => expect(load(root, 'app.js')).toEqual([42]));

    watching.child.kill();
    await watching.exited;
    // The kill may have cut the last build's writes short, so go back to the first build's sources.
    writeFiles(root, SUM);
    expect(await runGulp(root, 'build')).toContain('{ hits: 2, misses: 0 }');
  },

  async 'A shared cache in CI'(code, context) {
    const { server, url } = await startRedis(context);
    vi.stubEnv('CACHE_URL', url);
    onTestFinished(vi.unstubAllEnvs);
    const [first, second, offline] = [1, 2, 3].map(() => asGulpfile(code, SUM));
    expect(await runGulp(first)).toContain('{ hits: 0, misses: 2 }');
    expect(await runGulp(second)).toContain('{ hits: 2, misses: 0 }');
    expect(load(second, 'app.js')).toEqual([3]);
    expect(existsSync(join(second, '.cache'))).toBe(false);

    server.child.kill('SIGKILL');
    await server.exited;
    expect((await runGulp(offline)).match(/warning/g)).toHaveLength(1);
    expect(load(offline, 'app.js')).toEqual([3]);
  },
});
