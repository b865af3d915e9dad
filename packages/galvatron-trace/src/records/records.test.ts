import { join } from 'node:path';
import { Readable } from 'node:stream';
import OurVinyl from '@galvatron/vinyl';
import Vinyl from 'vinyl';
import { expect, onTestFinished, test, vi } from 'vitest';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { trace } from '../index.js';
import { entryAt, namesOf, traceIn } from '../testing/tracing.js';

const manifest = (name, version) => JSON.stringify({ name, version });
const idsOf = (files) => files.map((file) => file.trace.id);

test.for([
  ['vinyl', Vinyl],
  ['@galvatron/vinyl', OurVinyl],
])('the record has the id, format and imports, and survives clone() and a rename in %s', async ([, File]) => {
  const root = project({
    'main.js': `import './a'`,
    'a.js': `define(['./b', './c', './d.json'], 1)`,
    'b.js': 'exports.b = 1',
    'c.js': '',
    'd.json': '1',
  });
  const files = await collect([entryAt(root, 'main.js', File)], trace());
  expect(files.map(({ trace }) => [trace.id, trace.format, trace.entry])).toEqual([
    ['b.js', 'cjs', false],
    ['c.js', 'script', false],
    ['d.json', 'json', false],
    ['a.js', 'amd', false],
    ['main.js', 'esm', true],
  ]);
  const copy = Object.assign(files.at(-1).clone(), { basename: 'other.js' });
  expect(copy.trace).toEqual(files.at(-1).trace);
  expect(copy.imports).toEqual([{ value: './a', path: join(root, 'a.js'), kind: 'import', id: 'a.js' }]);
});

test('ids are the same under npm and pnpm, and whatever lies above the project', async () => {
  const sources = (at) => ({
    [`${at}/package.json`]: manifest('@s/p', '1.2.3'),
    [`${at}/index.js`]: `require('./sub/x')`,
    [`${at}/sub/x.js`]: '',
    [`${at}/sub/package.json`]: manifest('stub', '0.0.0'),
  });
  const npm = project({ 'main.js': `require('@s/p')`, ...sources('node_modules/@s/p') });
  const pnpm = project({
    'package.json': manifest('home', '1.0.0'),
    'app/main.js': `require('@s/p')`,
    'app/node_modules/@s/p': { linkTo: '../.pnpm/@s+p@1.2.3/node_modules/@s/p' },
    ...sources('app/node_modules/.pnpm/@s+p@1.2.3/node_modules/@s/p'),
  });
  const ids = ['@s/p@1.2.3/sub/x.js', '@s/p@1.2.3/index.js', 'main.js'];
  expect(idsOf(await traceIn(npm))).toEqual(ids);
  expect(idsOf(await traceIn(join(pnpm, 'app')))).toEqual(ids);
});

test('two different files never share an id', async () => {
  const root = project({
    'main.js': `require('p'); require('q'); require('./p@1/index.js')`,
    'p@1/index.js': '',
    'node_modules/p/package.json': manifest('p', '1'),
    'node_modules/p/index.js': '',
    'node_modules/q/index.js': `require('p')`,
    'node_modules/q/node_modules/p/package.json': manifest('p', '1'),
    'node_modules/q/node_modules/p/index.js': '',
  });
  expect(idsOf(await traceIn(root))).toEqual([
    'p@1/index.js',
    'p@1(node_modules/q/node_modules/p)/index.js',
    'q@/index.js',
    './p@1/index.js',
    'main.js',
  ]);
});

