import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { Readable, Transform } from 'node:stream';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import Vinyl from 'vinyl';
import { expect, test, vi } from 'vitest';
import { each, realm } from '#testing/bundle';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { link } from './index.js';
import { byName, linked } from './testing/linking.js';

const TWO = {
  'main.js': `import { a } from './a.js';\nout(a)`,
  'a.js': 'export const a = 1, unused = "unused"',
};

const edit = (name, change) =>
  each((file) => file.basename === name && (file.contents = Buffer.from(change(String(file.contents)))));

function logOf(code) {
  const { log, run } = realm();
  run(code);
  return log;
}

test('each entry becomes one script without unused code, and other files pass through', async () => {
  const files = {
    'pages/a.mjs': `import '../main.js'; import '../look.css'`,
    'pages/shop/b.js': 'out(2)',
    'look.css': 'a{}',
    ...TWO,
  };
  const output = byName(await linked(files, { entry: ['pages/a.mjs', 'pages/shop/b.js'] }));
  expect(Object.keys(output)).toEqual(['a.js', 'shop/b.js', 'look.css']);
  expect([logOf(output['a.js']), logOf(output['shop/b.js']), output['look.css']]).toEqual([[1], [2], 'a{}']);
  expect(output['a.js']).not.toContain('unused');
});

test('entries with one `output` share a bundle, and run in order', async () => {
  const output = byName(
    await linked({ ...TWO, 'b.js': 'out(2)' }, { entry: ['b.js', 'main.js'], output: 'js/app.js' }),
  );
  expect(Object.keys(output)).toEqual(['js/app.js']);
  expect(logOf(output['js/app.js'])).toEqual([2, 1]);
});

test('it links what is in the stream, renamed or streamed, and reads nothing from disk', async () => {
  const root = project({ ...TWO, 'main.js': `${TWO['main.js']}; out(require('./dot.svg'))`, 'dot.svg': '' });
  const change = each((file) => {
    rmSync(root, { recursive: true, force: true });
    if (file.basename === 'a.js') file.contents = Readable.from(['export const a', ' = "edited"']);
    file.stem += '-new';
  });
  const output = byName(await linked({}, { root, between: [change] }));
  expect(Object.keys(output)).toEqual(['main-new.js', 'dot-new.svg']);
  expect(logOf(output['main-new.js'])).toEqual(['edited', 'dot-new.svg']);
});

test('a manifest or a tsconfig on disk changes nothing once trace is done', async () => {
  const files = {
    'main.js': `import a from './a.cjs'; out(a)`,
    'a.cjs': 'exports.__esModule = true; exports.default = 1',
  };
  const cwd = vi
    .spyOn(process, 'cwd')
    .mockReturnValue(project({ 'package.json': '{"type":"module"}', 'tsconfig.json': '{' }));
  const output = byName(await linked(files).finally(() => cwd.mockRestore()));
  expect(logOf(output['main.js'])).toEqual([1]);
});

test('a file that exists only in the stream, and was never traced, is its own entry', async () => {
  const file = new Vinyl({
    path: join(process.cwd(), 'virtual.js'),
    contents: Buffer.from('var a = 1; out(this.a, a)'),
  });
  expect(logOf(byName(await collect([file], link({ minify: true })))['virtual.js'])).toEqual([undefined, 1]);
});

test.for([{}, { minify: true }, { format: 'esm', hash: true }])(
  'with %j, two folders give the same bytes, and no absolute path',
  async (options) => {
    const files = {
      ...TWO,
      'main.js': `${TWO['main.js']}; import('./amd.js'); out(require('p'), __dirname, import.meta.url, new URL('./a.js', import.meta.url))`,
      'amd.js': 'define(() => 1)',
      'node_modules/p/index.js': 'module.exports = __filename',
    };
    const outputs = [];
    for (const root of [
      project(files),
      join(
        project(Object.fromEntries(Object.entries(files).map(([name, text]) => [`a/b/${name}`, text]))),
        'a/b',
      ),
    ]) {
      const output = await linked({}, { root, sourcemap: true, ...options });
      outputs.push(JSON.stringify([byName(output), output.map(({ sourceMap }) => sourceMap)]));
    }
    expect(outputs[1]).toBe(outputs[0]);
    expect(outputs[0]).not.toMatch(/galvatron-\w{6}\b/);
    expect(outputs[0]).not.toContain(process.cwd());
  },
);

