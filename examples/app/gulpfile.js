import { readFile, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import browserSync from 'browser-sync';
import galv from 'galvatron';
import gulp from 'gulp';
import revRewrite from 'gulp-rev-rewrite';

/** The stages that both builds begin with. */
const sources = (NODE_ENV) => [
  gulp.src('src/main.tsx', { sourcemaps: true }),
  galv.trace({
    base: 'src',
    env: { NODE_ENV },
    prune: true,
    publicPath: 'auto', // Images load from a page in any folder.
    transform: galv.compile(),
  }),
];

const clean = () => rm('dist', { recursive: true, force: true });

// Development: one script and one stylesheet, built again after each edit.

async function bundle() {
  await pipeline(
    ...sources('development'),
    galv.styles('main.css'),
    galv.globalize({ format: 'esm' }),
    galv.concat('main.js'),
    gulp.dest('dist', { sourcemaps: '.' }),
  );
  await pipeline(gulp.src('src/**/*.html'), gulp.dest('dist'));
}

function serve(done) {
  const server = browserSync.create();
  const port = Number(process.env.PORT ?? 3000);
  server.init(
    { server: 'dist', listen: '127.0.0.1', port, online: false, open: false, ui: false },
    (error) => {
      if (!error) galv.watch('src/**', () => bundle().then(() => server.reload()));
      done(error);
    },
  );
}

// Production: small files with hashes in their names, and the chart in a chunk of its own.

const link = () =>
  pipeline(
    ...sources('production'),
    galv.styles('main.css', { minify: true, hash: true }),
    galv.link({ format: 'esm', minify: true, hash: true }),
    gulp.dest('dist', { sourcemaps: '.' }),
  );

async function pages() {
  const manifest = await readFile('dist/manifest.json');
  await pipeline(gulp.src('src/**/*.html'), revRewrite({ manifest }), gulp.dest('dist'));
}

export const build = gulp.series(clean, link, pages);
export default gulp.series(clean, serve);
