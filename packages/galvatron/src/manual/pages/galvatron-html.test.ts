import { expect } from 'vitest';
import { openPage } from '#testing/browser';
import { writeFiles } from '#testing/project';
import { read, runGulp, startGulp } from '../../pipelines/testing/gulp.js';
import { asGulpfile, testExamples } from '../testing/examples.js';

testExamples('packages/galvatron-html/README.md', {
  async 'galvatron-html'(code, context) {
    const root = asGulpfile(code, {
      'src/shop/index.html': '<body><script type="module" src="../main.js"></script>',
      'src/main.js': `import './main.css'; out(getComputedStyle(document.body).top, process.env.NODE_ENV)`,
      'src/main.css': 'body { top: 1px }',
    });
    await runGulp(root);
    const { log } = await openPage(context, root, 'dist/shop/index.html');
    expect(await log()).toEqual(['1px', 'production']);
  },

  async Watching(code) {
    const root = asGulpfile(code, { 'src/index.html': '<img src="../art/a.svg">', 'art/a.svg': 'one' });
    startGulp(root);
    const copy = expect.poll(() => read(root, 'dist/__/art/a.svg'), { timeout: 20_000 });
    await copy.toBe('one');
    writeFiles(root, { 'art/a.svg': 'second' });
    await copy.toBe('second');
  },
});
