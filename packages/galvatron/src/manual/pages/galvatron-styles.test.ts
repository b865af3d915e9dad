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

  async 'Styles for each page'(code) {
    const root = asGulpfile(code, {
      'src/pages/shop.js': `import '../a.css'; import('../cart.js')`,
      'src/pages/about.js': 'out(1)',
      'src/cart.js': `import './b.css'; out(2)`,
      'src/a.css': 'a { top: 0 }',
      'src/b.css': 'b { top: 0 }',
    });
    await runGulp(root);
    expect(filesIn(root, 'dist').filter((name) => name.endsWith('.css'))).toEqual(['cart.css', 'shop.css']);
    expect(read(root, 'dist/shop.css').trim()).toBe('a { top: 0 }');
  },

  async 'Plugins and imported sheets'(code) {
    const head = `const gulp = require('gulp');\nconst styles = require('galvatron-styles');\n`;
    const root = asGulpfile(head + code, {
      '.browserslistrc': 'safari 12',
      'src/main.css': '@import "a.css"; @import "b.scss";',
      'src/a.css': 'a { user-select: none }',
      'src/b.scss': '$edge: 1px; b { top: $edge }',
    });
    await runGulp(root, 'css');
    expect(read(root, 'dist/app.css')).toMatch(/-webkit-user-select: none[^]*top: 1px/);
  },
});
