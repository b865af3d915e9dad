import { expect } from 'vitest';
import { read, runGulp } from '../../pipelines/testing/gulp.js';
import { logOf } from '../../testing/command.js';
import { startNode } from '../../testing/processes.js';
import { asGulpfile, fragment, testExamples } from '../testing/examples.js';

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
