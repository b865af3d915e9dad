import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runNode } from '../../testing/processes.js';
import { bundlesMixedModules, testExamples } from '../testing/examples.js';
import { REPOSITORY } from '../testing/markdown.js';

testExamples('README.md', { Galvatron: bundlesMixedModules });

test('the example behind `npm start` builds and runs', async () => {
  expect(await runNode(join(REPOSITORY, 'examples/mixed'), 'start.js')).toContain(
    'One bundle runs amd, cjs, esm and an npm package.',
  );
});
