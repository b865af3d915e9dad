import { join } from 'node:path';
import postcss from 'gulp-postcss';
import gulpSass from 'gulp-sass';
import * as sass from 'sass';
import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { run, script, traced } from './testing/building.js';

const compileSass = () => gulpSass(sass).sync();
const paint = () =>
  postcss([
    {
      postcssPlugin: 'paint',
      Declaration: (each) => void (each.value = each.value.replace('brand', 'teal')),
    },
  ]);
const joined = { name: 'app.css', minify: true };

test('a partial that a script imports and gulp-sass drops is a warning', async () => {
  const root = project({ '_a.scss': 'a{top:0}' });
  const [main, sheet] = [script(root, '_a.scss'), traced(root, '_a.scss')];
  const stream = compileSass();
  const kept = await stream.end(sheet).toArray();
  expect((await run(root, [...kept, main], joined)).warnings).toMatchObject([
    { code: 'SHEET_DROPPED', file: main.path, reason: expect.stringMatching(/_a\.scss.*gulp-sass/) },
  ]);
});

test('PostCSS that missed an imported sheet is a warning, whose advice works', async () => {
  const root = project({
    'a.css': '@import "b.css";a{color:brand}',
    'b.css': '@import "parts/c.css";b{color:brand}',
    'parts/c.css': 'c{color:brand;d:url(i.png)}',
    'parts/i.png': '',
  });
  const missed = await run(root, ['a.css'], { ...joined, plugins: [paint()] });
  expect(missed.warnings).toMatchObject([
    { code: 'NOT_TRANSFORMED', reason: expect.stringContaining('transformImported') },
  ]);

  const { text, warnings, inputs } = await run(root, ['a.css'], {
    ...joined,
    plugins: [paint()],
    transformImported: paint,
  });
  expect([text['app.css'], warnings]).toEqual([
    'c{color:teal;d:url("parts/i.png")}b{color:teal}a{color:teal}',
    [],
  ]);
  expect(inputs.read).toContain(join(root, 'parts/c.css'));
});

test('composes from a Sass module that is not in the stream is an error, whose advice works', async () => {
  const root = project({
    'a.module.css': '.a{composes:b from "./b.module.scss"}',
    'b.module.scss': '@use "size";.b{top:size.$top}',
    '_size.scss': '$top: 1px;',
  });
  await expect(run(root, ['a.module.css'], joined)).rejects.toMatchObject({
    code: 'INVALID_MODULE',
    reason: expect.stringMatching(/not in the stream.*transformImported/),
  });

  const main = script(root, 'a.module.css');
  const { text, inputs } = await run(root, ['a.module.css', main], {
    ...joined,
    transformImported: compileSass,
  });
  const [, importedNames] = main.imports[0].inline.a.split(' ');
  expect(text['app.css']).toContain(`.${importedNames}{top:1px}`);
  expect(inputs.read).toContain(join(root, '_size.scss'));
});

test.for([
  ['b.scss', /expected/],
  ['_c.scss', /gave no file/],
])('a plugin that fails on the imported %s is an error', async ([name, reason]) => {
  const root = project({ 'a.css': `@import "${name}";`, 'b.scss': 'b{', '_c.scss': '' });
  await expect(run(root, ['a.css'], { transformImported: compileSass })).rejects.toMatchObject({
    code: 'TRANSFORM_FAILED',
    file: join(root, name),
    reason: expect.stringMatching(reason),
  });
});
