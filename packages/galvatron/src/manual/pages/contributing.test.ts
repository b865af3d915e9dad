import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect } from 'vitest';
import { read, runGulp } from '../../pipelines/testing/gulp.js';
import { logOf } from '../../testing/command.js';
import { asGulpfile, testExamples } from '../testing/examples.js';
import { readPage, REPOSITORY } from '../testing/markdown.js';

const GULPFILE = `const gulp = require('gulp');
  const galv = require('galvatron');
  const { banner } = require('./banner.cjs');
  exports.default = () => gulp.src('main.js').pipe(galv.trace()).pipe(galv.link()).pipe(banner('Shop')).pipe(gulp.dest('dist'));`;

const withoutSpaces = (text) => text.replace(/\s/g, '');

testExamples('CONTRIBUTING.md', {
  'Write a test'(code) {
    expect(readPage('packages/galvatron-globalize/src/testing/bundling.ts')).toContain(code);
  },

  async 'Add a package'(contents) {
    const root = asGulpfile(GULPFILE, { 'main.js': `import './a.svg'; out(1)`, 'a.svg': '<svg/>' });
    buildSync({
      stdin: { contents, loader: 'ts', resolveDir: join(REPOSITORY, 'packages') },
      tsconfig: join(REPOSITORY, 'tsconfig.json'),
      outfile: join(root, 'banner.cjs'),
      bundle: true,
      platform: 'node',
    });
    await runGulp(root);
    expect(read(root, 'dist/main.js')).toMatch(/^\/\*! Shop \*\/\n/);
    expect([logOf(root, 'dist/main.js'), read(root, 'dist/a.svg')]).toEqual([[1], '<svg/>']);
  },

  'Add a form of import'(code) {
    const source = readPage('packages/galvatron-trace/src/load/wrappers.ts');
    expect(withoutSpaces(source)).toContain(withoutSpaces(code));
  },
});
