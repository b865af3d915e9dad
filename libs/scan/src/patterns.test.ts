import { createRequire } from 'node:module';
import { parse } from 'es-module-lexer';
import { expect, test } from 'vitest';
import { mayNestTooDeeply } from './depth/estimate.js';
import { findMisreads } from './lexed/misreads.js';
import { findTags } from './lexed/tags.js';
import { pathPatternAt } from './parsed/path-pattern.js';
import { Scanner } from './scanner.js';

const scanner = new Scanner({ plugin: 'test', lex: parse, require: createRequire(import.meta.url) });
const script = (source, language = 'js') => ({ path: 'a.js', source, language });

const passes = (step) => {
  try {
    step();
    return true;
  } catch (error) {
    if (error.code === 'SYNTAX_ERROR') return false;
    throw error;
  }
};

const CHECKS = {
  'may be misread by the lexer': (source) => findMisreads(source, []).length > 0,
  'may hold JSX': (source) => findTags(source).length > 0,
  'needs the parser': (source) => scanner.scan(script(source)).parsed,
  'is AMD': (source) => scanner.scanByParsing(script(source)).format === 'amd',
  'asks as AMD does': (source) =>
    scanner.scanByParsing(script(source)).requests.some(({ kind }) => kind === 'amd'),
  'can be scanned': (source) => passes(() => scanner.scanByParsing(script(source))),
  'has sound syntax': (source) => passes(() => scanner.checkSyntax(script(source), 'module')),
  'may need its import': (source) => scanner.scan(script(source, 'tsx')).requests.length > 0,
  'has a path to match': (source) =>
    scanner.withTree(script(source), ({ program }) => pathPatternAt(program, source, source.indexOf('`'))) !==
    undefined,
  'may nest too deeply': (source) => mayNestTooDeeply('a = b + c;\n'.repeat(300) + source, 'tsx'),
};

test.for([
  ['a =\u2003b', 'may be misread by the lexer', 'a = b'],
  ['a\n--> b', 'may be misread by the lexer', 'while (a --> 0);'],
  ['with (a) /b/.test(c)', 'may be misread by the lexer', 'a.with(b) / c / d'],
  ['a = {} /* @__PURE__ */ /b/ 2', 'may be misread by the lexer', 'a = /* @__PURE__ */ /b/'],
  ['return <a></a>', 'may hold JSX', 'a < b && c <d // /> '],
  [`module.require('./a')`, 'needs the parser', `module.exports = require('./a')`],
  [`define(['a'], f); module.exports = 1`, 'is AMD', `if (a) define(['a'], f); module.exports = 1`],
  [
    `define(function (require) { require('a') })`,
    'asks as AMD does',
    `run(function (require) { require('a') })`,
  ],
  ['a = @@VERSION', 'can be scanned', 'a = @@ 1'],
  ['a = /(?<b>c)|(?<b>d)/', 'has sound syntax', 'a = /(?<b>c/'],
  [`import React from 'a'; let b: React.Node`, 'may need its import', `import Rx from 'a'; let b: Rx.Node`],
  ['import(/* page */ `./a/${b}`)', 'has a path to match', 'import(/* @vite-ignore */ `./a/${b}`)'],
  ['new URL(`a-${b}`)', 'has a path to match', 'new URL(`https://${b}`)'],
  ['a = <T>(b)</T>', 'may nest too deeply', 'a = <T>b</T>'],
  [`a = 'never closed`, 'may nest too deeply', `a = 'closed'`],
])('%j %s, unlike %j', ([source, check, other]) => {
  expect([CHECKS[check](source), CHECKS[check](other)]).toEqual([true, false]);
});

test('a name that is declared twice is reported at its second place', () => {
  expect(() => scanner.checkSyntax(script('let a;\nlet a;'), 'module')).toThrow('a.js:2:5');
  expect(() => scanner.checkSyntax(script('let = = 1;\nlet a;'), 'module')).toThrow('a.js:1:');
});
