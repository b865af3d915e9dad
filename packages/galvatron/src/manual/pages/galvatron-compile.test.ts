import { expect } from 'vitest';
import { read, runGulp } from '../../pipelines/testing/gulp.js';
import { logOf } from '../../testing/command.js';
import { asGulpfile, testExamples } from '../testing/examples.js';

testExamples('packages/galvatron-compile/README.md', {
  async 'galvatron-compile'(code) {
    const files = {
      'src/main.tsx': `import { Size } from './size'; out((<p>{Size.Large as number}</p>).props.children);`,
      'src/size.ts': 'export enum Size { Large = 3 }',
    };
    const root = asGulpfile(code, files, ['react']);
    await runGulp(root);
    expect(logOf(root, 'dist/app.js')).toEqual([3]);
    const { sources, sourcesContent } = JSON.parse(read(root, 'dist/app.js.map'));
    expect(sourcesContent[sources.indexOf('src/size.ts')]).toBe(files['src/size.ts']);
  },
});
