const { pipeline } = require('node:stream/promises');
const gulp = require('gulp');
const galv = require('../../packages/galvatron');

// The pipeline of hot's README, on the stock gulp.
const hot = galv.hot({ serve: 'dist', port: 0 });

const bundle = () =>
  pipeline(
    gulp.src('src/main.tsx', { sourcemaps: true }),
    galv.trace({ hot: true, prune: true, transform: galv.compile({ refresh: true }) }),
    galv.styles('app.css'),
    galv.globalize(),
    hot.stream(),
    galv.concat('app.js'),
    gulp.dest('dist', { sourcemaps: '.' }),
  );

exports.default = () => {
  galv.watch('src/**', bundle, { delay: 0, onError: hot.error });
  return new Promise(() => {});
};
