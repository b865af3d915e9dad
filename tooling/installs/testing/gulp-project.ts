import { join } from 'node:path';
import { writeFiles } from '#testing/project';

export const gulps = { 3: '3.9.1', 4: '4.0.2', 5: '5.0.1' };

const gulpfile = `
const gulp = require('gulp');
const { cache, compile, concat, globalize, trace } = require('galvatron');

gulp.task('default', () =>
  gulp.src('src/a.ts')
    .pipe(trace({ transform: compile() }))
    .pipe(cache('globalize', globalize(), { dir: 'cache' }))
    .pipe(concat('all.js'))
    .pipe(gulp.dest('dist')));

const { version } = require(require('node:path').join(require.resolve('gulp'), '../package.json'));
process.on('exit', () => console.log('gulp', version, 'hits', cache.stats().hits));
`;

const sources = {
  'src/a.ts': "import b from './b';\nconsole.log(b as string);",
  'src/b.js': "define(['./c'], function (c) { return 'b' + c; });",
  // react-dom needs scheduler, which pnpm puts where the project cannot reach it.
  'src/c.js': "module.exports = typeof require('react-dom/client').createRoot;",
};

/** One install serves every gulp: each has a folder, named by its major version, in which it is `gulp`. */
export function writeGulpProject(cwd, tarballs) {
  const { galvatron, ...siblings } = tarballs;
  const aliases = Object.entries(gulps).map(([major, version]) => [`gulp${major}`, `npm:gulp@${version}`]);
  const dependencies = {
    galvatron,
    ...Object.fromEntries(aliases),
    // Versions are part of module ids, so the two package managers must not choose them.
    react: '19.1.0',
    'react-dom': '19.1.0',
  };
  // gulp 3 needs graceful-fs 4 on any current Node.
  const overrides = { ...siblings, 'graceful-fs': '^4.2.11', scheduler: '0.26.0' };
  writeFiles(cwd, { 'package.json': JSON.stringify({ dependencies, overrides, pnpm: { overrides } }) });
  for (const major of Object.keys(gulps)) {
    writeFiles(join(cwd, major), {
      ...sources,
      'gulpfile.js': gulpfile,
      'node_modules/gulp': { linkTo: join(cwd, `node_modules/gulp${major}`) },
    });
  }
}
