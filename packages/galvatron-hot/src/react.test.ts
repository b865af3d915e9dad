import { expect, test } from 'vitest';
import { installed, openSite } from './testing/sites.js';

const TEXT = 'document.getElementById("root").textContent';
const MAIN = `import { createRoot } from 'react-dom/client'; import App from './App';
  createRoot(document.getElementById('root')).render(<App />);`;

const openApp = (context, files) =>
  openSite(
    context,
    { ...installed('react', 'react-dom'), 'main.jsx': MAIN, ...files },
    { entries: 'main.jsx' },
  );

test('a component keeps its state until its hooks change, or those of a hook that it uses', async (context) => {
  const app = (label, more = '') => `import { useState } from 'react'; import { useCount } from './count.js';
    export default function App() { const [n, add] = useCount(); ${more}
      return <button onClick={add}>${label} {n as number}</button>; }`;
  const count = (step, more = '') => `import { useState } from 'react';
    export function useCount() { const [n, set] = useState(0); ${more} return [n, () => set(n + ${step})]; }`;
  const { edit, shows, read, loads, errors } = await openApp(context, {
    'App.tsx': app('one'),
    'count.js': count(1),
  });
  const click = async (expected) => {
    await read('document.querySelector("button").click()');
    await shows(TEXT).toBe(expected);
  };
  await shows(TEXT).toBe('one 0');
  await click('one 1');
  await edit({ 'App.tsx': app('two'), 'count.js': count(10) });
  await shows(TEXT).toBe('two 1');
  await click('two 11');
  await edit({ 'App.tsx': app('two', 'useState(0);') });
  await shows(TEXT).toBe('two 0');
  await click('two 10');
  await edit({ 'count.js': count(10, 'useState(1);') });
  await shows(TEXT).toBe('two 0');
  expect([loads(), errors]).toEqual([1, []]);
});

test('memo, classes, CommonJS and lazy components are replaced, and a changed constant reaches its importer', async (context) => {
  const files = (word) => ({
    'Memo.jsx': `import { memo } from 'react'; export default memo(() => <i>${word}</i>); export const SAME = 1;`,
    'Class.jsx': `import { Component } from 'react'; export class Old extends Component { render() { return <i>${word}</i>; } }`,
    'Common.jsx': `const React = require('react'); function Common() { return <i>${word}</i>; }\nmodule.exports = Common;`,
    'Lazy.jsx': `export default function Lazy() { return <i>${word}</i>; }`,
  });
  const mixed = (word) => `export const word = '${word}'; export function Mixed() { return null; }`;
  const { edit, shows, loads, log } = await openApp(context, {
    'App.jsx': `import { lazy } from 'react'; import Memo from './Memo'; import { Old } from './Class';
      import Common from './Common'; import { word } from './Mixed';
      const Lazy = lazy(() => import('./Lazy')); const copy = word; out('App');
      export default function App() { return <><Memo /><Old /><Common /><Lazy />{copy}</>; }`,
    'Mixed.jsx': mixed('x'),
    ...files('a'),
  });
  await shows(TEXT).toBe('aaaax');
  await edit(files('b'));
  await shows(TEXT).toBe('bbbbx');
  expect(await log()).toEqual(['App']);
  await edit({ 'Mixed.jsx': mixed('y') });
  await shows(TEXT).toBe('bbbby');
  expect(loads()).toBe(1);
});

test('an error in a component shows, and the component is back when it is mended', async (context) => {
  const app = (body) => `export default function App() { ${body}; }`;
  const { edit, shows, overlay, loads } = await openApp(context, { 'App.jsx': app('return <p>one</p>') });
  await shows(TEXT).toBe('one');
  await edit({ 'App.jsx': app('return <p>{missing}</p>') });
  await expect.poll(overlay, { timeout: 20_000 }).toContain('missing is not defined');
  await edit({ 'App.jsx': app('return <p>two</p>') });
  await shows(TEXT).toBe('two');
  expect([await overlay(), loads()]).toEqual([null, 1]);
});

test('without React, an edit to a component reloads the page', async (context) => {
  const app = (word) => `/** @jsxImportSource preact */ import { useState } from 'preact/hooks';
    export default function App() { return <p>{useState('${word}')[0]}</p>; }`;
  const main =
    "import { h, render } from 'preact'; import App from './App'; render(h(App), document.getElementById('root'));";
  const { edit, shows, errors } = await openSite(context, {
    ...installed('preact'),
    'main.js': main,
    'App.jsx': app('one'),
  });
  await shows(TEXT).toBe('one');
  await edit({ 'App.jsx': app('two') });
  await shows(TEXT).toBe('two');
  expect(errors).toEqual([]);
});
