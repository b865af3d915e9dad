import { expect } from 'vitest';
import { read, runGulp } from '../../pipelines/testing/gulp.js';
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
});
