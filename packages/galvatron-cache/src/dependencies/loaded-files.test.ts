import { join } from 'node:path';
import { writeFiles } from '#testing/project';
import typescript from 'gulp-typescript';
import { expect, test } from 'vitest';
import { buildAfterEdits } from '../testing/edits.js';
import { cached } from '../testing/files.js';

const target = (version) => JSON.stringify({ compilerOptions: { target: version } });

test('gulp-typescript compiles again when a tsconfig that another extends has changed', async () => {
  const files = {
    'tsconfig.json':
      '{ /* ours */ "extends": "./config/app", "compilerOptions": { "isolatedModules": true } }',
    'config/app.json': '{ "extends": ["./base.json"] }',
    'config/base.json': target('es2020'),
    'a.ts': 'export const a = (b?: { c: 1 }) => b?.c;',
  };
  const make = (root) => typescript.createProject(join(root, 'tsconfig.json'))();
  const result = await buildAfterEdits(files, ['a.ts'], make, [{ 'config/base.json': target('es2017') }]);
  expect(result).toMatchObject({ misses: [1, 0, 1], output: [expect.stringContaining('void 0')] });
});

test.for([
  [
    'a tsconfig in UTF-16',
    { 'src/tsconfig.json': Buffer.from('\ufeff{"extends":"../c/b"}', 'utf16le') },
    'c/b.json',
  ],
  [
    'a tsconfig from a package of the workspace',
    { 'tsconfig.json': '{"extends":"@app/config/base"}', 'node_modules/@app/config': { linkTo: '../../c' } },
    'c/base.json',
  ],
  [
    "the tsconfig that a package's manifest names",
    { 'tsconfig.json': '{"extends":"kit"}', 'node_modules/kit/package.json': '{"tsconfig":"main.json"}' },
    'node_modules/kit/main.json',
  ],
  ['a tsconfig in `inputs`', { 'build/app.json': '{"extends":"../c/b.json"}' }, 'c/b.json'],
  [
    'configs in a circle',
    { 'tsconfig.json': '{"extends":"./c/a"}', 'c/a.json': '{"extends":["../tsconfig","./b"]}' },
    'c/b.json',
  ],
  ["Babel's extends", { '.babelrc': '{ extends: "./c/babel.json" }' }, 'c/babel.json'],
  ["a plugin of the project's own", { '.babelrc': '{ "plugins": [["./c/plugin", {}]] }' }, 'c/plugin.js'],
  [
    "a config's import",
    { 'postcss.config.mjs': 'import a from "./c/a.js"', 'c/a.js': 'require("./b")' },
    'c/b/index.js',
  ],
  ["the gulpfile's import", { 'gulpfile.ts': "import './tasks/a.js'" }, 'tasks/a.ts'],
  [
    'an import from a gulpfile that is a folder',
    { 'gulpfile.js/index.js': "require('../site.json')" },
    'site.json',
  ],
  ["SWC's config", {}, '.swcrc'],
])('%s is part of the key', async ([, files, edited]) => {
  const subject = cached({ inputs: 'build/*.json' });
  writeFiles(subject.root, { [edited]: '1', ...files });
  const seen = [];
  for (const edit of [{}, { 'c/other.json': '1' }, { [edited]: '2' }]) {
    writeFiles(subject.root, edit);
    await subject.build({ 'src/a.js': 'a' });
    seen.push(subject.seen.length);
  }
  expect(seen).toEqual([1, 0, 1]);
});

test('the sources that a config merely names are not part of every key', async () => {
  const subject = cached();
  writeFiles(subject.root, {
    'tsconfig.json': '{ "files": ["./src/index.js"] }',
    'babel.config.js': "exports.only = ['./src']",
    'gulpfile.js': "gulp.src('./src/index.js')",
  });
  for (const text of ['1', '2']) {
    writeFiles(subject.root, { 'src/index.js': text });
    await subject.build({ 'src/a.js': 'a' });
  }
  expect(subject.seen).toEqual([]);
});
