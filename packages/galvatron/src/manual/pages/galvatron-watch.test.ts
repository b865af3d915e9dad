import { expect } from 'vitest';
import { writeFiles } from '#testing/project';
import { read, startGulp } from '../../pipelines/testing/gulp.js';
import { startNode, until } from '../../testing/processes.js';
import { asGulpfile, asScript, testExamples } from '../testing/examples.js';

testExamples('packages/galvatron-watch/README.md', {
  async 'galvatron-watch'(code) {
    const root = asGulpfile(code, { 'src/a.js': 'first' });
    startGulp(root, 'watch');
    await until(() => expect(read(root, 'dist/a.js')).toBe('first'));
    writeFiles(root, { 'src/lib/b.js': 'added' });
    await until(() => expect(read(root, 'dist/lib/b.js')).toBe('added'));
  },

  async 'Watching the files that a build read'(code) {
    const [root, name] = asScript(code);
    const watching = startNode(root, name);
    await until(() => expect(watching.output).toContain('ENOENT'));
    for (const text of ['first note', 'second note']) {
      writeFiles(root, { 'notes.txt': text });
      await until(() => expect(watching.output).toContain(text));
    }
  },
});
