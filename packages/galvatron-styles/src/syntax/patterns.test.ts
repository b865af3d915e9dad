import { expect, test } from 'vitest';
import { compile } from './compile.js';
import { spellOutKeywords } from './escapes.js';
import { repair } from './repair.js';

const compiled = (text) => compile({ path: 'a.css', text }, { minify: true })[0];

const CHECKS = {
  'has a fault': (text) => repair(text).faults.length > 0,
  'is spelled out': (text) => spellOutKeywords(text) !== text,
  'declares its layer under a condition': (text) => compiled(text).layers[0].within.length > 0,
  'loses its leading zero': (text) => !compiled(text).body.text.includes('0.5'),
  'has a valid import': (text) => compiled(text).imports.length > 0,
};

test.for([
  ['a{b:url(c d)}', 'has a fault', 'a{b:url(c\\ d)}'],
  ['--a:{b:c}', 'has a fault', 'a{--b:{c:d}}'],
  ['@imp\\6f rt "a";', 'is spelled out', '@me\\64 ia print{}'],
  ['@media print{@layer a;}', 'declares its layer under a condition', '@container (width>0){@layer a;}'],
  ['a{top/* up */:0.5px}', 'loses its leading zero', 'a{top:10.5px}'],
  ['a{opacity:0.5}', 'loses its leading zero', 'a{filter:progid:b(c=1, 0.5)}'],
  ['@import "a" layer(/* first */b);', 'has a valid import', '@import "a" layer(b c);'],
])('%j %s, unlike %j', ([text, check, other]) => {
  expect([CHECKS[check](text), CHECKS[check](other)]).toEqual([true, false]);
});
