import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { run } from './testing/building.js';
import { look } from './testing/pages.js';

const remote = (css) => `url("data:text/css,${encodeURIComponent(css)}")`;
const latin2 = Buffer.from('@charset "iso-8859-2";P{font-family:"\xb3";color:green}', 'latin1');

/** Each links `a.css`, then `b.css`, and leaves its paragraph `P` green. */
const CASES = {
  order: { a: 'P{color:red}', b: 'P{color:green}' },
  twice: { a: '@import "c.css";P{color:red}', b: '@import "c.css";', c: 'P{color:green}' },
  cycle: { a: '', b: '@import "c.css";P{color:green}', c: '@import "b.css";P{color:red;top:1px}' },
  mark: { a: 'P{color:red}', b: '\uFEFFP{color:green;font-family:"é"}' },
  charset: { a: '@charset "utf-8";P{font-family:"ü"}', b: latin2 },
  layerOrder: {
    a: '@layer L2,L1;@import "c.css" layer(L1);',
    b: '@layer L2{P{color:red}}',
    c: 'P{color:green}',
  },
  layersTwice: {
    a: '@import "c.css";@layer L2{P{color:green}}',
    b: '@import "c.css";',
    c: '@layer L1{P{color:red}}',
  },
  unnamedLayer: {
    a: '@import "c.css" layer;',
    b: '',
    c: '@import "d.css";p{top:0}:where(P){color:red}',
    d: 'P{color:green}',
  },
  conditions: {
    a: '@import url(c.css) supports(display: grid) screen and (min-width: 1px);',
    b: '@import "d.css" print;@import "d.css" supports(not (display: grid));',
    c: 'P{color:green}',
    d: 'P{color:red}',
  },
  remote: { a: 'P{top:0}', b: (P) => `@import ${remote(`${P}{color:green}`)};` },
  remoteLayer: {
    a: '@layer L1{P{color:red}}',
    b: (P) => `@import ${remote(`${P}{color:green}`)} layer(L2);`,
  },
  remoteInMedia: {
    a: 'P{color:green}',
    b: '@import "c.css" print;',
    c: (P) => `@import ${remote(`${P}{color:red!important}`)} screen;`,
  },
  lateImport: { a: 'P{color:green}@import "c.css";', b: '', c: 'P{color:red!important}' },
  namespace: { a: 'P{color:red}', b: '@namespace h url(http://www.w3.org/1999/xhtml);h|pP{color:green}' },
  hacks: {
    a: 'P{*zoom:1;_height:1px;filter:progid:DXImageTransform.Microsoft.Alpha(Opacity=5);color:green;color:red\\9;*color:red}',
    b: '',
  },
  spaces: {
    a: 'P{--e: ;width:calc( 1px + 0.5px );font-family:"a ,  b" , c;color:var(--e) green}',
    b: 'body  >  P :not( a ){color:red}',
  },
  straySemicolon: { a: 'P{color:red};', b: 'P{color:green};P{color:red}' },
  openBlock: { a: '@media print{P{color:red', b: 'P{color:green}' },
  openComment: { a: 'P{top:1px}/* never closed', b: 'P{color:green}' },
  openString: { a: 'P{content:"a\n;color:green;content:"b\n}', b: '' },
  openRule: { a: 'P{top:1px}@media (min-width: 1px', b: 'P{color:green}' },
  openStatement: { a: '@layer L1', b: 'P{color:green}' },
  strayBrace: { a: 'P{color:green}', b: '@import "c.css" print;', c: 'P{top:0}} P{top:1px} P{color:red}' },
  lostSemicolon: { a: 'P{color:green}', b: 'P{top:1px color:red;left:2px}' },
  htmlComment: { a: '<!-- P{color:green} -->', b: 'P{top:1px}' },
  lineComment: { a: 'P{top:1px}\n// the end', b: 'P{color:green}' },
};

