import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'tailwindcss';
import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { run } from './testing/building.js';
import { look } from './testing/pages.js';

const installed = (name) => readFileSync(join(import.meta.dirname, '../node_modules', name), 'utf8');

const UTILITIES =
  'flex ms-4 px-3 inset-x-2 scale-150 translate-x-2 rotate-3 backdrop-blur-sm bg-sky-500/50 text-red-600 font-mono ' +
  'select-none shadow-lg transition rounded-s-lg space-x-2 sm:p-7 max-lg:top-1 scheme-dark before:ms-1 bg-linear-to-r from-lime-200';

const TRAPS = `
  #a{backdrop-filter:blur(2px);-webkit-backdrop-filter:blur(2px);font-family:monospace,monospace;line-height:1.42857143}
  #a{transform:rotate(0deg);scale:2;translate:1px;color:light-dark(green,red);--c:oklch(60% .1 20);background:var(--c)}
  #b{writing-mode:vertical-rl;margin-inline:3px 5px;padding-inline-start:7px;block-size:9px;text-align:start;color:hsl(10 33% 33%/.333)}
  #b:dir(rtl){top:1px} :is(#none,.c){left:1px} .c.c{left:2px} .c:not(.x,.y){right:1px} .c.c{right:2px}
  .c{color:red;@media (1px < width){color:blue}color:green;& b,i{top:2px;#d &{top:3px}}}`;

const BODY = `
  <p id="a"></p><p id="b" dir="rtl"></p><p id="d"><span class="c"><b></b></span></p><pre>a</pre><abbr title="a">a</abbr>
  <a class="btn btn-primary">b</a><select class="form-select"></select><input type="file" class="form-control">
  <div class="card" data-bs-theme="dark"><i class="spinner-border visually-hidden" hidden></i></div>
  <div dir="rtl" class="${UTILITIES}"><b>a</b><b>b</b></div>`;

const SHEETS = {
  Bootstrap: () => installed('bootstrap/dist/css/bootstrap.css'),
  'normalize.css': () => installed('normalize.css/normalize.css'),
  Tailwind: async () => (await compile(installed('tailwindcss/index.css'))).build(UTILITIES.split(' ')),
  'known traps': () => TRAPS,
};

test.for(Object.keys(SHEETS))(
  'Chromium computes the same styles for %s with a target',
  async (name, context) => {
    const root = project({ 'a.css': await SHEETS[name]() });
    const expected = await look(context, root, ['a.css'], BODY);
    for (const options of [{ target: 'es2024' }, { target: 'es2015', minify: true }]) {
      const { bytes, warnings } = await run(root, ['a.css'], options);
      expect(warnings).toEqual([]);
      expect(await look(context, project(bytes), ['a.css'], BODY)).toEqual(expected);
    }
  },
);

const LOWERED = {
  'a{user-select:none;*zoom:1;b{top:0}}':
    'a{-webkit-user-select:none;-moz-user-select:none;-ms-user-select:none;user-select:none;*zoom:1}a b{top:0}',
  'a{top:0;@media (width>=1px){top:1px}left:0}': 'a{top:0}@media (min-width:1px){a{top:1px}}a{left:0}',
  'a{inset:1px!important}':
    'a{top:1px!important;bottom:1px!important;left:1px!important;right:1px!important;inset:1px!important}',
  'a{color:rgb(1 2 3);top:0}': 'a{color:#010203;color:rgb(1 2 3);top:0}',
  'a{color:#0008}': 'a{color:rgba(0,0,0,.533);color:#0008}',
  'a{color:red;color:oklch(50% .1 20)}': 'a{color:red;color:oklch(50% .1 20)}',
  'a{color:color-mix(in srgb,red,blue)}': 'a{color:purple;color:color-mix(in srgb,red,blue)}',
  'a{--a:lab(0 0 0);--b:lab(0% 0 0);top:0}':
    'a{--a:lab(0 0 0);--b:lab(0% 0 0)}@supports not (color:lab(0% 0 0)){a{--a:#000;--b:#000}}a{top:0}',
  'a::after{margin-inline:1px}':
    'a::after{margin-inline:1px}@supports not (margin-inline:inherit){a::after{margin-left:1px;margin-right:1px}}',
  'a{transition:mask 1s}':
    'a{transition:mask 1s}@supports not (mask:inherit){a{transition:-webkit-mask 1s,mask 1s}}',
  'a{mask:url(i.png)}': 'a{-webkit-mask:url("x/i.png");mask:url("x/i.png")}',
  'a:fullscreen{top:0}': 'a:-webkit-full-screen{top:0}a:-moz-full-screen{top:0}a:fullscreen{top:0}',
  ':is(a,b){top:0}':
    '@supports not selector(:is(a,b)){:-webkit-any(a,b){top:0}:-moz-any(a,b){top:0}}:is(a,b){top:0}',
  '@supports (mask:none){a{top:0}}': '@supports ((-webkit-mask:none) or (mask:none)){a{top:0}}',
  '@import "b.css" (width>=1px);': '@media (min-width:1px){b{top:0}}',
  'a>>>b{color:rgba(0,0,0,.5)}': 'a>>>b{color:rgba(0,0,0,.5)}',
};

test('older browsers get prefixes and fallbacks, and what was written stays', async () => {
  const sheets = Object.keys(LOWERED).map((css, index) => [`x/${index}.css`, `${css}/*!next*/`]);
  const root = project({ ...Object.fromEntries(sheets), 'x/i.png': '', 'x/b.css': 'b{top:0}' });
  const options = { name: 'app.css', target: ['es2015', 'node20'], minify: true };
  const { text, warnings } = await run(
    root,
    sheets.map(([name]) => name),
    options,
  );
  expect([text['app.css'].split('/*!next*/'), warnings]).toEqual([[...Object.values(LOWERED), ''], []]);
});

test('the oldest targets get keyframes with a prefix, and logical properties without @supports', async () => {
  const root = project({ 'a.css': '@keyframes a{to{top:0}}a{margin-block-start:0}' });
  const { text } = await run(root, ['a.css'], { target: ['ie11', 'safari8'], minify: true });
  expect(text['a.css']).toBe(
    '@-webkit-keyframes a{to{top:0}}@keyframes a{to{top:0}}a{margin-top:0;margin-block-start:0}',
  );
});

test('nesting stays for a target that has it, and a rule that must stay nested for another is a warning', async () => {
  const css = 'a{b{top:0}}a>>>b{c{top:0}}';
  const build = (target) => run(project({ 'a.css': css }), ['a.css'], { target, minify: true });
  expect(await build('chrome130')).toMatchObject({ text: { 'a.css': css }, codes: [] });
  expect(await build('chrome90')).toMatchObject({
    text: { 'a.css': 'a b{top:0}a>>>b{c{top:0}}' },
    warnings: [{ code: 'NOT_LOWERED', column: 12 }],
  });
});
