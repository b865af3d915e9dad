import autoprefixer from 'autoprefixer';
import browserSync from 'browser-sync';
import browserify from 'browserify';
import cssnano from 'cssnano';
import { deleteAsync } from 'del';
import gulp from 'gulp';
import changed from 'gulp-changed';
import concat from 'gulp-concat';
import eslint from 'gulp-eslint-new';
import htmlmin from 'gulp-htmlmin';
import gulpIf from 'gulp-if';
import less from 'gulp-less';
import plumber from 'gulp-plumber';
import postcss from 'gulp-postcss';
import svgmin from 'gulp-svgmin';
import uglify from 'gulp-uglify';
import lazypipe from 'lazypipe';
import buffer from 'vinyl-buffer';
import source from 'vinyl-source-stream';

const { src, dest, series, parallel, watch } = gulp;
const isProduction = process.argv.includes('--production');
const server = browserSync.create();

// Each script uses what the ones before it define.
const scriptsInOrder = ['src/scripts/site.js', 'src/scripts/menu.js', 'src/scripts/boot.js'];

const lintRules = {
  languageOptions: { sourceType: 'commonjs', globals: { window: 'readonly', document: 'readonly' } },
  rules: { 'no-undef': 'error', 'no-unused-vars': 'error' },
};

const minifyBundle = lazypipe().pipe(buffer).pipe(uglify);

// While the server runs, an error is printed and watching goes on. In a build it fails the task.
const keepGoing = () => gulpIf(server.active, plumber());

export const clean = () => deleteAsync('dist');

export const pages = () =>
  src('src/*.html')
    .pipe(keepGoing())
    .pipe(htmlmin({ collapseWhitespace: true, removeComments: true }))
    .pipe(dest('dist'));

export const styles = () =>
  src('src/styles/site.less', { sourcemaps: true })
    .pipe(keepGoing())
    .pipe(less())
    .pipe(postcss([autoprefixer()]))
    .pipe(gulpIf(isProduction, postcss([cssnano()])))
    .pipe(dest('dist/styles', { sourcemaps: '.' }));

export const lint = () =>
  src('src/**/*.js')
    .pipe(eslint({ overrideConfigFile: true, overrideConfig: lintRules }))
    .pipe(eslint.format())
    .pipe(gulpIf(!server.active, eslint.failAfterError()));

export const scripts = () =>
  src(scriptsInOrder, { sourcemaps: true })
    .pipe(keepGoing())
    .pipe(concat('site.js'))
    .pipe(gulpIf(isProduction, uglify()))
    .pipe(dest('dist/scripts', { sourcemaps: '.' }));

export const app = () =>
  browserify('src/app/main.js')
    .bundle()
    .pipe(source('app.js'))
    .pipe(gulpIf((file) => isProduction && file.extname === '.js', minifyBundle()))
    .pipe(dest('dist/scripts'));

// Stock gulp 5 corrupts binary files unless `encoding` is false. With Galvatron the option is not needed.
export const images = () =>
  src('src/images/**', { encoding: false })
    .pipe(changed('dist/images'))
    .pipe(gulpIf('*.svg', svgmin()))
    .pipe(dest('dist/images'));

export const fonts = () =>
  src('node_modules/@fontsource/pacifico/files/pacifico-latin-400-normal.woff2', { encoding: false })
    .pipe(changed('dist/fonts'))
    .pipe(dest('dist/fonts'));

export const build = series(clean, lint, parallel(pages, styles, scripts, app, images, fonts));

function serve(done) {
  const port = Number(process.env.PORT ?? 3000);
  server.init({ server: 'dist', listen: '127.0.0.1', port, online: false, open: false, ui: false }, done);
}

async function reload() {
  server.reload();
}

async function watchSources() {
  watch('src/*.html', series(pages, reload));
  watch('src/styles/**', series(styles, reload));
  watch('src/scripts/**', series(lint, scripts, reload));
  watch('src/app/**', series(lint, app, reload));
  watch('src/images/**', series(images, reload));
}

export default series(build, watchSources, serve);
