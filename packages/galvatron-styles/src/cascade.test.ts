import fc from 'fast-check';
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
  layerInMedia: {
    a: '@import "c.css" layer(L2) print;@media print{@layer L2{P{top:0}}}',
    b: (P) => `@import ${remote(`${P}{top:1px}`)};@import "d.css";`,
    c: 'P{top:0}',
    d: '@layer L1{P{color:red}}@layer L2{P{color:green}}',
  },
  escapes: {
    a: '@imp\\6f rt "c.css";',
    b: '@\\49 MPORT u\\72l(d.css) l\\61yer(L1);',
    c: 'P{color:green}',
    d: 'P{color:red;top:1px}',
  },
  rejected: {
    a: '@import "c.css" layer();@import "c.css" layer(a b);@import "c.css" supports;P{color:green}',
    b: '@import url("c.css" foo);',
    c: 'P{color:red!important}',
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
    expect(new Set(codes)).toEqual(new Set(['IGNORED_IMPORT', 'IMPORT_LIFTED', 'INVALID_CSS']));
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

/** Each level has two sheets, and both import the next level. */
function diamonds(depth, [left, right] = ['', '']) {
  const level = (n) => [
    [`${n}.css`, `@import "l${n}.css"${left};@import "r${n}.css"${right};`],
    [`l${n}.css`, `@import "${n + 1}.css";l${n}{top:0}`],
    [`r${n}.css`, `@import "${n + 1}.css";r${n}{top:0}`],
  ];
  return project({
    ...Object.fromEntries(Array.from({ length: depth }, (_, n) => level(n)).flat()),
    [`${depth}.css`]: '',
  });
}

test('forty diamonds of imports give each sheet once, at its last place', async () => {
  const { text } = await run(diamonds(40), ['0.css'], { minify: true });
  const levels = Array.from({ length: 40 }, (_, n) => n);
  const names = [...levels.map((n) => `l${n}`), ...levels.toReversed().map((n) => `r${n}`)];
  expect(text['0.css']).toBe(names.map((name) => `${name}{top:0}`).join(''));
});

test('imports whose conditions double at every level end in an error, not a hang', async () => {
  const root = diamonds(20, [' print', ' screen']);
  await expect(run(root, ['0.css'])).rejects.toMatchObject({ code: 'TOO_MANY_IMPORTS' });
});

test('random graphs of imports, with cycles and layers, keep the copies that a full listing would', async () => {
  const sheet = fc.record({ imports: fc.array(fc.nat(4), { maxLength: 3 }), isLayered: fc.boolean() });
  const property = fc.asyncProperty(fc.array(sheet, { minLength: 5, maxLength: 5 }), async (graph) => {
    const rules = (n) => (graph[n].isLayered ? `@layer l${n}{a{top:0}}` : `s${n}{top:0}`);
    const list = (n, open) =>
      open.includes(n) ? [] : [...graph[n].imports.flatMap((m) => list(m, [...open, n])), n];
    const all = [...list(0, []), ...list(1, [])];
    const kept = all.filter(
      (n, at) => at === all.lastIndexOf(n) || (graph[n].isLayered && at === all.indexOf(n)),
    );
    const files = graph.map(({ imports }, n) => [
      `${n}.css`,
      imports.map((m) => `@import "${m}.css";`).join('') + rules(n),
    ]);
    const { text } = await run(project(Object.fromEntries(files)), ['0.css', '1.css'], {
      name: 'app.css',
      minify: true,
    });
    expect(text['app.css']).toBe(kept.map(rules).join(''));
  });
  await fc.assert(property, { seed: 19, numRuns: 60 });
});

test.for([
  ['@import "b.css";@import "https://a.test/c.css";', ['IMPORT_LIFTED']],
  ['@import "b.css";@import "/c.css";', ['IMPORT_LIFTED']],
  ['@import "b.css";@import "https://fonts.googleapis.com/css2?family=Material+Icons";', ['IMPORT_LIFTED']],
  ['@import "b.css";@import "https://fonts.googleapis.com/css2?family=Inter";', []],
  ['@import "https://a.test/c.css";@import "b.css";', []],
  ['@import "empty.css";@import "https://a.test/c.css";', []],
])('%s warns of %j', async ([css, expected]) => {
  const root = project({ 'a.css': css, 'b.css': 'b{top:0}', 'empty.css': '/* note */@layer a;' });
  expect((await run(root, ['a.css'])).codes).toEqual(expected);
});
