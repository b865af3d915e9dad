import { join } from 'node:path';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { expect, test } from 'vitest';
import { src } from '../index.js';
import { errorsOf, matches, named } from '../testing/files.js';

const files = named('s/a.js', 's/B.JS', 's/.c.js', 's/d/a.js', 's/{a,b}.js');

test.each([[undefined], [''], [123], [{}], [[]], [['a', '']], [[['a']]]])(
  'the glob %j throws at once',
  (glob) => {
    expect(() => src(glob)).toThrow(`Invalid glob argument: ${glob}`);
  },
);

test('negations alone throw at once', () => {
  expect(() => src(['!a'])).toThrow('Missing positive glob');
});

test.each([
  [{ cwd: 1 }, 'The `cwd` option must be a string'],
  [{ dot: 1 }, 'The `dot` option must be a boolean'],
  [{ cwdbase: 1 }, 'The `cwdbase` option must be a boolean'],
  [{ allowEmpty: 1 }, 'The `allowEmpty` option must be a boolean'],
  [{ uniqueBy: 1 }, 'The `uniqueBy` option must be a string or function'],
  [{ base: 1 }, 'The `base` option must be a string if specified'],
  [{ ignore: 1 }, 'The `ignore` option must be a string or array'],
])('the option %j throws at once', (options, message) => {
  expect(() => src('*', options)).toThrow(message);
});

test('a missing literal path is one stream error, unless allowEmpty is set', async () => {
  const cwd = project(files);
  const message = `File not found with singular glob: ${cwd}/no.js (if this was purposeful, use \`allowEmpty\` option)`;
  expect(await errorsOf(src(['no.js', 'nor.js'], { cwd }))).toMatchObject([{ message }]);
  expect(await matches(cwd, ['no.js', 's/a.js'], { allowEmpty: true })).toEqual(['s/a.js']);
});

test('a missing literal path is reported even if nobody reads', async () => {
  const error = await new Promise((resolve) => src('no.js', { cwd: project() }).on('error', resolve));
  expect(error.message).toContain('File not found');
});

test('an empty list is an empty stream with allowEmpty', async () => {
  expect(await collect(src([], { allowEmpty: true }))).toEqual([]);
});

test.each([
  ['s/**/*.js', {}, 's'],
  ['s/d/a.js', {}, 's/d'],
  ['s/d', {}, 's'],
  ['s/d/', {}, 's/d'],
  ['s/{d,e}/a.js', {}, 's'],
  ['s/d/../a.*', {}, 's'],
  ['s/d/a.js', { cwdbase: true }, ''],
])('the base of %s with %j is "%s"', async (glob, options, base) => {
  const cwd = project(files);
  const [file] = await collect(src(glob, { cwd, ...options }));
  expect([file.cwd, file.base]).toEqual([cwd, join(cwd, base)]);
});

test('the base option sets the base', async () => {
  const cwd = project(files);
  const [file] = await collect(src('s/d/*', { cwd, base: join(cwd, 's') }));
  expect(file.relative).toBe(join('d', 'a.js'));
});

test("cwd defaults to the process's at the time of the call", async () => {
  const before = process.cwd();
  const cwd = project(files);
  process.chdir(cwd);
  const streams = [src('s/a.js'), src('a.js', { cwd: 's' })];
  process.chdir(before);
  const found = await Promise.all(streams.map((stream) => collect(stream)));
  expect(found.flat().map((file) => file.path)).toEqual([join(cwd, 's/a.js'), join(cwd, 's/a.js')]);
});

test('root anchors the globs that start with a slash', async () => {
  const cwd = project(files);
  expect(await matches(cwd, ['/**/a.js', '!/a.js'], { root: join(cwd, 's') })).toEqual(['s/d/a.js']);
});

test.each([
  ['s/*.js', { dot: true }, ['s/.c.js', 's/a.js', 's/{a,b}.js']],
  ['s/?.js', { nocase: true }, ['s/B.JS', 's/a.js']],
  ['*/b.js', { nocase: true }, ['s/B.JS']],
  ['s/{a,b}.js', { nobrace: true }, ['s/{a,b}.js']],
  ['**/a.js', { noglobstar: true }, ['s/a.js']],
  ['s/@(a).js', { noext: true }, []],
  ['s/@(a).js', { noextglob: true }, []],
  ['s/[a].js', { nobracket: true }, []],
  ['s/[a]', { contains: true }, ['s/a.js', 's/{a,b}.js']],
  ['s/[b].js', { flags: 'i' }, ['s/B.JS']],
  ['s/[!a].js', { posix: false }, ['s/a.js']],
  ['s/**/a.js', { ignore: 's/d/**' }, ['s/a.js']],
  ['s/**/a.js', { ignore: ['s/d/**', '!**/s/a.js'] }, []],
  ['s/**/?.js', { uniqueBy: 'base' }, ['s/a.js']],
  ['s/**/*.js', { uniqueBy: ({ path }) => path.split('/').pop() }, ['s/a.js', 's/{a,b}.js']],
])('%s with %j matches %j', async (glob, options, expected) => {
  expect(await matches(project(files), glob, Object.freeze(options))).toEqual(expected);
});
