import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { trace } from './index.js';
import { failureOf, traceIn } from './testing/tracing.js';

test('an error names the importer, line and column, and shows a code frame', async () => {
  const error = await failureOf({
    'main.js': `import './a'`,
    'a.js': `// one\nconst b = require('./b');\n// three\n`,
  });
  expect(error).toMatchObject({ plugin: 'galvatron-trace', code: 'MODULE_NOT_FOUND', line: 2, column: 19 });
  expect(error.message).toBe(
    [
      "a.js:2:19: Cannot find './b'. There is no b, with or without .js .json .mjs .cjs .jsx .ts .tsx .mts .cts.",
      '',
      '  1 | // one',
      "> 2 | const b = require('./b');",
      '    |                   ^',
      '  3 | // three',
    ].join('\n'),
  );
});

const exporting = (exports) => ({
  'node_modules/p/package.json': JSON.stringify({ exports }),
  'node_modules/p/x.js': '',
  'secret.js': '',
});

test.for([
  [`import './a'`, { 'a.css': '' }, 'MODULE_NOT_FOUND', "Cannot find './a'. Did you mean './a.css'?"],
  [
    `import 'p/x'`,
    {},
    'MODULE_NOT_FOUND',
    "Cannot find the package 'p'. Install it, point `map` at it, or list it in `external`.",
  ],
  [`import 'a'`, { 'a.js': '' }, 'MODULE_NOT_FOUND', "Did you mean './a'?"],
  [`import 'p/y'`, { 'node_modules/p/index.js': '' }, 'MODULE_NOT_FOUND', 'There is no node_modules/p/y'],
  [`import ''`, {}, 'MODULE_NOT_FOUND', "Cannot find the package ''"],
  [`import './a\\0'`, {}, 'MODULE_NOT_FOUND', 'Cannot find'],
  [
    `import 'https://example.test/a.js'`,
    {},
    'MODULE_NOT_FOUND',
    'is a URL. `map` it to a file, or list it in `external`.',
  ],
  [`define(['css!a'], 1)`, {}, 'MODULE_NOT_FOUND', 'needs an AMD plugin other than `text!`'],
  [`import './loop'`, { 'loop.js': { linkTo: 'loop.js' } }, 'MODULE_NOT_FOUND', "Cannot find './loop'"],
  [`import './a/b'`, { a: { linkTo: 'c' }, c: { linkTo: 'a' } }, 'MODULE_NOT_FOUND', "Cannot find './a/b'"],
  [`try { x(function () { require('./a') }) } catch {}`, {}, 'MODULE_NOT_FOUND', "Cannot find './a'"],
  [`try {} catch { require('./a') }`, {}, 'MODULE_NOT_FOUND', "Cannot find './a'"],
  [
    `import './lib'`,
    { 'lib/a.js': '' },
    'NO_INDEX',
    "Add lib/index.js, or import a file in it, such as './lib/a.js'.",
  ],
  [
    `import './button'`,
    { 'Button.js': '' },
    'WRONG_CASE',
    'the letter case differs. The real name is Button.js.',
  ],
  [`import './LIB/a.js'`, { 'lib/a.js': '' }, 'WRONG_CASE', 'The real name is lib/a.js.'],
  [
    `import 'jQuery'`,
    { 'node_modules/jquery/index.js': '' },
    'WRONG_CASE',
    'The real name is node_modules/jquery.',
  ],
  [
    `import 'p/x.js'`,
    exporting({ '.': './x.js', './x': './x.js' }),
    'NOT_EXPORTED',
    `"exports" in node_modules/p/package.json has no './x.js'. It has './x', '.'.`,
  ],
  [
    `import 'p'`,
    exporting({ node: './x.js' }),
    'NOT_EXPORTED',
    'for none of the conditions browser, import, module. Add one with the `conditions` option.',
  ],
  [`import 'p'`, exporting('./../../secret.js'), 'NOT_EXPORTED', "Cannot import 'p'"],
  [`import '#a'`, { 'package.json': '{}' }, 'NOT_EXPORTED', `"imports" in package.json has no '#a'.`],
  [
    `require('fs')`,
    {},
    'NODE_BUILT_IN',
    "'fs' is built into Node, and a browser does not have it. Set `platform` to 'node', or `map` it",
  ],
  [`import 'node:path'`, {}, 'NODE_BUILT_IN', "'node:path' is built into Node"],
  [
    `import { c } from './a'`,
    { 'a.js': `export let a; export * from './b'`, 'b.js': 'export let b' },
    'MISSING_EXPORT',
    "'./a' does not export 'c'. It exports a, b.",
  ],
  [`export { foo } from './a'`, { 'a.js': 'export let Foo' }, 'MISSING_EXPORT', "Did you mean 'Foo'?"],
  [
    `import a from './a'`,
    { 'a.js': `export * from './b'`, 'b.js': 'export default 1' },
    'MISSING_EXPORT',
    "does not export 'default'. It exports nothing.",
  ],
  [
    `import { red } from './a.css'`,
    { 'a.css': '' },
    'MISSING_EXPORT',
    'it has only a default export: its path.',
  ],
  [`import { a from './a'`, {}, 'SYNTAX_ERROR', 'Syntax error: Expected'],
])('%s fails, and says what would work', async ([main, files, code, reason]) => {
  const error = await failureOf({ ...files, 'main.js': main });
  expect(error.reason).toContain(reason);
  expect(error).toMatchObject({
    code,
    line: 1,
    message: expect.stringMatching(/^main\.js:1:\d+: .*\n\n> 1 \| /),
  });
});

