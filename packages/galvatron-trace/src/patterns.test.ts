import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { traceIn } from './testing/tracing.js';

const UMD = `(function (make) { if (typeof define === 'function' && define.amd) define(make); else if (typeof module === 'object') module.exports = make() })(function () {})`;
const FILES = {
  'a.js': 'exports.name = 1',
  'b.js': `import './a.js'`,
  'a.css': '',
  'a.module.css': '',
  'pages/one.js': '',
  'other/two.md': '',
  'old.js': 'this.name = 1',
  'test.js': 'this.name == 1',
  'umd.js': UMD,
  'plugin.js': 'jQuery.fn.a = 1',
  'jquery-3.7.min.js': UMD,
  'jquery-ui.js': UMD,
};

async function outcomeOf(main) {
  const warnings = [];
  const options = {
    define: { DEBUG: 'false', OTHER: 'debug' },
    missingExports: 'warn',
    onWarning: ({ code }) => warnings.push(code),
  };
  const files = await traceIn(project({ ...FILES, 'main.js': main }), options);
  return { warnings, files };
}

test.for([
  [`import './a.css?react'`, 'NOT_SUPPORTED', `import './a.css?reaction'`],
  ['createRequire(import.meta.url)', 'NOT_SUPPORTED', 'createRequest(import.meta.url)'],
  [`importScripts('a.js')`, 'NOT_SUPPORTED', `worker.importScripts('a.js')`],
  [`new URL('./b.js', import.meta.url)`, 'SCRIPT_AS_ASSET', `new URL('./a.js', import.meta.url)`],
  [`import { red } from './a.css'`, 'MISSING_EXPORT', `import { red } from './a.module.css'`],
  ['import(`./other/${name}`)', 'COMPUTED_SPECIFIER', 'import(`./pages/${name}?raw`)'],
  [
    `import $ from './jquery-3.7.min.js'; import './plugin.js'`,
    'LOST_GLOBAL',
    `import $ from './jquery-ui.js'; import './plugin.js'`,
  ],
])('%j warns with %s, and %j does not', async ([main, code, ordinary]) => {
  expect((await outcomeOf(main)).warnings).toEqual([code]);
  expect((await outcomeOf(ordinary)).warnings).toEqual([]);
});

const has = (name) => (files) => files.some(({ relative }) => relative === name);
const CHECKS = {
  'follows its require': has('a.js'),
  'passes on the names of another file': (files) => files.at(-1).trace.graph.reexports.includes('name'),
  'takes what a script sets on this': (files) => files[0].trace.shim?.exportsThis === true,
  'runs a UMD file as AMD': (files) => files[0].trace.format === 'amd',
};

test.for([
  [`if (OTHER) require('./a.js')`, 'follows its require', `if (DEBUG) require('./a.js')`],
  [
    `process.env.NODE_ENV !== 'production' && require('./a.js')`,
    'follows its require',
    `process.env.NODE_ENV === 'production' && require('./a.js')`,
  ],
  [
    `if (a) module.exports = require('./a.js'); else module.exports = {}`,
    'passes on the names of another file',
    `module.exports.a = require('./a.js')`,
  ],
  [`const old = require('./old.js')`, 'takes what a script sets on this', `const old = require('./test.js')`],
  [`require('./umd.js')`, 'runs a UMD file as AMD', `const umd = require('./umd.js')`],
  [
    `define(['./umd'], function () {})`,
    'runs a UMD file as AMD',
    `define(['./umd'], function () { return arguments[0] })`,
  ],
])('%j %s, unlike %j', async ([main, check, other]) => {
  expect(CHECKS[check]((await outcomeOf(main)).files)).toBe(true);
  expect(CHECKS[check]((await outcomeOf(other)).files)).toBe(false);
});

test('a define in single quotes is a string, and one without them is a name', async () => {
  const [file] = await traceIn(project({ 'main.js': '' }), { define: { A: `'a'`, B: 'b' } });
  expect(file.trace.define).toEqual({ A: '"a"', B: 'b' });
});
