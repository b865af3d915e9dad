import { rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import galv from 'galvatron';
import gulp from 'gulp';

const clean = () => rm('dist', { recursive: true, force: true });

/** Builds the pages and all that they name. `stages` turn the modules into bundles. */
function site(options, ...stages) {
  const pages = galv.html();
  return pipeline(
    gulp.src('src/**/*.html', { sourcemaps: true }),
    pages.entries(),
    galv.trace({ prune: true, publicPath: 'auto', transform: galv.compile(), ...options }),
    ...stages,
    pages.restore(),
    gulp.dest('dist', { sourcemaps: '.' }),
  );
}

async function develop() {
  const hot = galv.hot({ serve: 'dist', port: Number(process.env.PORT ?? 3000) });
  const stages = () => [galv.styles({ split: true }), galv.globalize(), hot.stream(), galv.concat()];
  await hot.listen();
  galv.watch('src/**', () => site({ hot: true }, ...stages()), { delay: 0, onError: hot.error });
}

const production = () =>
  site(
    { env: { NODE_ENV: 'production' } },
    galv.styles({ split: true, minify: true, hash: true }),
    galv.link({ format: 'esm', minify: true, hash: true }),
  );

export const build = gulp.series(clean, production);
export default gulp.series(clean, develop);
