import { expect, test } from 'vitest';
import { gulpProject, read, runGulp, runScripts } from './testing/gulp.js';

test('folders and unread files pass through trace and globalize', async () => {
  const root = gulpProject(
    [],
    `const list = (source) => () =>
      source().pipe(galv.trace()).pipe(galv.globalize()).on('data', (file) => console.log('saw', file.basename, file.isNull()));
    exports.default = gulp.series(list(() => gulp.src('src/*')), list(() => gulp.src('unread.js', { read: false })));`,
    { 'src/folder.js/inside.txt': '', 'src/main.js': '', 'unread.js': `import './missing';` },
  );
  expect((await runGulp(root)).match(/^saw .*/gm).sort()).toEqual([
    'saw folder.js true',
    'saw main.js false',
    'saw unread.js true',
  ]);
});

test('trace and globalize each read stream contents', async () => {
  const root = gulpProject(
    [],
    `const streamed = (name) => gulp.src(name, { buffer: false });
    exports.default = gulp.series(
      () => streamed('src/main.js').pipe(galv.trace()).pipe(galv.globalize()).pipe(concat('traced.js')).pipe(gulp.dest('dist')),
      () => streamed('src/alone.js').pipe(galv.globalize()).pipe(gulp.dest('dist')),
    );`,
    {
      // Long enough to come in several chunks, with the import in the last.
      'src/main.js': `const text = '${'é'.repeat(200_000)}'; import word from './word'; out(text.length, word);`,
      'src/word.js': `export default 'traced';`,
      'src/alone.js': `export const word = 'alone'; out(word);`,
    },
  );
  await runGulp(root);
  expect(runScripts(read(root, 'dist/traced.js'))).toEqual([200_000, 'traced']);
  expect(runScripts(read(root, 'dist/alone.js'))).toEqual(['alone']);
});
