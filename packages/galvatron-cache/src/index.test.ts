import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import { announceChange } from '@galvatron/core';
import { project, writeFiles } from '#testing/project';
import { collect } from '#testing/streams';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import byDefault, { cache } from './index.js';
import { cached, filesIn, listing, plugin, shout } from './testing/files.js';

test('the default export is the named one', () => expect(byDefault).toBe(cache));

test('an unknown option gets a warning with the nearest name', () => {
  const onWarning = vi.fn();
  cache('misspelt', () => shout(), { dependancies: ['*.less'], onWarning });
  expect(onWarning.mock.calls).toMatchObject([
    [{ code: 'UNKNOWN_OPTION', message: expect.stringMatching(/dependancies.*dependencies/) }],
  ]);
});

describe.for(['memory', 'store'])('a hit from %s', (kind) => {
  const options = () => (kind === 'store' ? { store: new Map() } : {});

  test('restores contents, path, base, history, mode, source map and properties', async () => {
    const subject = cached(options(), (file) => {
      file.base = join(file.cwd, 'lib');
      file.path = join(file.base, 'b.js');
      file.contents = Buffer.from([0, 255, 128]);
      file.stat.mode = 0o100755;
      file.sourceMap.mappings = 'AAAA';
      file.meta = JSON.parse('{"__proto__": 1, "$path": "/api", "constructor": [null]}');
      file.extra = {
        when: new Date(5),
        bytes: Buffer.from('b'),
        pattern: /a/g,
        nothing: undefined,
        from: file.path,
      };
      delete file.draft;
      return file;
    });
    const input = () =>
      filesIn(
        subject.root,
        { 'a.ts': 'a' },
        { sourceMap: { mappings: '' }, draft: true, stat: { mode: 0o100644 } },
      );
    const [first] = await subject.build(input());
    const [second] = await subject.build(input());
    expect(subject.seen).toEqual([]);
    expect({ ...second }).toEqual({ ...first });
    expect(Object.keys(second.meta)).toEqual(['__proto__', '$path', 'constructor']);
  });

  test('is not spoilt by what later stages do to the files', async () => {
    const subject = cached(options(), (file) => Object.assign(shout(file), { data: { list: [1] } }));
    for (let run = 0; run < 3; run++) {
      const [file] = await subject.build({ a: 'text' });
      expect([String(file.contents), file.data]).toEqual(['TEXT', { list: [1] }]);
      file.contents.fill(0);
      file.data.list.push(2);
    }
  });
});

