import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, writeFiles } from '#testing/project';
import { run, script, traced } from './testing/building.js';
import { look } from './testing/pages.js';

async function build(root, sheets, options = { name: 'app.css' }) {
  const built = await run(
    root,
    [...sheets.map((name) => traced(root, name)), script(root, ...sheets)],
    options,
  );
  return { ...built, maps: built.files['main.js'].imports.map(({ inline }) => inline) };
}

test('classes, ids and keyframes are scoped, and composes and @value reach across files', async (context) => {
  const root = project({
    'base.css': '@value gap: 7px; .base{color:red;top:1px}',
    'a.module.css': `
      @value gap from './base.css';
      .box{composes:base from './base.css';composes:plain from global;color:green;left:gap;animation:spin 9s paused}
      .wide{composes:box;grid-area:main}
      #top{right:2px}
      :global .other{bottom:3px}
      @keyframes spin{from{opacity:.5}}`,
    'b.module.css': ".box{composes:base from './base.css';color:blue}",
  });
  const { maps, bytes, files, warnings } = await build(root, ['a.module.css', 'b.module.css']);
  const [a, b] = maps;
  expect(warnings).toEqual([]);
  expect(files['main.js'].imports[0]).not.toHaveProperty('asset');
  expect(a.wide.split(' ')).toContain('plain');

  const body = `<p id="${a.top}" class="${a.wide} other"></p><p id="b" class="${b.box}"></p><p id="top" class="box"></p>`;
  const { styles } = await look(context, project(bytes), ['app.css'], body);
  expect(styles[a.top]).toMatchObject({
    color: 'rgb(0, 128, 0)',
    top: '1px',
    left: '7px',
    right: '2px',
    bottom: '3px',
    opacity: '0.5',
    'animation-name': a.spin,
    'grid-row-start': 'main',
  });
  expect(styles.b).toMatchObject({ color: 'rgb(0, 0, 255)', top: '1px' });
  expect(styles.top).toMatchObject({ color: 'rgb(0, 0, 0)', right: 'auto' });
});

test('names do not depend on where the project lies, or on line endings', async () => {
  const built = (text) => run(project({ 'a.module.css': text }), ['a.module.css'], { minify: true });
  const [here, there] = [await built('.a{\ntop:0}'), await built('.a{\r\ntop:0}')];
  expect(here.text['a.module.css']).toMatch(/^\.a_\w{8}\{/);
  expect(there.text).toEqual(here.text);
});

test('a module that began as Sass gives its names, but ?url gives its path', async () => {
  const root = project({ 'a.module.scss': '.a{top:0}' });
  const sheet = traced(root, 'a.module.scss', { byUrl: 'also' });
  sheet.extname = '.css';
  const main = script(root, 'a.module.scss', ['a.module.scss', { value: './a.module.scss?url' }]);
  await run(root, [sheet, main]);
  expect(main.imports.map(({ inline }) => inline)).toEqual([
    { a: expect.stringMatching(/^a_/) },
    'a.module.css',
  ]);
});

test('a rebuild sees a change in the module that a value came from', async () => {
  const root = project({
    'a.module.css': "@value gap from './v.css'; .a{top:gap}",
    'v.css': '@value gap: 1px;',
  });
  await build(root, ['a.module.css']);
  writeFiles(root, { 'v.css': '@value gap: 2px;' });
  expect((await build(root, ['a.module.css'])).text['app.css']).toContain('top:2px');
});

test('a module with a syntax error still gives its other names', async () => {
  const { maps, codes } = await build(project({ 'a.module.css': '.a{top:0}.b{composes:a;oops}' }), [
    'a.module.css',
  ]);
  expect(codes).toEqual(['INVALID_CSS']);
  expect(maps[0].b).toContain(maps[0].a);
});

test.for([
  ['.a{composes:nothing}', /nothing/],
  [".a{composes:nothing from './b.css'}", /no such class/],
  [".a{composes:b from './gone.css'}", /missing/],
  [".a{composes:b from './a.module.css'}", /each other/],
])('%s is an error', async ([css, reason]) => {
  const root = project({ 'a.module.css': css, 'b.css': '.b{top:0}' });
  await expect(build(root, ['a.module.css'])).rejects.toMatchObject({
    code: 'INVALID_MODULE',
    file: join(root, 'a.module.css'),
    reason: expect.stringMatching(reason),
  });
});
