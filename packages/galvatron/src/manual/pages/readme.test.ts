import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, runGulp } from '../../pipelines/testing/gulp.js';
import { logOf } from '../../testing/command.js';
import { runNode } from '../../testing/processes.js';
import { asGulpfile, MIXED_MODULES, testExamples } from '../testing/examples.js';
import { REPOSITORY } from '../testing/markdown.js';

testExamples('README.md', {
  async Galvatron(code) {
    for (const task of ['default', 'production']) {
      const files = {
        ...MIXED_MODULES,
        'src/look.css': 'a { background: url(dot.svg) }',
        'src/dot.svg': '<svg/>',
      };
      files['src/main.js'] += `; import './look.css'`;
      const root = asGulpfile(code, files, ['underscore']);
      await runGulp(root, task);
      expect([filesIn(root, 'dist'), logOf(root, 'dist/app.js')]).toEqual([
        task === 'default'
          ? ['app.css', 'app.css.map', 'app.js', 'app.js.map', 'src/dot.svg']
          : ['app.css', 'app.js', 'src/dot.svg'],
        [[1, 2]],
      ]);
    }
  },
});

test('the example behind `npm start` builds and runs', async () => {
  expect(await runNode(join(REPOSITORY, 'examples/mixed'), 'start.js')).toContain(
    'One bundle runs amd, cjs, esm and an npm package.',
  );
});
