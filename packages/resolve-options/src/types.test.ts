import { join } from 'node:path';
import { project } from '#testing/project';
import { root } from '#testing/workspace';
import { expect, test } from 'vitest';
import { typeProblems, USAGE } from './testing/typed-usage.js';

test('results are typed from the config', () => {
  const folder = project({ 'a.mts': `import createResolver from 'resolve-options';${USAGE}` });
  const paths = {
    'resolve-options': [join(import.meta.dirname, 'index.ts')],
    '@galvatron/core': [join(root, 'packages/core/src/index.ts')],
    '#contracts': [join(root, 'packages/core/src/contracts.ts')],
    '#libs/*': [join(root, 'libs/*/src/index.ts')],
  };
  expect(typeProblems([join(folder, 'a.mts')], { paths })).toBe('');
});
