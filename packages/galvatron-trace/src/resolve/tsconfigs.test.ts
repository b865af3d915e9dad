import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { trace } from '../index.js';
import { emitted, entryAt, failureOf } from '../testing/tracing.js';

const config = (compilerOptions, rest) => JSON.stringify({ compilerOptions, ...rest });
const AT = config({ paths: { '@/*': ['./src/*'] } });
const BASE = config({ baseUrl: 'src' });
const TWO = { 'src/p.js': '', 'node_modules/p/index.js': '' };

test.for([
  ['jsconfig.json gives paths', `import '@/p'`, { 'jsconfig.json': AT }, 'src/p.js'],
  ['its baseUrl comes before a package', `import 'p'`, { 'jsconfig.json': BASE }, 'src/p.js'],
  [
    'a script that tsc would not read keeps its package',
    `import 'p'`,
    { 'tsconfig.json': BASE },
    'node_modules/p/index.js',
  ],
  [
    'such a script still gets an alias that nothing else answers',
    `require('@/p')`,
    { 'tsconfig.json': AT },
    'src/p.js',
  ],
  [
    '`map` comes first',
    `import '@/p'`,
    { 'jsconfig.json': AT },
    'node_modules/p/index.js',
    { map: { '@/p': 'p' } },
  ],
  [
    '`tsconfig: false` turns it off',
    `import 'p'`,
    { 'jsconfig.json': BASE },
    'node_modules/p/index.js',
    { tsconfig: false },
  ],
  [
    '`tsconfig` names a config',
    `import '@/p'`,
    { 'jsconfig.json': '{}', 'build.json': AT },
    'src/p.js',
    { tsconfig: 'build.json' },
  ],
  [
    'a key may start with a slash',
    `import '/@/p'`,
    { 'jsconfig.json': config({ paths: { '/@/*': ['./src/*'] } }) },
    'src/p.js',
  ],
  [
    'JSON does not hide a package',
    `import 'p'`,
    { 'jsconfig.json': config({ baseUrl: '.' }), 'p.json': '1' },
    'node_modules/p/index.js',
  ],
  [
    'a file does not hide the package that it wraps',
    `import './src/p'`,
    { 'jsconfig.json': BASE, 'src/p.js': `import 'p'` },
    'node_modules/p/index.js',
  ],
  [
    'a file does not hide a built-in on Node',
    `import 'events'`,
    { 'jsconfig.json': BASE, 'src/events.js': '' },
    'main.js',
    { platform: 'node' },
  ],
  [
    'an installed package gets no aliases',
    `import 'q'`,
    {
      'jsconfig.json': BASE,
      'node_modules/q/index.js': `import 'p'`,
      'node_modules/q/jsconfig.json': config({ baseUrl: '../../src' }),
    },
    'node_modules/p/index.js',
  ],
  [
    'an alias into a package goes by its exports',
    `import 'p'`,
    {
      'jsconfig.json': config({ baseUrl: '.', paths: { '*': ['node_modules/*'] } }),
      'node_modules/p/package.json': '{ "exports": "./new.js" }',
      'node_modules/p/new.js': '',
    },
    'node_modules/p/new.js',
  ],
  [
    'references may form a cycle',
    `import '@/p'`,
    {
      'jsconfig.json': config({}, { files: [], references: [{ path: 'a.json' }, { path: 'b.json' }] }),
      'a.json': config({}, { files: [], references: [{ path: 'jsconfig.json' }] }),
      'b.json': AT,
    },
    'src/p.js',
  ],
])('%s', async ([, main, files, expected, options]) => {
  expect((await emitted({ ...TWO, ...files, 'main.js': main }, options))[0]).toBe(expected);
});

test('two files of one folder may have different configs', async () => {
  const files = {
    'a.ts': `import '@/x'; import './b'`,
    'b.ts': `import '@/x'`,
    'tsconfig.json': config(
      { paths: { '@/*': ['./one/*'] } },
      { files: ['a.ts'], references: [{ path: 'b.json' }] },
    ),
    'b.json': config({ paths: { '@/*': ['./two/*'] } }, { files: ['b.ts'] }),
    'one/x.ts': '',
    'two/x.ts': '',
  };
  expect(await emitted(files, { entry: 'a.ts' })).toEqual(['one/x.ts', 'two/x.ts', 'b.ts', 'a.ts']);
});

test.for([
  [{ extends: './gone.json' }, /tsconfig\.json: This config cannot be used.*gone\.json/],
  [{ files: [], references: [{ path: './gone' }] }, /gone.tsconfig\.json: .*no such file/],
  [{ compilerOptions: { paths: { 'a/*/*': ['./*'] } } }, /at most one '\*'/],
  [{ compilerOptions: { paths: { a: './a' } } }, /This config cannot be used/],
])('the broken config %j is one warning', async ([json, message]) => {
  const warnings = [];
  const files = { ...TWO, 'main.js': `import 'p'; require('p')`, 'tsconfig.json': JSON.stringify(json) };
  expect(await emitted(files, { onWarning: ({ message }) => warnings.push(message) })).toHaveLength(2);
  expect(warnings).toEqual([expect.stringMatching(message)]);
});

test('a config that the option names must exist', async () => {
  const { message } = await failureOf({ 'main.js': '' }, { tsconfig: 'gone.json' });
  expect(message).toBe('gone.json: Cannot use this config: There is no such file.');
});

test('an alias that leads nowhere says where it led', async () => {
  const { reason } = await failureOf({ 'main.js': `import '@/gone'`, 'jsconfig.json': AT });
  expect(reason).toBe(
    `Cannot find '@/gone'. "paths" in jsconfig.json sends it to src/gone, where there is no module.`,
  );
});

test('every config that was read or looked for is an input', async () => {
  const root = project({
    ...TWO,
    'src/main.js': `import '@/p'`,
    'tsconfig.json': config({}, { files: [], references: [{ path: 'app.json' }] }),
    'app.json': '{ "extends": "./base.json" }',
    'base.json': AT,
  });
  const stream = trace();
  await collect([entryAt(root, 'src/main.js')], stream);
  for (const name of ['tsconfig.json', 'app.json', 'base.json'])
    expect(stream.inputs.read).toContain(join(root, name));
  expect(stream.inputs.missing).toContain(join(root, 'src/tsconfig.json'));
});