test('the map of a chunk in a folder leads to each source, through our own edits', async () => {
  const files = {
    'main.js': `import './lib/a.js'`,
    'lib/a.js': `define(['./b.js'], function (b) { b(__dirname) })`,
    'lib/b.js': `module.exports = (text) => {\n  if (typeof require) throw new Error(text) }`,
  };
  const [{ contents, sourceMap }] = await linked(files, {
    sourcemap: true,
    minify: true,
    output: 'js/app.js',
  });
  const stack = realm().run(`try {${contents}} catch (error) { error.stack }`);
  const frames = [...stack.matchAll(/:(\d+):(\d+)\)?$/gm)].map(([, line, column]) =>
    originalPositionFor(new TraceMap(sourceMap), { line: Number(line), column: column - 1 }),
  );
  expect(frames.slice(0, 2)).toMatchObject([
    { source: 'lib/b.js', line: 2, column: files['lib/b.js'].split('\n')[1].indexOf('Error') },
    { source: 'lib/a.js', line: 1, column: 34 },
  ]);
  expect(sourceMap.sourcesContent).toEqual(expect.arrayContaining([files['lib/a.js'], files['lib/b.js']]));
});

const withoutA = () =>
  new Transform({
    objectMode: true,
    transform: (file, _, done) => done(null, file.basename === 'a.js' ? undefined : file),
  });

test.for([
  [
    'a syntax error',
    () => edit('a.js', (text) => `${text};\n  let b = ;`),
    'SYNTAX_ERROR',
    /a\.js:2:11: Syntax error: .*\n\n.*\n> 2 \| {3}let b = ;/,
  ],
  [
    'a syntax error in a file that we wrap',
    () => edit('a.js', () => 'out(this, "é"); let b = ;'),
    'SYNTAX_ERROR',
    /a\.js:1:25: /,
  ],
  [
    'a missing export',
    () => edit('a.js', () => 'export {}'),
    'MISSING_EXPORT',
    /main\.js:1:10: "a" is not exported by "a\.js"\.\n\n> 1 \|/,
  ],
  [
    'an import that trace never saw',
    () => edit('a.js', (text) => `import 'x'; ${text}`),
    'UNTRACED_IMPORT',
    /a\.js:1:8: 'x' is imported here.*\n\n> 1 \|/,
  ],
  [
    'JSX',
    () => edit('a.js', () => 'export const a = <p></p>'),
    'NOT_COMPILED',
    /a\.js:1:18: .*between trace and link/,
  ],
  [
    'a module that a filter dropped',
    withoutA,
    'MODULE_NOT_FOUND',
    /main\.js:1:19: '\.\/a\.js' .* did not reach link/,
  ],
  [
    'a script that nests too deeply',
    () => edit('a.js', () => `export const a = ${'['.repeat(50_000)}`),
    'NESTED_TOO_DEEPLY',
    /a\.js: /,
  ],
])('%s is a stream error that says where', async ([, plugin, code, message]) => {
  const error = await linked(
    { ...TWO, 'main.js': `${TWO['main.js']}; require('./a.css')`, 'a.css': '' },
    { between: [plugin()] },
  ).then(
    () => expect.unreachable(),
    (error) => error,
  );
  expect(error).toMatchObject({ plugin: 'galvatron-link', code, message: expect.stringMatching(message) });
});

