import { Readable } from 'node:stream';
import Vinyl from 'vinyl';
import { expect, test } from 'vitest';
import { GalvatronError } from '#contracts';
import { setCompilation, Stage } from './index.js';

const fileOf = (name, contents = Buffer.from(name)) => new Vinyl({ cwd: '/', path: `/${name}`, contents });

/** Listens as gulp-plumber does, so the stream goes on after an error. */
function run(items, steps) {
  const stage = new Stage({
    name: 'mine',
    source: 'trace',
    needsBuffer: () => true,
    take: (file) => file,
    finish: () => [fileOf('last')],
    ...steps,
  });
  const seen = [];
  stage.on('data', ({ contents }) => seen.push(String(contents)));
  for (const event of ['error', 'warning'])
    stage.on(event, ({ message }) => seen.push(`${event}: ${message.split('\n')[0]}`));
  items.forEach((item) => stage.write(item));
  return new Promise((resolve) => stage.end().on('end', () => resolve(seen)));
}

test('stream contents are read, and the last files come after the rest', async () => {
  expect(await run([fileOf('a', Readable.from(['x', 'y'])), fileOf('b')])).toEqual(['xy', 'b', 'last']);
});

test('after a failure the stage does not finish, unless each file stands alone', async () => {
  const error = 'error: mine takes vinyl files, such as those from trace.';
  expect(await run([{}, 1, fileOf('a')], { take: () => {} })).toEqual([error]);
  expect(await run([{}, fileOf('a')], { failsByFile: true })).toEqual([error, 'a', 'last']);
});

test('a problem points at the text before compiling, unless the code has changed since', async () => {
  const files = ['compiled', 'changed'].map((text) => fileOf('a.js', Buffer.from(text)));
  const compilation = {
    path: 'a.ts',
    source: () => '\n\nwritten',
    code: () => 'compiled',
    offsetInSource: () => 2,
  };
  files.forEach((file) => setCompilation(file, compilation));
  const take = ({ path, contents }, warn) =>
    warn(
      new GalvatronError('Hm.', {
        plugin: 'mine',
        code: 'HM',
        file: path,
        source: String(contents),
        offset: 0,
      }),
    );
  expect(await run(files, { take, finish: () => [] })).toEqual([
    'warning: a.ts:3:1: Hm.',
    `warning: ${files[1].path}:1:1: Hm.`,
  ]);
});
