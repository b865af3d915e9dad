import { PassThrough } from 'node:stream';
import { cache, compile, globalize, trace } from 'galvatron';
import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { concatenate, each, entriesIn, realm } from '#testing/bundle';
import { projectWith } from '../../testing/installed.js';
import { readPage } from '../testing/markdown.js';
import { bundle, built, outputOf } from '../../testing/bundling.js';

const ignore = () => {};
const run = (main, files, options) =>
  outputOf({ 'main.js': main, ...files }, { onWarning: ignore, ...options });
const entry = (main) => entriesIn(project({ 'main.js': main }), 'main.js');
const exporting = (exports) => ({ 'node_modules/p/package.json': JSON.stringify({ exports }) });

/** Throws the first warning that `build` gives to its argument. */
async function warningOf(build) {
  const warnings = [];
  await build((warning) => warnings.push(warning));
  throw warnings[0];
}

const compiling = (main, files, packages = []) =>
  warningOf((onWarning) =>
    built(projectWith(packages, { 'main.ts': main, ...files }), {
      entry: 'main.ts',
      transform: compile(),
      onWarning,
    }),
  );

/** For each section, a way to cause each of its messages, in the page's order. */
const MISTAKES = {
  'The build fails': [
    () => run(`require.config({ paths: { a: 'b' } }); require(['a'])`),
    () => run('export {}', {}, { shim: { 'main.js': {} } }),
    () => run(`import './a'`),
    () => run(`import 'p'`),
    () => run(`import './a'`, { 'A.js': '' }),
    () => run(`import './lib'`, { 'lib/a.js': '' }),
    () => run(`import 'p/x'`, exporting({ '.': './x.js' })),
    () => run(`import 'p'`, exporting({ node: './x.js' })),
    () => run(`import 'a'`, { 'jsconfig.json': '{ "compilerOptions": { "paths": { "a": ["./b"] } } }' }),
    () => run('', {}, { tsconfig: 'gone.json' }),
    () => run(`import 'fs'`),
    () => run(`import { b } from './a'`, { 'a.js': 'export let a' }),
    () => run(`import { a from './a'`),
    () => run(`import './a.json'`, { 'a.json': '[1,]' }),
    () => run('out(<p />)'),
    () => run(`import './a'`, { 'a.ts': 'let a: number' }),
    () => run('', {}, { between: [each((file) => (file.contents = Buffer.from(`import 'p'`)))] }),
    () => collect(entry(`import 'p'`), globalize()),
  ],
  'The build warns': [
    () => warningOf((onWarning) => bundle({ 'main.js': 'require(name)' }, { onWarning })),
    ...[
      { 'main.js': `require('./a/' + name)` },
      { 'main.js': `require('./a/' + name)`, 'a/b.js': `require('fs')` },
      { 'main.js': `import './a'; a()`, 'a.js': 'function a() {}' },
      { 'main.js': `import './jquery'; import './a'`, 'jquery.js': 'typeof module', 'a.js': 'jQuery()' },
      { 'main.js': 'require.config(settings)' },
      { 'main.js': `require(['a'])`, 'a.js': 'require.config({})' },
      { 'main.js': `require.config({ deps: ['a'] })` },
    ].map((files) => () => warningOf((onWarning) => bundle(files, { onWarning }))),
    () => warningOf((onWarning) => bundle({ 'main.js': Buffer.from(`'é'`, 'latin1') }, { onWarning })),
    () =>
      warningOf((onWarning) =>
        bundle(
          { 'main.js': `import 'p'`, 'node_modules/p.js': '', 'tsconfig.json': '{ "extends": "./gone" }' },
          { onWarning },
        ),
      ),
    () =>
      warningOf((onWarning) => {
        const [file] = entry('//# sourceMappingURL=gone.map');
        file.sourceMap = { version: 3, sources: ['main.js'], names: [], mappings: '' };
        return collect([file], trace({ onWarning }));
      }),
    () =>
      warningOf((onWarning) => {
        const down = () => Promise.reject(new Error('down'));
        const plugin = new PassThrough({ objectMode: true });
        return collect(entry(''), cache('any', plugin, { store: { get: down, set: down }, onWarning }));
      }),
  ],
  "The command's compiler fails or warns": [
    () => compiling('@a class A {}'),
    () => compiling('namespace N { export let a = 1 }'),
    () => compiling('class A { @a b(@c d) {} }', {}, ['esbuild']),
    () => compiling(`import * as a from './a'; a()`, { 'a.js': '' }),
    () => compiling('/// <reference path="a.ts" />'),
  ],
  'The bundle throws': [
    async () => {
      const files = await built(project({ 'main.js': `import './a.json'`, 'a.json': '1' }));
      const timers = [];
      realm({ setTimeout: (timer) => timers.push(timer) }).run(
        concatenate(files.filter(({ extname }) => extname === '.js')),
      );
      for (const timer of timers) timer();
    },
    () => run(`const name = './a'; require(name)`),
    () => run(`require('p')`, {}, { external: ['p'] }),
    () => run(`require('p')`, {}, { external: { p: 'P' } }),
    () => run(`require('./a')`, { 'a.js': 'export default await 1' }),
    () => run(`Buffer.from('')`),
  ],
};

const sections = readPage('docs/troubleshooting.md').split(/^## /m);

for (const [heading, mistakes] of Object.entries(MISTAKES)) {
  const section = sections.find((text) => text.startsWith(`${heading}\n`));
  const messages = [...section.matchAll(/^\| `(.*?)` +\|/gm)].map(([, message]) => message);

  test(`every message under "${heading}" has a mistake that causes it`, () => {
    expect(messages).toHaveLength(mistakes.length);
  });

  test.for([...messages.entries()])('message %i is the real one: %s', async ([index, message]) => {
    const parts = message.split('…').map((part) => part.replace(/[^\w ]/g, '\\$&'));
    await expect(mistakes[index]()).rejects.toThrow(new RegExp(parts.join('.+')));
  });
}
