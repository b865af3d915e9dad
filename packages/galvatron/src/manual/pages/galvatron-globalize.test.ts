import { expect, test } from 'vitest';
import { read, runGulp } from '../../pipelines/testing/gulp.js';
import { asGulpfile, bundlesMixedModules, testExamples } from '../testing/examples.js';

testExamples('packages/galvatron-globalize/README.md', { 'galvatron-globalize': bundlesMixedModules });

test('a placeholder passes compile and globalize when checkSyntax is false', async () => {
  const root = asGulpfile(
    `const gulp = require('gulp');
    const { trace, compile, globalize, concat } = require('galvatron');
    exports.default = () => gulp.src('main.js').pipe(trace({ transform: compile() }))
      .pipe(globalize({ checkSyntax: false })).pipe(concat('app.js')).pipe(gulp.dest('dist'));`,
    { 'main.js': `@@BANNER\nimport './amd.js'`, 'amd.js': 'define(function () { out(@@VERSION) })' },
  );
  await runGulp(root);
  expect(read(root, 'dist/app.js').match(/@@\w+/g)).toEqual(['@@VERSION', '@@BANNER']);
});
