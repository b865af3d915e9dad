import { expect } from 'vitest';
import { read, runGulp, runScripts } from '../../pipelines/testing/gulp.js';
import { asGulpfile, testExamples } from '../testing/examples.js';

testExamples('packages/gulp-if/README.md', {
  async '@galvatron/gulp-if'(code) {
    const [script, style] = ['// A remark.\nout( 1 + 2 );\n', 'a { top: 0 }\n'];
    const root = asGulpfile(code, { 'src/lib/a.js': script, 'src/a.css': style });
    await runGulp(root);
    expect(read(root, 'dist/lib/a.js')).not.toContain('remark');
    expect(runScripts(read(root, 'dist/lib/a.js'))).toEqual([3]);
    expect(read(root, 'dist/a.css')).toBe(style);
  },
});
