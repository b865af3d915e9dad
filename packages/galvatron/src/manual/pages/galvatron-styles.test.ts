import { expect } from 'vitest';
import { filesIn, read, runGulp } from '../../pipelines/testing/gulp.js';
import { asGulpfile, testExamples } from '../testing/examples.js';

testExamples('packages/galvatron-styles/README.md', {
  async 'galvatron-styles'(code) {
    const root = asGulpfile(code, {
      'src/a.css': 'a { top: 0 }',
      'src/b.css': 'b { background: url(dot.svg) }',
      'src/dot.svg': '<svg/>',
    });
    await runGulp(root, 'css');
    expect(filesIn(root, 'dist')).toEqual(['css/app.css', 'dot.svg']);
    expect(read(root, 'dist/css/app.css').trim()).toBe('a{top:0}b{background:url("../dot.svg")}');
  },
});
