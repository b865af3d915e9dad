import { expect } from 'vitest';
import { filesIn, read, runGulp } from '../../pipelines/testing/gulp.js';
import { asGulpfile, testExamples } from '../testing/examples.js';

testExamples('packages/galvatron-trace/README.md', {
  async 'galvatron-trace'(code) {
    const root = asGulpfile(code, {
      'src/main.js': `import './a.css'`,
      'src/a.css': '',
      'src/unused.js': '',
    });
    await runGulp(root);
    expect(filesIn(root, 'dist')).toEqual(['src/a.css', 'src/main.js']);
  },

  async 'Variables and constants'(code) {
    const root = asGulpfile(code, {
      'src/main.js': `if (__DEV__) require('./a'); if (process.env.NODE_ENV === 'production') require('./b')`,
      'src/a.js': '',
      'src/b.js': '',
    });
    await runGulp(root);
    expect(filesIn(root, 'dist')).toEqual(['src/b.js', 'src/main.js']);
  },

  async Transforms(code) {
    const root = asGulpfile(code, {
      'src/main.ts': `import names from './names.txt'; const first: string = names[0]`,
      'src/names.txt': 'a\nb',
    });
    await runGulp(root);
    expect(read(root, 'dist/src/names.js')).toBe('export default ["a","b"]');
    expect(read(root, 'dist/src/main.js')).toContain('const first = names[0]');
  },

  async '`trace(globs[, options])`'(code) {
    const root = asGulpfile(code, {
      'src/pages/a.js': `require('../both'); require('../one')`,
      'src/pages/b.js': `require('../both')`,
      'src/both.js': '',
      'src/one.js': '',
    });
    await runGulp(root);
    expect(filesIn(root, 'dist')).toEqual(['src/both.js']);
  },
});