describe('keys', () => {
  test.for([
    ['contents', (file) => file.contents.write('b')],
    ['path', (file) => (file.stem = 'b')],
    ['base', (file) => (file.base = join(file.cwd, 'src'))],
    ['source map', (file) => (file.sourceMap = { mappings: 'A' })],
    ['trace record', (file) => (file.trace.entry = true)],
    ['imports', (file) => (file.imports = [{ value: './b', path: join(file.cwd, 'b.js') }])],
    ['data from another plugin', (file) => (file.data = { title: 'x' })],
  ])('a change of %s is a miss', async ([, change]) => {
    const subject = cached();
    const input = () => filesIn(subject.root, { 'src/a.js': 'a' }, { trace: { entry: false }, imports: [] });
    await subject.build(input());
    const [file] = input();
    change(file);
    await subject.build([file]);
    expect(subject.seen).toHaveLength(1);
  });

  test('a new time is a hit, and the file keeps it', async () => {
    const subject = cached();
    await subject.build(filesIn(subject.root, { a: 'a' }, { stat: { mtime: new Date(1) } }));
    const [file] = await subject.build(filesIn(subject.root, { a: 'a' }, { stat: { mtime: new Date(2) } }));
    expect([subject.seen, file.stat.mtime]).toEqual([[], new Date(2)]);
  });

  test.for(['in', 'out'])(
    'a file that goes %s with something other than data is never cached',
    async (way) => {
      const circle = {};
      circle.self = circle;
      for (const odd of [() => {}, new Map(), circle]) {
        const subject = cached({}, (file) => Object.assign(file, way === 'out' && { odd }));
        const input = () => [Object.assign(filesIn(subject.root, { a: 'a' })[0], way === 'in' && { odd })];
        await subject.build(input());
        expect((await subject.build(input()))[0].odd).toBe(odd);
        expect(subject.seen).toEqual(['a']);
      }
    },
  );

  test.for([
    'package-lock.json',
    'pnpm-lock.yaml',
    'yarn.lock',
    'gulpfile.mjs',
    'gulpfile.js/tasks/build.js',
    'package.json',
    'babel.config.json',
    'src/.babelrc',
    'postcss.config.js',
    '.browserslistrc',
    'tsconfig.base.json',
    'config/theme.json',
  ])('adding or editing %s is a miss', async (name) => {
    const subject = cached({ store: new Map(), inputs: ['config/*.json'] });
    await subject.build({ 'src/a.js': 'a' });
    for (const [text, seen] of [
      ['1', ['a.js']],
      ['1', []],
      ['2', ['a.js']],
    ]) {
      writeFiles(subject.root, { [name]: text, 'README.md': String(seen) });
      await subject.build({ 'src/a.js': 'a' });
      expect(subject.seen).toEqual(seen);
    }
  });

  test('`inputs: false` leaves config files out', async () => {
    const subject = cached({ inputs: false });
    await subject.build({ a: 'a' });
    writeFiles(subject.root, { '.babelrc': '{}' });
    await subject.build({ a: 'a' });
    expect(subject.seen).toEqual([]);
  });

  test('a process that outlives its gulpfile makes no entries for the new one', async () => {
    const subject = cached({ store: new Map() }, shout, project({ 'gulpfile.js': 'old' }));
    await subject.build({ a: 'a' });
    writeFiles(subject.root, { 'gulpfile.js': 'new' });
    await subject.build({ a: 'a' });

    await subject.build(filesIn(project({ 'gulpfile.js': 'old' }), { a: 'a' }));
    expect(subject.seen).toEqual([]);
    await subject.build(filesIn(project({ 'gulpfile.js': 'new' }), { a: 'a' }));
    expect(subject.seen).toEqual(['a']);
  });

  test('`key` and NODE_ENV each have entries of their own', async () => {
    onTestFinished(() => vi.unstubAllEnvs());
    const subject = cached();
    const seen = [];
    for (const [key, mode] of [
      [{ a: 1 }, 'x'],
      [{ a: 2 }, 'x'],
      [{ a: 1 }, 'y'],
      [{ a: 1 }, 'x'],
    ]) {
      vi.stubEnv('NODE_ENV', mode);
      await subject.build({ a: 'a' }, { key });
      seen.push(subject.seen.length);
    }
    expect(seen).toEqual([1, 1, 1, 0]);
  });

  test('`dependencies` covers files and folders, present or not', async () => {
    const subject = cached({ dependencies: async (file) => [`${file.stem}.json`, 'partials'] });
    await subject.build({ a: '1', b: '2' });
    writeFiles(subject.root, { 'a.json': '{}' });
    await subject.build({ a: '1', b: '2' });
    expect(subject.seen).toEqual(['a']);
    writeFiles(subject.root, { 'partials/deep/x': '1', 'partials/up': { linkTo: '..' } });
    await subject.build({ a: '1', b: '2' });
    expect(subject.seen).toEqual(['a', 'b']);
  });

  test('a failing `dependencies` is an error that names the file', async () => {
    const subject = cached({ dependencies: () => [5] });
    await expect(subject.build({ a: '1' })).rejects.toMatchObject({
      code: 'DEPENDENCIES_FAILED',
      file: join(subject.root, 'a'),
    });
  });

  test('a dependency that is edited while the plugin runs leaves no entry', async () => {
    const subject = cached(
      { dependencies: () => ['x'] },
      (file) => (writeFiles(file.cwd, { x: 'new' }), file),
    );
    for (let run = 0; run < 2; run++) {
      writeFiles(subject.root, { x: 'old' });
      await subject.build({ a: '1' });
      expect(subject.seen).toEqual(['a']);
    }
  });
});

