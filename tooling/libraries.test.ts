import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestIn, root } from '#testing/workspace';
import { expect, test } from 'vitest';

const names = readdirSync(join(root, 'libs'));
const filesOf = (name) =>
  readdirSync(join(root, 'libs', name, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'));

function importedBy(name) {
  const sources = filesOf(name).filter((file) => !file.endsWith('.test.ts'));
  const text = sources.map((file) => readFileSync(join(root, 'libs', name, 'src', file), 'utf8')).join('');
  return Array.from(text.matchAll(/from '#libs\/([\w-]+)'/g), ([, other]) => other);
}

test.for(names)('the library %s is private, and has a README and tests', (name) => {
  expect(manifestIn(root, 'libs', name).private).toBe(true);
  expect(existsSync(join(root, 'libs', name, 'README.md'))).toBe(true);
  expect(filesOf(name)).toContainEqual(expect.stringMatching(/\.test\.ts$/));
});

test.for(names)('the library %s does not lead back to itself, even through types', (name) => {
  const reached = new Set(importedBy(name));
  for (const other of reached) importedBy(other).forEach((next) => reached.add(next));
  expect(reached).not.toContain(name);
});
