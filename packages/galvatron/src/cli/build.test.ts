import { chmodSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { originalPositionFor, sourceContentFor, TraceMap } from '@jridgewell/trace-mapping';
import { project, writeFiles } from '#testing/project';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { filesIn, read } from '../pipelines/testing/gulp.js';
import { realm } from '#testing/bundle';
import { galvatron, logOf, succeed } from '../testing/command.js';
import { runNode } from '../testing/processes.js';

const PNG = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0xff, 0xfe, 0, 0xef, 0xbb, 0xbf]);

test('it writes the bundle, with stylesheets and assets beside it, and prints only a note and a summary', async () => {
  const root = project({
    'src/main.js': `import './look.css'; import logo from './img/logo.png'; out(logo, require('./amd'))`,
    'src/amd.js': `define(() => 'amd')`,
    'src/look.css': 'a { color: red }',
    'src/img/logo.png': PNG,
  });
  const output = await succeed(root, 'src/main.js -o dist/app.js');

  expect(logOf(root, 'dist/app.js')).toEqual(['src/img/logo.png', 'amd']);
  expect(filesIn(root, 'dist')).toEqual(['app.js', 'src/img/logo.png', 'src/look.css']);
  expect(readFileSync(join(root, 'dist/src/img/logo.png'))).toEqual(PNG);
  expect(output).toMatch(
    /^note: An imported asset .*\n +dist\/app.js +[\d.]+ kB\n +dist\/src\/look.css +16 B\n +dist\/src\/img\/logo.png +10 B\nBuilt from 4 files in \d+ ms\n$/,
  );
});

test('a file takes all the entries, and a folder takes one bundle for each', async () => {
  const root = project({
    'src/a.js': `out('a', require('./shared'))`,
    'src/pages/b.mjs': `import n from '../shared'; out('b', n)`,
    'src/shared.js': `out('shared'); module.exports = 1`,
  });
  await succeed(root, 'src/a.js src/pages/*.mjs -o one.js');
  expect(logOf(root, 'one.js')).toEqual(['shared', 'a', 1, 'b', 1]);

  await succeed(root, 'src/a.js src/pages/*.mjs -o dist');
  expect(filesIn(root, 'dist')).toEqual(['a.js', 'pages/b.js']);
  expect(logOf(root, 'dist/pages/b.js')).toEqual(['shared', 'b', 1]);
});

test('spaces, accents and brackets in any path are only a name', async () => {
  const root = project({
    'my (old) [site]/é {a,b}/[id].js': `out(require('./[x] é'))`,
    'my (old) [site]/é {a,b}/[x] é.js': 'module.exports = 1',
  });
  const cwd = join(root, 'my (old) [site]');
  await succeed(cwd, ['é {a,b}/[id].js', '-o', 'out [1]/a b.js', '--sourcemap']);
  expect(logOf(cwd, 'out [1]/a b.js')).toEqual([1]);
});

test('--vendor takes the packages, and the two bundles load in either order', async () => {
  const root = project({
    'main.js': `out(require('p'))`,
    'node_modules/p/index.js': `module.exports = 'from p'`,
  });
  await succeed(root, 'main.js -o dist/app.js --vendor dist/vendor.js');
  expect(read(root, 'dist/app.js')).not.toContain('from p');
  expect(logOf(root, 'dist/app.js', 'dist/vendor.js')).toEqual(['from p']);
  expect(logOf(root, 'dist/vendor.js', 'dist/app.js')).toEqual(['from p']);
});

test('--name, --external and --env reach the bundle', async () => {
  const root = project({
    'main.js': `import { max } from 'maths'; export const found = [max(1, 2), process.env.A, process.env.PATH]`,
  });
  await succeed(root, 'main.js -o lib.js --name acme.lib --external maths=Math --env A=b=c');
  const { run } = realm();
  run(read(root, 'lib.js'));
  expect([...run('acme.lib.found')]).toEqual([2, 'b=c', undefined]);
});

test('--format esm and --platform node give a module that Node can import', async () => {
  const root = project({
    'main.js': `export * from './path.cjs'`,
    'path.cjs': `exports.name = require('node:path').posix.basename('/a/b')`,
    'use.mjs': `import { name } from './lib.mjs'; console.log(name)`,
  });
  await succeed(root, 'main.js -o lib.mjs --format esm --platform node');
  expect(await runNode(root, 'use.mjs')).toBe('b\n');
});