test('Chromium computes the same styles from the joined sheet as from the originals', async (context) => {
  const ids = Object.keys(CASES);
  const files = ids.flatMap((id) =>
    Object.entries(CASES[id]).map(([name, css]) => {
      const fill = (text) => text.replace(/P(?=[{)]| :)/g, `#${id}`).replace(/\bL(?=\d)/g, id);
      const contents = Buffer.isBuffer(css)
        ? Buffer.from(fill(css.toString('latin1')), 'latin1')
        : fill(typeof css === 'function' ? css(`#${id}`) : css);
      return [`${id}/${name}.css`, contents];
    }),
  );
  const root = project(Object.fromEntries(files));
  const sheets = ids.flatMap((id) => [`${id}/a.css`, `${id}/b.css`]);
  const body = ids.map((id) => `<p id="${id}">a</p>`).join('');

  const expected = await look(context, root, sheets, body);
  expect(ids.filter((id) => expected.styles[id].color !== 'rgb(0, 128, 0)')).toEqual([]);
  for (const minify of [false, true]) {
    const { bytes, names, codes } = await run(root, sheets, { name: 'app.css', minify });
    expect(names).toEqual(['app.css']);
    expect(new Set(codes)).toEqual(new Set(['IGNORED_IMPORT', 'INVALID_CSS']));
    expect(await look(context, project(bytes), names, body)).toEqual(expected);
  }
});

test('a sheet that is imported twice is written once', async () => {
  const root = project({
    'a.css': '@import "c.css";a{top:0}',
    'b.css': '@import "c.css";b{top:0}',
    'c.css': 'c{top:0}',
  });
  const { text } = await run(root, ['a.css', 'b.css'], { name: 'app.css', minify: true });
  expect(text).toEqual({ 'app.css': 'a{top:0}c{top:0}b{top:0}' });
});

test('text that is not ASCII leaves as UTF-8, with one @charset', async () => {
  const root = project({ 'a.css': '\uFEFFa{content:"é"}', 'b.css': latin2 });
  const { text } = await run(root, ['a.css', 'b.css'], { name: 'app.css', minify: true });
  expect(text['app.css']).toBe('@charset "UTF-8";\na{content:"é"}P{font-family:"ł";color:green}');
});

test('an @import finds a package by its exports, its style field or a path, but a nearer file first', async () => {
  const root = project({
    'src/a.css': '@import "one";@import "~@s/two";@import "one/more";@import "bow/b.css";@import "near";',
    'src/near.css': 'near{top:0}',
    'node_modules/near/index.css': 'far{top:0}',
    'node_modules/one/package.json':
      '{"exports":{".":{"style":"./s.css","default":"./i.js"},"./more":"./x/m.css"}}',
    'node_modules/one/s.css': 'one{top:0}',
    'node_modules/one/x/m.css': 'more{top:0}',
    'node_modules/@s/two/package.json': '{"main":"i.js","style":"t.css"}',
    'node_modules/@s/two/i.js': '',
    'node_modules/@s/two/t.css': 'two{top:0}',
    'bower_components/bow/b.css': 'bow{top:0}',
  });
  const { text } = await run(root, ['src/a.css'], { minify: true });
  expect(text).toEqual({ 'src/a.css': 'one{top:0}two{top:0}more{top:0}bow{top:0}near{top:0}' });
});

test('what cannot be kept in one file is a warning', async () => {
  const root = project({
    'a.css': '@import "gone.css";@import "b.css" print;',
    'b.css': '@import "/c.css" (min-width: 1px);@namespace url(x);',
  });
  const { codes, text } = await run(root, ['a.css']);
  expect(codes).toEqual(['IMPORT_NOT_FOUND', 'CONDITION_LOST', 'NAMESPACE_CLASH']);
  expect(text['a.css']).toContain('@import url("gone.css");');
});

test('imports that double at every level end in an error, not a hang', async () => {
  const level = (n) => [`${n}.css`, n < 40 ? `@import "${n + 1}.css";`.repeat(2) : ''];
  const root = project(Object.fromEntries(Array.from({ length: 41 }, (_, n) => level(n))));
  await expect(run(root, ['0.css'])).rejects.toMatchObject({ code: 'TOO_MANY_IMPORTS' });
});
