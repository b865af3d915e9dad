import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { trace } from '../index.js';
import { entryAt } from '../testing/tracing.js';

const mapOf = (source, more) => JSON.stringify({ version: 3, sources: [source], mappings: 'AAAA', ...more });

test.for([
  ['a map in the project', 'node_modules', '../../own.map', 'a.ts', 1],
  ['a source behind a link', 'node_modules', 'a.map', 'link.ts', 0],
  ['a source in the project', 'bower_components', 'a.map', '../../.env', 0],
])('a package cannot publish %s', async ([, folder, url, source, count]) => {
  const root = project({
    '.env': 'SECRET',
    'own.map': mapOf('a.ts', { sourcesContent: ['SECRET'] }),
    'main.js': `import 'p'`,
    [`${folder}/p/index.js`]: `1\n//# sourceMappingURL=${url}`,
    [`${folder}/p/a.map`]: mapOf(source),
    [`${folder}/p/link.ts`]: { linkTo: '../../.env' },
  });
  const entry = entryAt(root, 'main.js');
  entry.sourceMap = { version: 3, sources: ['main.js'], names: [], mappings: '' };
  const warnings = [];
  const files = await collect([entry], trace({ onWarning: ({ reason }) => warnings.push(reason) }));
  expect(JSON.stringify(files.map(({ sourceMap }) => sourceMap))).not.toContain('SECRET');
  expect(warnings).toEqual(Array(count).fill(expect.stringMatching(/package .*p names .*own\.map/)));
});
