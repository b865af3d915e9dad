import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { parse } from 'acorn';
import Vinyl from 'vinyl';
import { expect, test } from 'vitest';
import { collect } from '#testing/streams';
import { globalize, isScript } from './index.js';

const file = (path, text, more) =>
  new Vinyl({ path, contents: typeof text === 'string' ? Buffer.from(text) : text, ...more });

function traced(path, text, record, imports = []) {
  const trace = {
    id: path,
    format: 'esm',
    entry: false,
    path,
    relative: path,
    platform: 'browser',
    env: {},
    ...record,
  };
  return file(path, text, { trace, imports });
}

async function run(files, options) {
  const log = [];
  const code = (await collect(files, globalize(options))).map(({ contents }) => contents).join('');
  runInNewContext(code, { out: (value) => log.push(value) }, { contextCodeGeneration: { strings: false } });
  return { log, code };
}

test('a file that was never traced and imports nothing is its own entry', async () => {
  expect(
    (await run([file('a.js', 'var a = 1; out(a)'), file('b.mjs', 'out(this); out(typeof a)')])).log,
  ).toEqual([1, undefined, 'undefined']);
});

test('a module does not run merely because it was concatenated', async () => {
  expect((await run([traced('a.js', 'out(1)'), traced('b.js', 'out(2)', { entry: true })])).log).toEqual([2]);
});

test('null files and assets pass through untouched, and stream contents are read', async () => {
  const [empty, image] = [file('a.js', null), file('a.png', 'bytes')];
  expect(await collect([empty, image], globalize())).toEqual([empty, image]);
  expect([empty.contents, String(image.contents)]).toEqual([null, 'bytes']);
  expect((await run([file('a.js', Readable.from(['out(', '1)']))])).log).toEqual([1]);
});

test('globalizing twice changes nothing', async () => {
  const once = await collect([file('a.js', 'out(1)')], globalize());
  const text = String(once[0].contents);
  expect(String((await collect(once, globalize()))[0].contents)).toBe(text);
});

test('what is added is ES5, and the code keeps its lines', async () => {
  const imports = [{ value: './a', path: 'a.js', kind: 'import', id: 'a.js' }];
  const files = [
    traced(
      'a.js',
      `import {\n a as b\n} from './a';\nexport var a = 1;\n\texport function f() { a++ }\nexport default import.meta`,
      { cycle: 'member' },
      imports,
    ),
    traced(
      'main.js',
      `import { a } from './a'; out(a + process.env.A)\n//# sourceMappingURL=old.map\n`,
      { entry: true, env: { A: '!' } },
      imports,
    ),
  ];
  const { code, log } = await run(files, { name: 'Lib' });
  expect(log).toEqual(['1!']);
  expect(parse(code, { ecmaVersion: 5 }).type).toBe('Program');
  expect(code.split('\n')[4]).toMatch(/^\t function f\(\) \{/);
  expect(code).not.toContain('sourceMappingURL');
});

test.for([
  [
    traced('a.js', `\nimport { jsx } from 'react/jsx-runtime'`),
    'UNTRACED_IMPORT',
    /^.*a\.js:2:21: .*pass trace `include: \['react\/jsx-runtime'\]`\.\n\n/,
  ],
  [
    traced('a.js', `require('helper')`),
    'UNTRACED_IMPORT',
    /a\.js:1:9: 'helper' is imported here, but trace never followed it/,
  ],
  [
    file('a.js', `import './b'`),
    'UNTRACED_IMPORT',
    /this file was never traced\. Pipe it through trace\(\) first/,
  ],
  [file('a.js', `out(<p>a</p>)`), 'NOT_COMPILED', /a\.js:1:5: This is still JSX.*gulp-babel/],
  [file('a.ts', `let a: number`), 'NOT_COMPILED', /a\.ts: This is still TypeScript/],
  [file('a.json', `{,}`), 'INVALID_JSON', /a\.json:1:2: Invalid JSON/],
  [file('a.js', `import {`), 'SYNTAX_ERROR', /a\.js:1:\d+: Syntax error/],
  ['a.js', 'NOT_A_FILE', /takes vinyl files/],
])('bad input is a stream error, and later files flow on (%#)', async ([input, code, message]) => {
  const stream = globalize();
  const errors = [];
  stream.on('error', (error) => errors.push(error)).write(input);
  stream.end(file('b.js', ''));
  const passed = [];
  await new Promise((resolve) => stream.on('data', ({ path }) => passed.push(path)).on('end', resolve));
  expect(errors).toMatchObject([
    { plugin: 'galvatron-globalize', code, message: expect.stringMatching(message) },
  ]);
  expect(passed).toEqual(['b.js']);
});

test('a wrong option throws at once', () => {
  expect(() => globalize({ format: 'cjs' })).toThrow(`\`format\` must be 'script' or 'esm', but got "cjs"`);
  expect(() => globalize({ name: '' })).toThrow('`name` must be a string');
  expect(() => globalize({ name: 'A', format: 'esm' })).toThrow("cannot go with format 'esm'");
});

test('isScript goes by the record, or else by the extension', () => {
  const names = ['a.js', 'a.mjs', 'a.cjs', 'a.json', 'a.tsx', 'a.css', 'a.js.map', 'a.png'];
  expect(names.filter((name) => isScript(file(name, '')))).toEqual(names.slice(0, 5));
  expect([
    isScript(traced('a.html', '', { format: 'text' })),
    isScript(traced('a.css', '', { format: 'asset' })),
  ]).toEqual([true, false]);
});
