const { pipeline } = require('node:stream/promises');
const gulp = require('gulp');
const galv = require('../../packages/galvatron');

// The development pipeline of the manual, on the stock gulp.
const bundle = () =>
  pipeline(
    gulp.src('src/main.tsx', { sourcemaps: true }),
    galv.trace({ prune: true, transform: galv.compile() }),
    galv.styles('app.css'),
    galv.globalize(),
    galv.concat('app.js'),
    gulp.dest('dist', { sourcemaps: '.' }),
  );

exports.bundle = bundle;
exports.production = () =>
  pipeline(
    gulp.src('src/main.tsx'),
    galv.trace({ prune: true, transform: galv.compile(), conditions: ['production'] }),
    galv.styles('app.css', { minify: true }),
    galv.link({ minify: true, output: 'app.js' }),
    gulp.dest('dist'),
  );
exports.watch = () => {
  galv.watch('src/**', () => bundle().then(() => console.log('Built')));
  return new Promise(() => {});
};