test.for([
  ['data.json', '{\n  "a": 1,\n}', 'data.json:3:1: Invalid JSON: unexpected "}".'],
  ['data.json', '[1, nope]', 'data.json:1:6: Invalid JSON: unexpected "o".'],
  ['data.json', '{"a": "b', 'data.json:1:9: Invalid JSON: unexpected end of the file.'],
  ['data/package.json', "{ 'main': 1 }", 'data/package.json:1:3: Invalid JSON: unexpected "\'".'],
  ['data/package.json', 'null', 'data/package.json: A manifest must hold a JSON object.'],
])('a broken %s gets its path and position', async ([name, text, message]) => {
  const error = await failureOf({ 'main.js': `require('./data')`, [name]: text });
  expect([error.code, error.message.split('\n')[0]]).toEqual(['INVALID_JSON', message]);
});

test('a failure in transform or a matcher names the file and keeps its cause', async () => {
  const cause = new Error('no luck');
  const fail = () => {
    throw cause;
  };
  expect(await failureOf({ 'main.js': '' }, { transform: async () => fail() })).toMatchObject({
    message: 'main.js: `transform` failed: no luck',
    cause,
  });
  expect(await failureOf({ 'main.js': '' }, { matchers: [fail] })).toMatchObject({
    message: 'main.js: A matcher failed: no luck',
    cause,
  });
  expect((await failureOf({ 'main.js': '' }, { transform: () => 1 })).reason).toContain(
    'must return a file, a buffer, a string or nothing',
  );
});

test('an include that does not resolve names the option', async () => {
  expect((await failureOf({ 'main.js': '' }, { include: 'p' })).reason).toMatch(
    /^In the `include` option: Cannot find the package 'p'/,
  );
});

test('a script over the size limit is refused before it is read', async () => {
  const root = project({ 'main.js': `require('./big')`, 'big.js': '' });
  truncateSync(join(root, 'big.js'), 3 * 1024 ** 3);
  await expect(traceIn(root)).rejects.toThrow(
    'big.js: The file has 3072 MiB, and the limit for a module is 128 MiB.',
  );
});

test('a wrong option throws at once', () => {
  expect(() => trace({ platform: 'web' })).toThrow(
    "trace's `platform` option must be 'browser' or 'node', but got 'web'.",
  );
  expect(() => trace({ map: { a: 1 } })).toThrow(
    '`map` option must be an object of paths or false, but got { a: 1 }.',
  );
  expect(() => trace(null)).toThrow("trace's options must be an object, but got null.");
  expect(() => trace([1])).toThrow('takes a glob or an array of them, but got [1].');
});
