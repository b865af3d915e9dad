import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { readPage, REPOSITORY, scriptsIn } from './testing/markdown.js';

const namesIn = (folder) => readdirSync(join(REPOSITORY, folder));

test('every page with a script block has a test, named after the page or its package', () => {
  const pages = [
    ...['.', 'docs'].flatMap((folder) =>
      namesIn(folder)
        .filter((name) => name.endsWith('.md'))
        .map((name) => [`${folder}/${name}`, basename(name, '.md').toLowerCase()]),
    ),
    ...namesIn('packages').map((folder) => [`packages/${folder}/README.md`, folder]),
  ];
  const needed = pages
    .filter(([page]) => existsSync(join(REPOSITORY, page)))
    .filter(([page]) => Object.keys(scriptsIn(readPage(page))).length > 0)
    .map(([, name]) => `${name}.test.ts`);
  expect(needed).toContain('recipes.test.ts');
  expect(needed.filter((name) => !existsSync(join(import.meta.dirname, 'pages', name)))).toEqual([]);
});

test('script blocks are found under their heading, however they are fenced', () => {
  const lines = ['# A', '```sh', '# no heading', '```', '```js', 'one', '```', '## B'];
  const nested = [
    '- item',
    '  ```ts title',
    '  two',
    '  ```',
    '````jsx',
    '```',
    '````',
    '```json',
    '{}',
    '```',
  ];
  expect(scriptsIn([...lines, ...nested].join('\n'))).toEqual({ A: ['one\n'], B: ['  two\n', '```\n'] });
});
