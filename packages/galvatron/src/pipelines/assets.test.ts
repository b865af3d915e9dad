import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openPage } from '#testing/browser';
import { filesIn, gulpProject, runGulp } from './testing/gulp.js';
import { PICTURE } from './testing/picture.js';

test('a custom element, its Less file and its PNG share one stream, and work in a page', async (context) => {
  const root = gulpProject(
    ['gulp-filter', 'gulp-less'],
    `const filter = require('gulp-filter').default;
    const less = require('gulp-less');
    exports.default = () => {
      const scripts = filter(galv.isScript, { restore: true });
      const styles = filter('**/*.less', { restore: true });
      return gulp.src('src/badge.js', { sourcemaps: true })
        .pipe(galv.trace())
        .pipe(galv.globalize())
        .pipe(scripts).pipe(concat('badge.js')).pipe(scripts.restore)
        .pipe(styles).pipe(less()).pipe(concat('badge.css')).pipe(styles.restore)
        .pipe(gulp.dest('dist', { sourcemaps: '.' }));
    };`,
    {
      'src/badge.js': `
        import './badge.less';
        import picture from './images/dot.png';
        customElements.define('dot-badge', class extends HTMLElement {
          connectedCallback() { this.append(Object.assign(new Image(), { src: picture })); }
        });`,
      'src/badge.less': `@import 'sizes'; dot-badge { img { margin-left: (@gap * 2); } }`,
      'src/sizes.less': '@gap: 6px;',
      'src/images/dot.png': PICTURE,
      'dist/index.html': `<!doctype html><link rel="stylesheet" href="badge.css"><dot-badge></dot-badge><script src="badge.js"></script>`,
    },
  );
  await runGulp(root);
  expect(filesIn(root, 'dist')).toEqual([
    'badge.css',
    'badge.css.map',
    'badge.js',
    'badge.js.map',
    'index.html',
    'src/images/dot.png',
  ]);
  expect(readFileSync(join(root, 'dist/src/images/dot.png'))).toEqual(PICTURE);

  const { page, errors } = await openPage(context, join(root, 'dist'));
  const seen = await page.evaluate(`(async () => {
    const image = document.querySelector('dot-badge img');
    await image.decode();
    return [image.naturalWidth, getComputedStyle(image).marginLeft];
  })()`);
  expect(seen).toEqual([1, '12px']);
  expect(errors).toEqual([]);
});
