import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import OurFile from '@galvatron/vinyl';
import rename from 'gulp-rename';
import NpmFile from 'vinyl';
import { describe, expect, test, vi } from 'vitest';
import { dest } from './index.js';
import { bytesOf, PNG, tree } from './testing/files.js';

describe.each([
  ['vinyl', NpmFile, OurFile],
  ['@galvatron/vinyl', OurFile, NpmFile],
])('with %s installed as vinyl', (_, File, OtherFile) => {
  async function load() {
    vi.resetModules();
    vi.doMock('vinyl', () => ({ default: File }));
    return import('./index.js');
  }

  test.each([true, false])(
    'files, folders, links and maps are of that class (buffer: %s)',
    async (buffer) => {
      const { src, dest } = await load();
      const cwd = project({ 's/a.js': 'code\n', 's/d/b.png': PNG, 's/link': { linkTo: 'a.js' } });
      const files = await collect(
        src('s/**', { cwd, buffer, sourcemaps: true, resolveSymlinks: false }),
        dest('out', { cwd, sourcemaps: '.' }),
      );
      expect(files.map((file) => file.constructor)).toEqual(Array(5).fill(File));
      expect(tree(join(cwd, 'out'))).toMatchObject({
        'a.js': 'code\n//# sourceMappingURL=a.js.map\n',
        link: { linkTo: 'a.js' },
      });
      expect(readFileSync(join(cwd, 'out/d/b.png'))).toEqual(PNG);
    },
  );

  test('a file of the other class is written and linked as it is', async () => {
    const { dest, symlink } = await load();
    const cwd = project();
    const file = new OtherFile({ base: '/v', path: '/v/a', contents: Buffer.from('x') });
    const [emitted] = await collect([file], dest('one', { cwd }), symlink('two', { cwd }));
    expect(emitted).toBe(file);
    expect(tree(cwd)).toMatchObject({ 'one/a': 'x', 'two/a': { linkTo: join(cwd, 'one/a') } });
  });

  test('a large stream comes whole through gulp-rename, which clones it', async () => {
    const { src, dest } = await load();
    const cwd = project({ 'a.txt': 'x'.repeat(700_000) });
    const stages = [
      rename({ suffix: '1' }),
      rename({ suffix: '2' }),
      dest(cwd),
      rename({ suffix: '3' }),
      dest(cwd),
    ];
    await collect(src('a.txt', { cwd, buffer: false }), ...stages);
    expect(readFileSync(join(cwd, 'a123.txt'))).toHaveLength(700_000);
  });

  test('a streamed file and its clone each give all the data', async () => {
    const { src } = await load();
    const [file] = await collect(src('a', { cwd: project({ a: 'x'.repeat(700_000) }), buffer: false }));
    const copy = file.clone();
    expect(Object.keys(copy)).toEqual(Object.keys(file));
    expect([(await bytesOf(copy)).length, (await bytesOf(file)).length]).toEqual([700_000, 700_000]);
  });
});

test("with @galvatron/vinyl, a plugin's own large stream comes whole through gulp-rename", async () => {
  const contents = Readable.from(Array(20).fill(Buffer.alloc(35_000)), { objectMode: false });
  const file = new OurFile({ base: '/v', path: '/v/a', contents });
  const [written] = await collect([file], rename('b'), dest(project()));
  expect(readFileSync(written.path)).toHaveLength(700_000);
});
