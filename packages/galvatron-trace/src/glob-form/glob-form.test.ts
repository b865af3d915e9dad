import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Transform } from 'node:stream';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { trace } from '../index.js';
import { namesOf } from '../testing/tracing.js';

const FILES = {
  'pages/a.js': `import '../all'; import '../only-a'`,
  'pages/b.js': `import '../all'; import '../b-and-c'`,
  'pages/c.js': `import '../all'; import '../b-and-c'`,
  'all.js': '',
  'only-a.js': '',
  'b-and-c.js': '',
};

test('it traces at once, and each file knows the entries that reach it', async () => {
  const cwd = project(FILES);
  const { traced, createStream } = trace(['pages/c.js', 'pages/*.js', '!**/b.js'], { cwd });
  expect(traced[join(cwd, 'all.js')].origin).toEqual([join(cwd, 'pages/c.js'), join(cwd, 'pages/a.js')]);

  const first = await collect(createStream());
  expect(namesOf(first)).toEqual(['all.js', 'b-and-c.js', 'pages/c.js', 'only-a.js', 'pages/a.js']);
  first[2].contents.fill(' ');
  expect(String((await collect(createStream()))[2].contents)).toBe(FILES['pages/c.js']);
});

test.for([
  [[{ common: true }], ['all.js', 'b-and-c.js']],
  [[{ unique: true }], ['only-a.js', 'pages/a.js', 'pages/b.js', 'pages/c.js']],
  [[{ origin: '**/a.js' }], ['all.js', 'only-a.js', 'pages/a.js']],
  [[{ origin: 'pages/b.js', common: true }], ['all.js', 'b-and-c.js']],
  [
    [
      { origin: 'pages/a.js', common: false },
      { origin: '**/c.js', unique: true },
    ],
    ['only-a.js', 'pages/a.js', 'pages/c.js'],
  ],
])('filter(...%j) lets through what matches, and restore puts the rest back', async ([specs, expected]) => {
  const { createStream, filter, restore } = trace('pages/*.js', { cwd: project(FILES) });
  const [kept, all] = [filter(...specs), restore()];
  const passed = [];
  kept.on('data', (file) => passed.push(file));
  expect(namesOf(await collect(createStream(), kept, all)).sort()).toEqual(Object.keys(FILES).sort());
  expect(namesOf(passed)).toEqual(expected);
});

test('a file that was not traced never matches', async () => {
  const { filter } = trace('pages/*.js', { cwd: project(FILES) });
  expect(await collect([{ path: 'x.js' }], filter({}))).toEqual([]);
});

test('it throws on failure and on misuse', () => {
  const cwd = project({ ...FILES, 'bad.js': `import './absent'` });
  expect(() => trace('bad.js', { cwd })).toThrow("bad.js:1:8: Cannot find './absent'");
  expect(() => trace('none/*.js', { cwd })).toThrow("No file matches 'none/*.js'");
  expect(() => trace('all.js', { cwd, transform: async () => {} })).toThrow('cannot wait for a promise');
  expect(() => trace('all.js', { cwd }).restore()).toThrow('restore() needs a filter() before it.');
  expect(() => trace('all.js', { cwd }).filter({ shared: true })).toThrow(
    'A filter takes common, unique and origin',
  );
});

const renamed = (file, more) => Object.assign(file.clone({ contents: false }), { stem: 'other' }, more);

test.for([
  ['keeps the origin of a script that is edited', (file) => Object.assign(file, { stem: 'a.min' }), true],
  ['keeps the origin of a script that is renamed', renamed, true],
  ['keeps the origin of a script that is copied', (file) => file.clone(), true],
  ['drops the origin of a bundle', (file) => renamed(file, { contents: Buffer.from('joined') }), false],
])('restore %s, alone in its group but for a stylesheet', async ([, plugin, hasOrigin]) => {
  const cwd = project({ 'a.js': `import './a.css'`, 'a.css': '' });
  const { createStream, filter, restore } = trace('a.js', { cwd });
  const between = new Transform({
    objectMode: true,
    transform: (file, _encoding, done) => done(null, file.extname === '.js' ? plugin(file) : undefined),
  });
  const files = await collect(createStream(), filter({}), between, restore());
  expect(files.map((file) => 'origin' in file)).toEqual([hasOrigin]);
});
