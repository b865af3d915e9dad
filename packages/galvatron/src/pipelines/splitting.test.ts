import { expect, test } from 'vitest';
import { filesIn, gulpProject, read, runGulp, runScripts } from './testing/gulp.js';

const SPLIT = `
  const filter = require('gulp-filter').default;
  const isInstalled = (file) => file.relative.includes('node_modules');
  const modules = () => gulp.src('src/app.js').pipe(galv.trace()).pipe(galv.globalize());
  const only = (match, name) => () => modules().pipe(filter(match)).pipe(concat(name)).pipe(gulp.dest('dist'));

  exports.common = only(isInstalled, 'common.js');
  exports.app = only('src/**', 'app.js');
  exports.default = () => {
    const common = filter(isInstalled, { restore: true });
    const app = filter('src/**', { restore: true });
    return modules()
      .pipe(common).pipe(concat('common.js')).pipe(common.restore)
      .pipe(app).pipe(concat('app.js')).pipe(app.restore)
      .pipe(gulp.dest('dist'));
  };`;

const site = (app) =>
  gulpProject(['gulp-filter', 'underscore'], SPLIT, {
    'src/app.js': `import _ from 'underscore'; import kit from 'kit'; import own from './own'; ${app}`,
    'src/own.js': 'export default 3;',
    'node_modules/kit/package.json': '{ "name": "kit", "version": "1.0.0" }',
    'node_modules/kit/index.js': 'module.exports = 7;',
  });

function expectEitherOrder(common, app, log) {
  expect(runScripts(common)).toEqual([]);
  expect(runScripts(app)).toEqual([]);
  expect(runScripts(common, app)).toEqual(log);
  expect(runScripts(app, common)).toEqual(log);
}

test('gulp-filter cuts common.js from app.js, and they load in either order', async () => {
  const root = site('out(_.max([kit, own]));');
  await runGulp(root);
  expect(filesIn(root, 'dist')).toEqual(['app.js', 'common.js']);
  expectEitherOrder(read(root, 'dist/common.js'), read(root, 'dist/app.js'), [7]);
});

test('bundles from two runs in two folders find each other', async () => {
  const [earlier, later] = [site('out(_.max([kit, own]));'), site('out(_.min([kit, own]));')];
  await runGulp(earlier, 'common');
  await runGulp(later, 'app');
  expectEitherOrder(read(earlier, 'dist/common.js'), read(later, 'dist/app.js'), [3]);
});

test('filter and restore cut three entries into a bundle each and one that they share', async () => {
  const root = gulpProject(
    [],
    `exports.default = () => {
      const tracer = galv.trace('src/pages/*.js');
      return tracer.createStream()
        .pipe(galv.globalize())
        .pipe(tracer.filter({ common: true })).pipe(concat('common.js')).pipe(tracer.restore())
        .pipe(tracer.filter({ origin: '**/a.js' })).pipe(concat('a.js')).pipe(tracer.restore())
        .pipe(tracer.filter({ origin: '**/b.js', unique: true })).pipe(concat('b.js')).pipe(tracer.restore())
        .pipe(tracer.filter({ unique: true })).pipe(concat('c.js')).pipe(tracer.restore())
        .pipe(gulp.dest('dist'));
    };`,
    {
      'src/pages/a.js': `import '../all'; import '../two'; import '../own'; out('a');`,
      'src/pages/b.js': `require('../all'); require('../two'); out('b');`,
      'src/pages/c.js': `define(['../all'], function () { out('c'); });`,
      'src/all.js': `out('all');`,
      'src/two.js': `out('two');`,
      'src/own.js': `out('own');`,
    },
  );
  await runGulp(root);
  expect(filesIn(root, 'dist')).toEqual(['a.js', 'b.js', 'c.js', 'common.js']);
  const page = (...names) => runScripts(...names.map((name) => read(root, `dist/${name}.js`)));
  expect(page('common', 'a')).toEqual(['all', 'two', 'own', 'a']);
  expect(page('b', 'common')).toEqual(['all', 'two', 'b']);
  expect(page('common', 'c')).toEqual(['all', 'c']);
  expect(page('a', 'b', 'c')).toEqual([]);
});
