import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { candidatesFor, dialectOf, findImports, namesFile, withoutPackageMark } from './index.js';

test.for([
  ['a.scss', '@use "a" as b; @forward \'c\'; @import "d", "e"; @include meta.load-css("f");', 'a c d e f'],
  ['a.scss', '// @import "a";\n/* @use "b"; */ c{content:"@import \'d\'"} @import "e";', 'e'],
  ['a.sass', '@import a, b\n/* note\n@use "c"', 'a b c'],
  [
    'a.LESS',
    '@import (less) "a"; @import url(b.less); @import-path: "c"; d{e:data-uri("x/y", "f")}',
    'a b.less f',
  ],
  ['a.styl', '@require a\n@import "b"\njson("c.json")', 'a b c.json'],
  ['a.css', '@import url("a.css") print; .b{composes:c from "d.css"}', 'a.css d.css'],
])('%s with %j imports %s', ([path, text, specifiers]) => {
  expect(findImports(text, dialectOf(path)).specifiers.join(' ')).toBe(specifiers);
});

test('an import that Less lets be missing is marked', () => {
  expect(findImports('@import (optional) "a"; @import "b";', 'less').optional).toEqual(['a']);
});

test("URLs and Sass's own modules name no file, and a package loses its mark", () => {
  const specifiers = ['sass:math', 'https://a.test/b', '//a.test/b', 'sass/a', '~p/a', 'pkg:p', 'a~b'];
  expect(specifiers.filter(namesFile).map(withoutPackageMark)).toEqual(['sass/a', 'p/a', 'p', 'a~b']);
});

test('the candidates are the file, the partial and the index, with the extensions of the importer', () => {
  const names = ['a', '_a', 'a/index', 'a/_index'].flatMap((stem) => [stem, `${stem}.styl`, `${stem}.css`]);
  expect(candidatesFor(resolve('/s/a'), 'main.styl')).toEqual(names.map((name) => join(resolve('/s'), name)));
});