test('all files share the base, and none lies above it', async () => {
  const root = project({
    'app/src/main.js': `require('p'); require('../../shared/x'); require('../node_modules/p')`,
    'app/node_modules/p/index.js': `require('../../../node_modules/p'); require('q')`,
    'node_modules/p/index.js': '',
    'node_modules/q/index.js': '',
    'shared/x.js': '',
  });
  const app = join(root, 'app');
  const files = await traceIn(app, { entry: 'src/main.js' });
  expect(namesOf(files)).toEqual([
    '__/node_modules/p/index.js',
    'node_modules/q/index.js',
    'node_modules/p/index.js',
    '__/shared/x.js',
    'src/main.js',
  ]);
  expect(new Set(files.map(({ base }) => base))).toEqual(new Set([app]));
  expect(namesOf(await traceIn(app, { entry: 'src/main.js', base: 'src' })).slice(-2)).toEqual([
    '__/__/shared/x.js',
    'main.js',
  ]);
});

test('a project reached through a link keeps its layout', async () => {
  const root = project({
    'real/main.js': `require('./lib/a')`,
    'real/lib/a.js': `require('../main')`,
    link: { linkTo: 'real' },
  });
  const files = await traceIn(join(root, 'link'));
  expect([namesOf(files), idsOf(files)]).toEqual([
    ['lib/a.js', 'main.js'],
    ['lib/a.js', 'main.js'],
  ]);
});

test('env holds NODE_ENV and what is listed, and nothing else of the build', async () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  const envOf = async (env) => (await traceIn(project({ 'main.js': '' }), { env }))[0].trace.env;
  vi.stubEnv('NODE_ENV', undefined);
  expect(await envOf(undefined)).toEqual({ NODE_ENV: 'development' });
  vi.stubEnv('NODE_ENV', 'staging');
  expect(await envOf({ PORT: 80 })).toEqual({ NODE_ENV: 'staging', PORT: '80' });
});

test('entries count as they arrive: edited, virtual or streamed. Null files pass through', async () => {
  const root = project({ 'main.js': 'stale', 'a.js': '' });
  const file = (name, contents) => new Vinyl({ cwd: root, path: join(root, name), contents });
  const entries = [
    file('main.js', Readable.from([`require('./no/virtual')`])),
    file('empty.js', null),
    file('no/virtual.js', Buffer.from(`require('../a')`)),
  ];
  const files = await collect(entries, trace());
  expect(namesOf(files)).toEqual(['empty.js', 'a.js', 'no/virtual.js', 'main.js']);
  expect(files[0]).toBe(entries[1]);
  expect(String(files[3].contents)).toBe(`require('./no/virtual')`);
});

test('contents that fail, and things that are not files, are stream errors', async () => {
  const contents = new Readable({ read: () => contents.destroy(new Error('cut off')) });
  await expect(collect([new Vinyl({ path: join(project(), 'a.js'), contents })], trace())).rejects.toThrow(
    'a.js: Cannot read its contents: cut off',
  );
  await expect(collect(['a.js'], trace())).rejects.toThrow('trace takes vinyl files');
});

test('inputs lists what was read and what was missing, also after a failure', async () => {
  const root = project({ 'main.js': `require('./a'); require('./b')`, 'a.js': '', 'package.json': '{}' });
  const stream = trace();
  await expect(collect([entryAt(root, 'main.js')], stream)).rejects.toThrow("Cannot find './b'");
  expect(stream.inputs.read).toEqual(
    new Set(['main.js', 'package.json', 'a.js'].map((name) => join(root, name))),
  );
  expect(stream.inputs.missing).toContain(join(root, 'b.js'));
});

test('an entry with a source map gets one for each script and stylesheet that it reaches', async () => {
  const files = {
    'main.js': `import './a.js'; import './b.less'; import './c.png'`,
    'a.js': '1',
    'b.less': '2',
    'c.png': '3',
  };
  const sourceMap = { version: 3, sources: ['main.js'], names: [], mappings: '' };
  const traced = await collect([Object.assign(entryAt(project(files), 'main.js'), { sourceMap })], trace());
  expect(traced.map((file) => file.sourceMap?.sources)).toEqual([
    ['a.js'],
    ['b.less'],
    undefined,
    ['main.js'],
  ]);
});
