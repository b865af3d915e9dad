import { createRequire } from 'node:module';
import { parse } from 'es-module-lexer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GalvatronError } from '#contracts';
import { Scanner } from './scanner.js';

const scanner = new Scanner({ plugin: 'test', lex: parse, require: createRequire(import.meta.url) });
const script = (source) => ({ path: 'a.js', source, language: 'js' });
const scan = (source) => scanner.scan(script(source));

/** What decides a bundle, in a form that does not depend on who found it. */
function meaning({ format, requests, computed, metas, jsx, module }) {
  const exports = module?.exports.map(({ name, local }) => `${name}=${local}`).sort();
  return { format, requests, computed, metas, jsx, exports, imports: module?.imports, async: module?.async };
}

test.for([
  [`import a, { b as c, default as d, "e f" as g } from './a'; export { c, a as default }`, 'esm'],
  [`import from from './a'; import { as as as } from './b'; export * as ns from './c'`, 'esm'],
  [`export default class extends A {}`, 'esm'],
  [`export default async function* () { await 1 }`, 'esm'],
  [`export const f = async () => { await import.meta.x }; // await`, 'esm'],
  [`export {}`, 'esm'],
  [`import json from './a.json' with { type: 'json' }`, 'esm'],
  [`const a = require('./a'); if (typeof require == 'function') require.main`, 'cjs'],
  [`Object.defineProperty(exports, '__esModule', {}); exports.a = a < b && '</p>'`, 'cjs'],
  [`typeof exports == 'object' ? module.exports = f() : typeof define == 'function' && define(f)`, 'umd'],
  [`var a = 1 // module, define(), require(x)`, 'script'],
])('the lexer alone reads %s', ([source, format]) => {
  expect(scan(source)).toMatchObject({ format, parsed: false });
  expect(meaning(scan(source))).toEqual(meaning(scanner.scanByParsing(script(source))));
});

test.for([
  [`await (1)`, 'esm'],
  [`(function (module) { module.exports = 1 })({})`, 'script'],
  [`var exports = exports || {}; exports.a = 1`, 'cjs'],
  [`if (typeof module !== 'undefined') module.exports = this.A`, 'umd'],
  [`if (typeof define === 'function') define(['a'], f); else f()`, 'amd'],
  [`define(function (require, exports, module) { module.exports = 1 })`, 'amd'],
  [`if (a) return; with (a) module.exports = require(010)`, 'cjs'],
])('the parser settles %s', ([source, format]) => {
  expect(scan(source)).toMatchObject({ format, parsed: true });
});

const gap = fc.constantFrom(' ', ' ', ' ', '\n', '\r', ' /* } */ ', ' // ,\n');
const STATEMENTS = [
  `import a from './a'`,
  `import b , * as c from "./b"`,
  `import { d , e as f , 'g' as ü , } from './c'`,
  `import { } from './d'`,
  `export * from './e'`,
  `export * as default from './f'`,
  `export { h as i , default as j } from './g'`,
  `export { k , k as 'l m' } ; let k`,
  `export { }`,
  `export const n = /,o/g , p = { q : 1 , r : 2 }`,
  `export let s = ( t , u ) => t < u , v`,
  `export var w = function ( ) { } , x = \`\${ 1 , 2 }\``,
  `export let c1 = class A extends B { } , c2 = new C , c3`,
  `export var w2 = a ? b : c , x2`,
  `export const { y , z : [ z2 ] } = { }`,
  `export const only = [ a , b ]`,
  `export const k3 = class { } , k4 = a / 2 , k5 = a < b , k6 = c > d`,
  `export async function * gen ( ) { await 1 }`,
  `export class K { import ( ) { } }`,
  `export default function ( ) { }`,
  `export default async`,
  `import ( './h' )`,
  `import . meta . url`,
  `require ( './i' )`,
  `a . require ( './j' )`,
  `( function ( require ) { require ( './k' ) } )`,
  `module . exports = 1`,
  `( exports => exports . a )`,
  `define ( [ './l' , 'm' ] , function ( ) { } )`,
  `define ( 'n' , function ( require ) { require ( 'o' ) } )`,
  `await a`,
  `a = < p > text < / p >`,
  `a = <p>it</p>`,
  `a = <br/>`,
  `a = b < c > /d/`,
  `require ?. ( './p' )`,
  `new require ( './q' )`,
  `[ ...import ( './r' ) ]`,
  `typeof define`,
  `typeof module`,
  `( exports => typeof exports )`,
  `define ( function ( module ) { typeof module } )`,
  `const module = { }`,
];

const programs = fc
  .tuple(fc.shuffledSubarray(STATEMENTS, { minLength: 1, maxLength: 4 }), fc.infiniteStream(gap))
  .map(([statements, gaps]) => statements.join(' ; ').replaceAll(/ (?!m')/g, () => gaps.next().value));

function outcome(read) {
  try {
    return meaning(read());
  } catch (error) {
    if (error instanceof GalvatronError) return undefined;
    throw error;
  }
}

test('the lexer and the parser agree, however statements are spaced', () => {
  let compared = 0;
  fc.assert(
    fc.property(programs, (source) => {
      const parsed = outcome(() => scanner.scanByParsing(script(source)));
      fc.pre(parsed !== undefined);
      compared++;
      expect(meaning(scan(source))).toEqual(parsed);
    }),
    { seed: 2016, numRuns: 4000 },
  );
  expect(compared).toBe(4000);
});

test('mangled imports and defines give a scan or a syntax error, and nothing else', () => {
  const damage = fc.tuple(
    fc.nat(),
    fc.nat(6),
    fc.constantFrom('', '{', '}', '(', '[', "'", '`', '/*', '\\', ',', '*', '\0', 'as'),
  );
  const outcomes = fc
    .sample(fc.tuple(programs, fc.array(damage, { minLength: 1, maxLength: 3 })), {
      seed: 2016,
      numRuns: 6000,
    })
    .map(([source, cuts]) => {
      for (const [at, length, text] of cuts)
        source =
          source.slice(0, at % source.length) + text + source.slice((at % source.length) + length) || ' ';
      return outcome(() => scan(source)) === undefined;
    });
  expect(new Set(outcomes)).toEqual(new Set([true, false]));
});

test.for([
  ['brackets', `import(${'('.repeat(200_000)}a${')'.repeat(200_000)})`],
  ['functions', 'define(function () {'.repeat(20_000) + '})'.repeat(20_000)],
  ['operators', `define(${'!'.repeat(500_000)}1)`],
  ['terms', `define(${'1+'.repeat(5000)}1)`],
])('too many nested %s are refused, and do not crash the process', ([, source]) => {
  expect(() => scan(source)).toThrow(
    'a.js: The script nests too deeply to be read. The limit is 4000 levels.',
  );
});

test('a long script mentions the same words as a short one', () => {
  const words = 'require requirejs define module exports await process global __dirname __filename'.split(
    ' ',
  );
  for (const padding of ['', ' '.repeat(10_000)]) {
    const source = `// ${words.join(' ')} required a.b__dirname${padding}`;
    expect(scan(source).mentions).toEqual(words);
  }
});

test('deep nesting within the limit is read', () => {
  expect(scan(`define(${'['.repeat(3000)}${']'.repeat(3000)})`).format).toBe('amd');
});
