import { renameSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { project, writeFiles } from '#testing/project';
import { describe, expect, test } from 'vitest';
import { filesIn, gulpProject, read, runGulp, startGulp } from '../pipelines/testing/gulp.js';
import { COMMAND } from '../testing/command.js';
import { startNode, until } from '../testing/processes.js';

/** No script imports the inner sheets or the images, so only styles knows of them. */
const site = {
  'src/main.js': `import './main.css';`,
  'src/main.css': '@import "parts/outer.css";',
  'src/parts/outer.css': '@import "inner.css";',
  'src/parts/inner.css': 'a { top: 1px; background: url(../images/a.svg) }',
  'src/images/a.svg': 'first',
};

/** Each change, then the `top` and the image's contents that a page must get after it. */
const CHANGES = [
  [{ 'src/parts/inner.css': 'a { top: 2px; background: url(../images/a.svg) }' }, '2px', 'first'],
  [{ 'src/images/a.svg': 'second' }, '2px', 'second'],
  [{ 'src/parts/inner.css': 'a { top: 3px; background: url(../late/b.svg) }' }, '3px', undefined],
  [{ 'src/late/b.svg': 'third' }, '3px', 'third'],
  [{ 'src/parts/outer.css': '@import "late.css";' }, undefined, undefined],
  [{ 'src/parts/late.css': 'a { top: 4px; background: url(../images/a.svg) }' }, '4px', 'second'],
];

/** Saves as an editor does, so that no build sees half a file. */
function save(root, files) {
  for (const [name, text] of Object.entries(files)) {
    writeFiles(root, { [`${name}.saving`]: text });
    renameSync(join(root, `${name}.saving`), join(root, name));
  }
}

/** Reads the built sheet as a page would: through the manifest if there is one, and on to the image. */
function seenByPage(root, name, folder = 'dist') {
  const files = filesIn(root, folder);
  const sheet = files.includes('manifest.json')
    ? JSON.parse(read(root, `${folder}/manifest.json`))[name]
    : name;
  const css = read(root, `${folder}/${sheet}`);
  const image = posix.join(posix.dirname(sheet), css.match(/url\("?([^")]+)/)?.[1] ?? '');
  return [
    css.match(/top: ?(\w+)/)?.[1],
    files.includes(image) ? read(root, `${folder}/${image}`) : undefined,
  ];
}

async function followsChanges(root, sheet, running) {
  const gives = (...expected) => until(() => expect(seenByPage(root, sheet)).toEqual(expected));
  // A file that is written just before a build counts as changed during it. The extra build that follows could find
  // the next change though nothing watches it, so wait until the builds have stopped.
  const quiet = async () => {
    for (let length; length !== running.output.length;) {
      length = running.output.length;
      await new Promise((resolve) => setTimeout(resolve, 150));
    }
  };
  await gives('1px', 'first');
  for (const [files, top, image] of CHANGES) {
    await quiet();
    save(root, files);
    await gives(top, image);
  }
}

test.for([
  ['', 'src/main.css'],
  ['--styles dist/app.css', 'app.css'],
  ['--link', 'src/main.css'],
  ['--production --hash', 'app.css'],
])(
  '`--watch %s` follows imported sheets and their images, also those that come later',
  async ([flags, sheet]) => {
    const root = project(site);
    const args = `src/main.js -o dist/app.js --watch ${flags}`.trim().split(' ');
    await followsChanges(root, sheet, startNode(root, COMMAND, ...args));
  },
);

const gulpfile = `
  const { pipeline } = require('node:stream/promises');

  const styles = () => galv.styles('app.css', { hash: true });
  const build = (folder, stage) =>
    pipeline(gulp.src('src/main.js'), galv.trace(), stage, galv.link({ hash: true }), gulp.dest(folder));

  exports.globs = (done) => void galv.watch('src/**', () => build('dist', galv.cache('styles', styles)).then(() => console.log('built')));

  exports.inputs = (done) => {
    const watcher = galv.watch([], async () => {
      const [since, stage] = [Date.now(), styles()];
      await build('dist', stage);
      watcher.setFiles(stage.inputs.read, { since, missing: stage.inputs.missing });
      console.log('built');
    });
  };

  exports.all = gulp.series(
    () => build('clean', styles()),
    () => build('stream', galv.cache('stream', styles(), { dir: 'cache' })),
    () => build('function', galv.cache('function', styles, { dir: 'cache' })),
  );
`;

describe('in a gulpfile', () => {
  test.for([
    ['a glob, with cache around styles', 'globs'],
    ['the inputs that styles lists', 'inputs'],
  ])('watch follows imported sheets and their images through %s', async ([, task]) => {
    const root = gulpProject([], gulpfile, site);
    await followsChanges(root, 'app.css', startGulp(root, task));
  });

  test('cache around styles equals a clean build, from one process to the next', async () => {
    const root = gulpProject([], gulpfile, site);
    const contentsOf = (folder) =>
      filesIn(root, folder).map((name) => [name, read(root, `${folder}/${name}`)]);
    const unchanged = [{}, '1px', 'first'];

    for (const [files, top, image] of [unchanged, unchanged, ...CHANGES]) {
      save(root, files);
      for (const folder of ['clean', 'stream', 'function'])
        rmSync(join(root, folder), { recursive: true, force: true });
      await runGulp(root, 'all');
      expect(seenByPage(root, 'app.css', 'clean')).toEqual([top, image]);
      expect(contentsOf('stream')).toEqual(contentsOf('clean'));
      expect(contentsOf('function')).toEqual(contentsOf('clean'));
    }
  });
});
