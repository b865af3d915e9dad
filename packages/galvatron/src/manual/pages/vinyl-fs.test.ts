import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { filesIn } from '../../pipelines/testing/gulp.js';
import { PICTURE } from '../../pipelines/testing/picture.js';
import { runNode } from '../../testing/processes.js';
import { asScript, testExamples } from '../testing/examples.js';

testExamples('packages/vinyl-fs/README.md', {
  async '@galvatron/vinyl-fs'(code) {
    const [root, name] = asScript(code, { 'assets/images/dot.png': PICTURE, 'assets/drafts/next.txt': '' });
    await runNode(root, name);
    expect(filesIn(root, 'public')).toEqual(['images/dot.png']);
    expect(readFileSync(join(root, 'public/images/dot.png'))).toEqual(PICTURE);
  },

  async 'Paths that contain glob characters'(code) {
    const use = `import { src } from '@galvatron/vinyl-fs';
      for await (const file of src(literal('pages/[id]/{a,b}.js'))) console.log(String(file.contents));`;
    const files = { 'pages/[id]/{a,b}.js': 'literal', 'pages/i/a.js': 'matched' };
    expect(await runNode(...asScript(code + use, files))).toBe('literal\n');
  },
});