test('after an error the stream ends with no file, so that gulp-plumber can go on', async () => {
  const stream = link();
  const [errors, files] = [[], []];
  stream.on('error', (error) => errors.push(error.code)).on('data', (file) => files.push(file));
  for (const [path, text] of [
    ['a.js', 'let a = ;'],
    ['b.js', 'let b = ;'],
    ['c.css', ''],
  ])
    stream.write(new Vinyl({ path, contents: Buffer.from(text) }));
  await new Promise((resolve) => stream.end().on('end', resolve));
  expect([errors, files]).toEqual([['SYNTAX_ERROR'], []]);
});

test('a type that a compiler left in a re-export does no harm', async () => {
  const files = {
    'main.js': `import { a } from './barrel.ts'; out(a)`,
    'barrel.ts': `export { a, Shape } from './a.ts'`,
    'a.ts': 'export const a = 1;\nexport interface Shape {}',
  };
  const output = await linked(files, { between: [edit('a.ts', (text) => text.split('\n')[0])] });
  expect(logOf(byName(output)['main.js'])).toEqual([1]);
});

test('a likely mistake in the project is a warning with its place, and one in a package is not', async () => {
  const mistake = `import * as a from './a.js'; out(a.b)`;
  const files = {
    'main.js': `${mistake}; import 'p'`,
    'a.js': 'export {}',
    'node_modules/p/index.js': mistake,
    'node_modules/p/a.js': 'export {}',
  };
  const warnings = [];
  await linked(files, { onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toMatchObject([
    { code: 'SUSPECT_CODE', file: expect.stringMatching(/main\.js$/), line: 1, column: 34 },
  ]);
});

test('`target` lowers syntax, with the helpers that this takes', async () => {
  const main = `class A { #a = 1; static b = 2; get a() { return this.#a } } const { c, ...rest } = { c: 1, d: out.d ?? 3 }; out(new A().a, A.b, rest); export {}`;
  const code = byName(await linked({ 'main.js': main }, { target: 'es2015', minify: true }))['main.js'];
  expect(logOf(code)).toEqual([1, 2, { d: 3 }]);
  expect(code).not.toMatch(/#a|\?\?|\.\.\./);
  await expect(linked(TWO, { target: 'netscape4' })).rejects.toMatchObject({
    plugin: 'galvatron-link',
    message: expect.stringContaining('netscape4'),
  });
});

test('only a bundle with AMD in it holds the loader', async () => {
  const size = async (source) =>
    byName(await linked({ 'main.js': `out(require('./a'))`, 'a.js': source }, { minify: true }))['main.js']
      .length;
  const umd = `(function (f) { typeof define == 'function' && define.amd ? define(f) : typeof require == 'function' && (module.exports = f()) })(() => 1)`;
  expect(await size(umd)).toBeLessThan(500);
  expect(await size('define(() => 1)')).toBeGreaterThan(1500);
});

test('a bundle with a sloppy script in it is sloppy as a whole', async () => {
  const files = {
    'main.js': `import './old.js'; out(function () { return !this }())`,
    'old.js': 'with (Math) count = max(010, 1); out(count)',
  };
  for (const minify of [false, true])
    expect(logOf(byName(await linked(files, { minify }))['main.js'])).toEqual([8, false]);
});

test.for([
  [{ format: 'cjs' }, "`format` must be 'script' or 'esm', but got \"cjs\""],
  [{ name: 'A', format: 'esm' }, "cannot go with format 'esm'"],
  [{ target: 'es5' }, 'must be es2015 or later'],
  [{ minify: 'yes' }, '`minify` must be true or false'],
])('%j is refused at once', ([options, message]) => {
  expect(() => link(options)).toThrow(message);
});

test('an unknown option is a warning with the nearest name', () => {
  const onWarning = vi.fn();
  link({ minfy: true, onWarning });
  expect(onWarning.mock.calls).toMatchObject([
    [{ code: 'UNKNOWN_OPTION', message: 'There is no option `minfy`. Did you mean `minify`?' }],
  ]);
});
