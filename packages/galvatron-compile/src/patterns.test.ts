import { expect, test } from 'vitest';
import { oxcOptions } from './compiler-options.js';
import { findPitfalls } from './pitfalls.js';
import { usesReactHooks, withRefresh } from './refresh.js';

const refreshed = (code) => withRefresh({ code, map: undefined }, true).code;
const REFERENCE = '/// <reference path="a.ts" />\n';

const CHECKS = {
  'has classic JSX': (source) => oxcOptions({}, source).jsx.runtime === 'classic',
  'has automatic JSX under a classic config': (source) =>
    oxcOptions({ jsx: 'react' }, source).jsx.runtime === 'automatic',
  'loses the code that it refers to': (source) =>
    findPitfalls({ source, input: source, options: { lang: 'ts' } }).length > 0,
  'uses hooks': usesReactHooks,
  'accepts updates': (code) => refreshed(code).includes('.accept()'),
  'reaches hot through import.meta': (code) => refreshed(code).includes('import.meta.hot'),
  'reaches hot through module': (code) => refreshed(code).includes('module.hot'),
};

test.for([
  [`import * as React from 'react'`, 'has classic JSX', `import ReactDOM from 'react-dom'`],
  ['/** @jsxImportSource preact */', 'has automatic JSX under a classic config', 'const jsxImportSource = 1'],
  [`${REFERENCE}important()`, 'loses the code that it refers to', `${REFERENCE}export const a = 1`],
  [`import { useState } from 'react'; useState(0)`, 'uses hooks', `import 'react'; user(0)`],
  [`require("react").useRef()`, 'uses hooks', `import 'reactive'; useStore()`],
  ['class A extends React.PureComponent {}', 'accepts updates', 'class A extends ComponentList {}'],
  [
    'export class A extends Component {}',
    'reaches hot through import.meta',
    'exports.A = class extends Component {}',
  ],
  [
    'module.exports = class extends Component {}',
    'reaches hot through module',
    'class A extends Component {}',
  ],
])('%j %s, unlike %j', ([source, check, other]) => {
  expect([CHECKS[check](source), CHECKS[check](other)]).toEqual([true, false]);
});
