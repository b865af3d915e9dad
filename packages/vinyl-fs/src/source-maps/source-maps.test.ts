import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { project, writeFiles } from '#testing/project';
import { collect } from '#testing/streams';
import { describe, expect, test } from 'vitest';
import { dest, src } from '../index.js';
import { bytesOf, errorsOf, PNG, tree, virtual } from '../testing/files.js';

const map = { version: 3, names: [], mappings: 'AAAA', sources: ['a.ts'], sourcesContent: ['typed'] };
const inline = (map) => `data:application/json;charset=utf-8;base64,${btoa(JSON.stringify(map))}`;

describe.each([true, false])('with buffer: %s', (buffer) => {
  async function load(files) {
    const cwd = project(files);
    const [file] = await collect(src('s/**/a.{js,css}', { cwd, buffer, sourcemaps: true }));
    expect(file.isBuffer()).toBe(buffer);
    return { text: String(await bytesOf(file)), map: file.sourceMap };
  }

  async function save(name, text, sourcemaps) {
    const cwd = project();
    const file = virtual(name, buffer ? text : Readable.from([...text]), { sourceMap: map });
    const emitted = await collect([file], dest(cwd, { sourcemaps }));
    return { names: emitted.map((file) => file.relative), written: tree(cwd) };
  }

  test('a file with no map gets an empty one', async () => {
    expect((await load({ 's/d/a.js': 'code' })).map).toEqual({
      version: 3,
      file: 'd/a.js',
      names: [],
      mappings: '',
      sources: ['d/a.js'],
      sourcesContent: ['code'],
    });
  });

  test.each([
    ['inline', { 's/a.js': `code\n//# sourceMappingURL=${inline(map)}` }],
    [
      'linked',
      { 's/a.js': 'code\n//# sourceMappingURL=../m/x.map', 'm/x.map': `\uFEFF${JSON.stringify(map)}` },
    ],
    [
      'linked by a URL',
      { 's/a.js': 'code\n//# sourceMappingURL=x%20y.map', 's/x y.map': JSON.stringify(map) },
    ],
    ['beside the file', { 's/a.js': 'code\n', 's/a.js.map': JSON.stringify(map) }],
  ])('a map that is %s is loaded, and its comment goes', async (_, files) => {
    expect(await load(files)).toEqual({ text: 'code\n', map: { ...map, file: 'a.js' } });
  });

  test('sources that the map lacks are read from disk', async () => {
    const sources = ['../t/a.ts', 'gone.ts', 'webpack:///x.js', null];
    const loaded = await load({
      's/a.css': 'a{}\n/*# sourceMappingURL=m/a.map */',
      's/m/a.map': JSON.stringify({ version: 3, mappings: '', sources }),
      's/t/a.ts': 'typed',
    });
    expect(loaded.map.sources).toEqual(['t/a.ts', 'm/gone.ts', 'webpack:///x.js', null]);
    expect(loaded.map.sourcesContent).toEqual(['typed', null, null, null]);
  });

  test('a linked map that is missing counts as none', async () => {
    expect(await load({ 's/a.js': 'code\n//# sourceMappingURL=no.map' })).toMatchObject({
      text: 'code\n',
      map: { mappings: '' },
    });
  });

  test('a broken inline map is an error that names the file', async () => {
    const cwd = project({ 'a.js': '//# sourceMappingURL=data:application/json;base64,e3s=' });
    const errors = await errorsOf(src('a.js', { cwd, buffer, sourcemaps: true }));
    expect(errors).toMatchObject([
      { code: 'INVALID_SOURCE_MAP', message: expect.stringContaining(join(cwd, 'a.js')) },
    ]);
  });

  test('an image gets no map, and Latin-1 text keeps its bytes', async () => {
    const cwd = project({
      'a.png': PNG,
      'b.js': Buffer.from('"é"\n//# sourceMappingURL=no.map', 'latin1'),
      'd/x': '',
    });
    await collect(src('*', { cwd, buffer, sourcemaps: true }), dest('out', { cwd, sourcemaps: '.' }));
    expect(Object.keys(tree(join(cwd, 'out')))).toEqual(['a.png', 'b.js', 'b.js.map', 'd']);
    expect(readFileSync(join(cwd, 'out/a.png'))).toEqual(PNG);
    expect(readFileSync(join(cwd, 'out/b.js'), 'latin1')).toBe('"é"\n//# sourceMappingURL=b.js.map\n');
  });

  test('true writes the map inline, in the comment style and line ending of the file', async () => {
    expect((await save('a.js', 'code\n', true)).written).toEqual({
      'a.js': `code\n//# sourceMappingURL=${inline(map)}\n`,
    });
    expect((await save('a.css', 'a{}\r\n', {})).written).toEqual({
      'a.css': `a{}\r\n/*# sourceMappingURL=${inline(map)} */\r\n`,
    });
  });

  test.each([['maps'], [{ path: 'maps' }], [() => 'maps']])(
    '%o writes a map file after its file',
    async (option) => {
      const { names, written } = await save('d/a b.js', 'code\n', option);
      expect(names).toEqual(['d/a b.js', 'maps/d/a b.js.map']);
      expect(written['d/a b.js']).toBe('code\n//# sourceMappingURL=../maps/d/a%20b.js.map\n');
      expect(JSON.parse(written['maps/d/a b.js.map'])).toEqual(map);
    },
  );

  test.each(['a#b.js', '100%.js', 'a%20b.js', 'a?b.js', 'a\nb.js', 'a\u2028b.js', 'a:"b".js', 'd*/a.css'])(
    'the name %j is encoded in the comment and in the sources, and read back',
    async (name) => {
      const cwd = project({ [`s/${name}`]: 'code\n' });
      const sourcemaps = { path: 'maps', includeContent: false };
      await collect(src('s/**', { cwd, buffer, sourcemaps: true }), dest('out', { cwd, sourcemaps }));
      const follow = (url, from) => fileURLToPath(new URL(url, pathToFileURL(join(cwd, from))));

      const text = readFileSync(join(cwd, 'out', name), 'utf8');
      const [, url] = /^code\n\/[/*]# sourceMappingURL=([^\s*"]+)(?: \*\/)?\n$/.exec(text);
      const mapPath = follow(url, `out/${name}`);
      expect(mapPath).toBe(join(cwd, 'out/maps', `${name}.map`));
      const written = JSON.parse(readFileSync(mapPath, 'utf8'));
      expect(follow(written.sources[0], 's/map')).toBe(join(cwd, 's', name));

      writeFiles(cwd, { [`out/maps/${name}`]: 'source' });
      writeFiles(cwd, {
        [`out/maps/${name}.map`]: JSON.stringify({ ...written, sourceRoot: name.includes('/') ? '..' : '' }),
      });
      const [again] = await collect(src(['out/**', '!out/maps/**'], { cwd, nodir: true, sourcemaps: true }));
      expect(again.sourceMap.sourcesContent).toEqual(['source']);
    },
  );

  test('sources that a plugin gave as URLs are not encoded again', async () => {
    const cwd = project();
    const urls = ['x%20y.css', 'App.vue?type=script', 'webpack:///a#b'];
    const sourceMap = { ...map, sources: [...urls, 'c#/5%.ts'] };
    await collect(
      [virtual('a.js', buffer ? '' : Readable.from([]), { sourceMap })],
      dest(cwd, { sourcemaps: '.' }),
    );
    expect(JSON.parse(tree(cwd)['a.js.map']).sources).toEqual([...urls, 'c%23/5%25.ts']);
  });

  test('addComment and includeContent can be turned off', async () => {
    const { written } = await save('a.js', 'code', { path: '.', addComment: false, includeContent: false });
    expect(written).toEqual({
      'a.js': 'code',
      'a.js.map': JSON.stringify({ ...map, sourcesContent: undefined }),
    });
  });

  test('no map is written by default', async () => {
    expect((await save('a.js', 'code')).written).toEqual({ 'a.js': 'code' });
  });
});

test('a failing stream with a map gives its own error', async () => {
  const error = new Error('broken');
  const contents = new Readable({ read: () => void contents.destroy(error) });
  const file = virtual('a.js', contents, { sourceMap: map });
  const [reported] = await errorsOf(Readable.from([file]), dest(project(), { sourcemaps: true }));
  expect(reported).toBe(error);
});
