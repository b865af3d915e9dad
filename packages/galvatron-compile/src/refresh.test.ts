import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { compile } from './index.js';
import { built } from './testing/projects.js';

const VIEW = '/** @jsx h */ const h = (tag) => tag; function View() { return <p />; } out(View());\n';
const HOOK = 'export function useOne() { return useState(1); }';

async function prepared(name, source, options) {
  const files = { 'main.js': `import './${name}'`, [name]: source, 'node_modules/react/index.js': '' };
  const { compiled, run } = await built(project(files), 'main.js', {
    hot: true,
    transform: compile({ refresh: true }),
    ...options,
  });
  return { code: String(compiled.at(-2).contents), log: run() };
}

test.for([
  ['an ES module', `${VIEW}export default View;`, 'import.meta.hot.refresh.accept()'],
  ['CommonJS', `${VIEW}module.exports = View;`, 'module.hot.refresh.accept()'],
  ['a plain script', VIEW, 'function $RefreshReg$'],
])('a component in %s is prepared, and runs with no client', async ([, source, added]) => {
  expect(await prepared('view.jsx', source)).toEqual({ code: expect.stringContaining(added), log: ['p'] });
});

test.for(['hook.js', 'hook.ts'])('the hook in %s is prepared, but accepts no update', async (name) => {
  const { code } = await prepared(name, `import { useState } from 'react'; ${HOOK}`);
  expect([code.includes('refresh.signature'), code.includes('accept')]).toEqual([true, false]);
});

test.for([
  ['a build without `hot`', 'view.jsx', VIEW, { hot: false }],
  ['an installed package', 'node_modules/a/view.jsx', VIEW],
  ['a script that does not use React', 'hook.js', HOOK],
  ['a script that calls no hook', 'a.js', "import 'react'; export function User() { return user(); }"],
])('%s is left alone', async ([, name, source, options]) => {
  expect((await prepared(name, source, options)).code).not.toMatch(/refresh/i);
});