describe.for(['memory', 'store'])('expiring from %s', (kind) => {
  const texts = { 'src/a.js': '1', 'src/[b].js': '2', 'lib/c.css': '3' };

  test.for([
    ['a path', (root) => join(root, 'src/[b].js'), ['[b].js']],
    ['a relative path', () => 'src/a.js', ['a.js']],
    ['a folder', () => 'src', ['a.js', '[b].js']],
    ['a glob', () => '**/*.css', ['c.css']],
    ['an absolute glob', (root) => join(root, 'src/*.js'), ['a.js', '[b].js']],
    ['an event', (root) => ({ type: 'changed', path: join(root, 'src/a.js') }), ['a.js']],
    ['a dependency', () => 'c.json', ['c.css']],
  ])('%s runs the plugin once more', async ([, target, expected]) => {
    const root = join(project({ 'a [1]/.git/HEAD': '' }), 'a [1]');
    const cwd = vi.spyOn(process, 'cwd').mockReturnValue(root);
    onTestFinished(() => cwd.mockRestore());
    const dependencies = (file) => [`${file.stem}.json`];
    const subject = cached({ dependencies, store: kind === 'store' ? new Map() : undefined }, shout, root);

    await subject.build(texts);
    new EventEmitter().on('change', cache.expire).emit('change', target(root), {});
    await subject.build(texts);
    expect(subject.seen).toEqual(expected);
    await subject.build(texts);
    expect(subject.seen).toEqual([]);
  });
});

describe('what is held', () => {
  test('`data` shows it, and an announced change lets go of it', async () => {
    const subject = cached({}, (file) => Object.assign(file, { extname: '.out' }));
    const at = (name) => join(subject.root, name);
    await subject.build({ 'a.js': '1', 'b.js': '2' });
    announceChange(at('b.js'));
    expect(cache.data(subject.name)).toEqual({
      [at('a.js')]: { outputs: [at('a.out')], dependencies: [], size: expect.any(Number) },
    });
  });

  test('the least recently used files go when `maxSize` is reached', async () => {
    const subject = cached({ maxSize: 35_000 });
    const big = 'x'.repeat(10_000);
    for (const name of ['a', 'b', 'c', 'a', 'd']) await subject.build({ [name]: big });
    await subject.build({ huge: big.repeat(4) });
    expect(Object.keys(cache.data(subject.name))).toEqual(
      ['c', 'a', 'd'].map((name) => join(subject.root, name)),
    );
  });

  test('only the latest few versions of a file are kept', async () => {
    const subject = cached();
    for (const text of ['1', '2', '3', '4', '5', '2']) await subject.build({ a: text });
    expect(subject.seen).toEqual([]);
    await subject.build({ a: '1' });
    expect(subject.seen).toEqual(['a']);
  });

  test.for(['__proto__', 'constructor'])('%s is a name like any other', async (name) => {
    const root = project();
    expect(cache.data(name)).toEqual({});
    const before = cache.stats();
    for (let run = 0; run < 3; run++) {
      expect(listing(await collect(filesIn(root, { [name]: 'a' }), cache(name, plugin(shout))))).toEqual([
        `${name}: A`,
      ]);
    }
    expect(cache.stats(name)).toEqual({ hits: 2, misses: 1 });
    expect(cache.stats()).toEqual({ hits: before.hits + 2, misses: before.misses + 1 });
  });
});

test.for([
  [() => cache(plugin(shout)), 'a name as its first argument, but got [Transform]'],
  [() => cache('a', {}), 'a stream, or a function that makes one, as its plugin'],
  [() => cache('a', plugin, { store: {} }), 'an object with get and set as its store option'],
  [() => cache('a', plugin, { key: { f() {} } }), 'plain data as its key option'],
  [() => cache('a', plugin, { maxSize: '1GB' }), "a number of bytes as its maxSize option, but got '1GB'"],
  [() => cache('a', plugin, { dir: 'x', store: new Map() }), 'a dir or a store, not both'],
  [() => cache.expire(), 'a path, a glob or { path }'],
  [() => collect(['text'], cache('a', plugin(shout))), "vinyl files as its input, but got 'text'"],
  [
    () =>
      collect(
        [],
        cache('a', () => 5),
      ),
    'as its plugin, but got 5',
  ],
])('misuse says what would work: %$', async ([misuse, message]) => {
  await expect(async () => misuse()).rejects.toThrow(message);
});
