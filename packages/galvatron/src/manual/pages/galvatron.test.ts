import { expect, test } from 'vitest';
import { logOf, succeed } from '../../testing/command.js';
import { projectWith } from '../../testing/installed.js';
import { bundlesMixedModules, MIXED_MODULES, testExamples } from '../testing/examples.js';
import { readPage } from '../testing/markdown.js';

const PAGE = 'packages/galvatron/README.md';

testExamples(PAGE, { galvatron: bundlesMixedModules });

test('the commands of the page run', async () => {
  const root = projectWith(['underscore'], MIXED_MODULES);
  for (const [, args] of readPage(PAGE).matchAll(/^npx galvatron ([^#\n]*\w)/gm)) await succeed(root, args);
  expect(logOf(root, 'dist/app.js')).toEqual([[1, 2]]);
});

test('the page has every flag that --help has', async () => {
  const flags = (await succeed(projectWith([]), '--help')).match(/--\w[\w-]*/g);
  expect(flags.filter((flag) => !readPage(PAGE).includes(`\`${flag}`))).toEqual([]);
});
