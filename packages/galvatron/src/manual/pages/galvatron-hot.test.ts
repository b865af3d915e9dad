import { expect } from 'vitest';
import { openUrl } from '#testing/browser';
import { writeFiles } from '#testing/project';
import { startGulp } from '../../pipelines/testing/gulp.js';
import { until } from '../../testing/processes.js';
import { asGulpfile, fragment, testExamples } from '../testing/examples.js';

testExamples('packages/galvatron-hot/README.md', {
  async 'galvatron-hot'(code, context) {
    const [clock] = context.scripts['Accepting updates'];
    const root = asGulpfile(code.replace("serve: 'dist'", "serve: 'dist', port: 0"), {
      'dist/index.html': '<script src="app.js"></script>',
      'src/main.tsx': "import './clock.js'",
      'src/clock.js': clock,
    });
    const watching = startGulp(root, 'default');
    await until(() => expect(watching.output).toContain('Serving dist at'));
    const { page } = await openUrl(context, /http:\S+/.exec(watching.output)[0]);
    await page.waitForFunction('document.title && (window.isSamePage = true)');
    writeFiles(root, { 'src/clock.js': clock.replace('} seconds`', '} s`') });
    await page.waitForFunction('document.title.endsWith(" s")');
    expect(await page.evaluate('[isSamePage, parseInt(document.title) > 1]')).toEqual([true, true]);
  },
  'Accepting updates': fragment('The first example serves it, and edits it.'),
});
