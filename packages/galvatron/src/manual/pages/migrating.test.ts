import { expect } from 'vitest';
import { openPage } from '#testing/browser';
import { read, runGulp } from '../../pipelines/testing/gulp.js';
import { logOf } from '../../testing/command.js';
import { startNode } from '../../testing/processes.js';
import { asGulpfile, fragment, testExamples } from '../testing/examples.js';

async function logOfSite(root, context) {
  await runGulp(root);
  return (await openPage(context, `${root}/dist`)).log();
}

testExamples('docs/migrating.md', {
  'From browserify or webpack-stream': [
    fragment('the browserify task that the next block replaces'),
    async (code) => {
      const root = asGulpfile(code, {
        'src/main.js': `require('./fail')(require('./word.json'));`,
        'src/word.json': '"ouch"',
        'src/fail.js': `module.exports = (word) => {\n  throw new Error(word ?? '');\n};`,
      });
      await runGulp(root);
      expect(read(root, 'dist/app.js')).not.toContain('??');
      const crash = startNode(root, '--enable-source-maps', 'dist/app.js');
      await crash.exited;
      expect(crash.output).toMatch(/Error: ouch\s+at .*src.fail\.js:2:9/);
    },
  ],

  async 'From Vite'(code, context) {
    const root = asGulpfile(code, {
      'index.html': '<body><img id="logo" src="/logo.svg"><script type="module" src="/src/main.ts"></script>',
      'public/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
      'src/main.ts': `import './main.css'; const api: string = import.meta.env.VITE_API;
        onload = () => out(api, logo.width, getComputedStyle(document.body).top)`,
      'src/main.css': 'body { top: 1px }',
    });
    expect(await logOfSite(root, context)).toEqual(['/api', 7, '1px']);
  },

  async 'From gulp-useref'(code, context) {
    const root = asGulpfile(code, {
      'src/index.html': `<link rel="stylesheet" href="all.css"><script src="js/early.js"></script><script>out(early)</script>
        <body><script type="module" src="js/cart.js"></script><script type="module" src="js/page.js"></script>`,
      'src/all.css': '@import "a.css";',
      'src/a.css': 'body { top: 1px }',
      'src/js/early.js': 'var early = 1',
      'src/js/cart.js': 'var items = 2',
      'src/js/page.js': 'out(items, getComputedStyle(document.body).top)',
    });
    expect(await logOfSite(root, context)).toEqual([1, 2, '1px']);
  },

  async 'From gulp-inject'(code, context) {
    const root = asGulpfile(context.scripts['From gulp-useref'][0], {
      'src/index.html': '<body><script type="module" src="main.js"></script>',
      'src/main.js': code,
      'src/js/cart.js': '',
      'src/styles/a.css': 'body { top: 1px }',
      'src/styles/b.css': 'body { top: 2px }',
      'src/widgets/a.js': 'out(1)',
      'src/widgets/a.test.js': 'out("test")',
      'src/widgets/b.js': 'out(getComputedStyle(document.body).top)',
    });
    expect(await logOfSite(root, context)).toEqual([1, '2px']);
  },

  async 'From concatenated scripts'(code) {
    const root = asGulpfile(code, {
      'src/main.js': `import 'jquery'; import './cart.js'; import './page.js';`,
      'node_modules/jquery/index.js': `typeof module === 'object' ? (module.exports = 1) : (this.$ = 1)`,
      'src/cart.js': 'var items = [$]; function add(item) { return items.push(item) }',
      'src/page.js': 'add(2); out(items)',
    });
    await runGulp(root);
    expect(logOf(root, 'dist/main.js')).toEqual([[1, 2]]);
  },

  async 'From RequireJS'(code) {
    const root = asGulpfile(code, {
      'js/main.js': `require.config({ baseUrl: 'js/lib', shim: { dot: { exports: 'Dot' } } }); require(['dot'], out)`,
      'js/lib/dot.js': 'var Dot = 1',
    });
    await runGulp(root);
    expect(logOf(root, 'dist/app.js')).toEqual([1]);
  },
});