test('--sourcemap maps each frame of a stack back, through TypeScript and across files', async () => {
  const files = {
    'src/main.js': `import './first';\nimport { fail } from './fail';\n\n  fail(1);`,
    'src/first.js': 'export const a = 1;\r\n// é\u2028\rexport const b = 2\r\n',
    'src/fail.ts':
      'interface A {\n  a: 1;\n}\nexport function fail(n: number): never {\n      throw new Error(`${n}`);\n}\n',
  };
  const root = project(files);
  await succeed(root, 'src/main.js -o dist/app.js --sourcemap');
  expect(read(root, 'dist/app.js')).toMatch(/\n\/\/# sourceMappingURL=app.js.map\n?$/);

  const map = new TraceMap(read(root, 'dist/app.js.map'));
  const stack = realm().run(`try {${read(root, 'dist/app.js')}\n} catch (error) { error.stack }`);
  const frames = [...stack.matchAll(/:(\d+):(\d+)\)?$/gm)].map(([, line, column]) =>
    originalPositionFor(map, { line: Number(line), column: column - 1 }),
  );
  expect(frames.slice(0, 2)).toMatchObject([
    { source: '../src/fail.ts', line: 5, column: 12 },
    { source: '../src/main.js', line: 4, column: 2 },
  ]);
  for (const [name, text] of Object.entries(files)) expect(sourceContentFor(map, `../${name}`)).toBe(text);
});

test('an error prints its message and code frame with no stack, exits 1 and leaves the old output', async () => {
  const root = project({ 'main.js': `import './a.css'; out(1)`, 'a.css': 'old' });
  await succeed(root, 'main.js -o dist/app.js');
  writeFiles(root, { 'main.js': `import './a.css';\nimport './gone';`, 'a.css': 'new' });

  const { code, output } = await galvatron(root, 'main.js -o dist/app.js');
  expect(code).toBe(1);
  expect(output).toMatch(/^error: main.js:2:8: Cannot find '.\/gone'/);
  expect(output).toContain("> 2 | import './gone';\n    |        ^");
  expect(output).not.toMatch(/^\s+at /m);
  expect([logOf(root, 'dist/app.js'), read(root, 'dist/a.css')]).toEqual([[1], 'old']);
});

test('a warning is printed once, and the build goes on', async () => {
  const root = project({
    'a.js': `require('./c')`,
    'b.js': `require('./c')`,
    'c.js': 'exports.f = (n) => require(n)',
  });
  const output = await succeed(root, 'a.js b.js -o dist');
  expect(output.match(/^warning: c.js:1:28: This require is computed/gm)).toHaveLength(1);
});

test.for([
  ['main.js', 'Say where to write'],
  ['-o a.js', 'Name at least one entry'],
  ['main.js -o a.js --minfy', "Unknown option '--minfy'. Did you mean --minify?"],
  ['main.js -o a.js --minify', '--minify is part of linking, so it needs --link'],
  ['main.js -o a.js --link --vendor b.js', '--vendor cannot go with linking'],
  ['main.js -o a.js --link --target es5', '--target must be es2015 or later'],
  ['main.js -o a.js --define A=some/path', '--define, the value of A is code'],
  ['main.js -o a.js --config gone.js', 'gone.js: There is no such file'],
  ['main.js -o dist/a.js --styles ../a.css', 'must lie in one folder'],
  ['main.js -o a.js --format cjs', "--format must be script or esm, but got 'cjs'"],
  ['main.js -o a.js --env A', "--env takes KEY=value, but got 'A'"],
  ['main.js -o a.js --name a --format esm', 'cannot go with --format esm'],
  ['gone.js -o a.js', "No file matches 'gone.js'"],
  ['src -o a.js', 'src: An entry must be a file'],
  ['main.js -o src/dep.js', 'src/dep.js: This is one of the sources'],
  ['main.js -o .', 'main.js: This is one of the sources'],
  ['main.js -o a.js --vendor a.js', 'a.js: Two outputs would be written here'],
  ['main.js -o main.js/a.js', 'main.js'],
  ['why main.js', '`why` takes an entry, then a file or package'],
])('`galvatron %s` is refused, and writes nothing', async ([args, message]) => {
  const root = project({ 'main.js': `require('./src/dep')`, 'src/dep.js': '1' });
  const { code, output } = await galvatron(root, args);
  expect(output).toMatch(/^error: .*\n$/);
  expect([code, output]).toEqual([1, expect.stringContaining(message)]);
  expect([filesIn(root, '.'), read(root, 'src/dep.js')]).toEqual([['main.js', 'src/dep.js'], '1']);
});

test('--help and --version answer', async () => {
  expect(await succeed(project(), '--help')).toContain('galvatron <entries…> -o <file or folder>');
  expect(await succeed(project(), '--version')).toBe(`${version}\n`);
});

test.skipIf(process.platform === 'win32')(
  'it writes as our dest does: by replacing the old file whole',
  async () => {
    const root = project({ 'main.js': 'out(1)', 'app.js': 'out(0)' });
    chmodSync(join(root, 'app.js'), 0o640);
    const before = statSync(join(root, 'app.js'));
    await succeed(root, 'main.js -o app.js');
    expect(statSync(join(root, 'app.js')).ino).not.toBe(before.ino);
    expect([filesIn(root, '.'), logOf(root, 'app.js')]).toEqual([['app.js', 'main.js'], [1]]);
  },
);
