import { execFileSync } from 'node:child_process';
import { join, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { emitted } from '../testing/tracing.js';
import { targetsOf } from '#libs/resolve';

const KEYS = '/a /a.js /a/b /* /a* /a/* /*.js /*.min.js /a/*.js /*/b /a+ /(a)/* /*/*'.split(' ');
const ASKED = '/a /a.js /axjs /a/b /a/b.js /a/b.min.js /b /aa /a+ /(a)/b /a/$& /b/b'.split(' ');

function mapsFor(sign) {
  const { target } = fc.letrec((again) => ({
    target: fc.oneof(
      { maxDepth: 3 },
      { weight: 3, arbitrary: fc.constantFrom('./x.js', './y.js', './lib/*', './*/*.js') },
      fc.constantFrom(null, '../out.js', '/root.js', './a/../x.js', 7),
      fc.array(again('target'), { maxLength: 3 }),
      { weight: 3, arbitrary: again('conditions') },
    ),
    conditions: fc.dictionary(
      fc.constantFrom('node', 'import', 'require', 'default', 'own', 'other'),
      again('target'),
      { maxKeys: 3 },
    ),
  }));
  const keys = fc.constantFrom(...KEYS.map((key) => sign + key), sign);
  const map = fc.dictionary(keys, target, { minKeys: 1, maxKeys: 6 });
  return sign === '.' ? fc.oneof({ weight: 5, arbitrary: map }, target) : map;
}

/** `import.meta.resolve` gives Node's answer whether or not a file is there. */
const ASK_NODE = `
  import { readFileSync } from 'node:fs';
  const answers = JSON.parse(readFileSync(0, 'utf8')).map(([specifier, parent]) => {
    try { return import.meta.resolve(specifier, new URL(parent, import.meta.url).href) } catch { return null }
  });
  console.log(JSON.stringify(answers));`;

test.for([
  ['exports', '.', 'p'],
  ['imports', '#i', '#i'],
])('random `%s` give the answers that Node gives', ([field, sign, name]) => {
  const manifests = fc
    .sample(mapsFor(sign), { seed: 20, numRuns: 300 })
    .map((map) => ({ name: 'p', [field]: map }));
  const root = project({
    'ask.mjs': ASK_NODE,
    ...Object.fromEntries(
      manifests.map((fields, index) => [`${index}/package.json`, JSON.stringify(fields)]),
    ),
  });
  const contextCalls = manifests.flatMap((fields, index) =>
    ['', ...ASKED].map((subpath) => ({ fields, index, subpath })),
  );
  const input = JSON.stringify(
    contextCalls.map(({ index, subpath }) => [name + subpath, `./${index}/main.js`]),
  );
  const flags = ['--no-warnings', '--experimental-import-meta-resolve', '--conditions=own'];
  const answers = JSON.parse(execFileSync(process.execPath, [...flags, 'ask.mjs'], { cwd: root, input }));

  const differences = contextCalls.flatMap(({ fields, index, subpath }, at) => {
    const [target] = targetsOf({ fields }, sign + subpath, ['node', 'import', 'own']);
    const ours = target ? join(root, String(index), target) : null;
    const nodes = answers[at] && normalize(fileURLToPath(answers[at]));
    return ours === nodes ? [] : [{ map: JSON.stringify(fields), subpath, ours, nodes }];
  });
  expect(differences.slice(0, 3)).toEqual([]);
  expect(answers.filter(Boolean).length).toBeGreaterThan(answers.length / 5);
});

test.for([
  ['a key that ends in a slash', { './lib/': './dist/' }, 'p/lib/a', 'dist/a.js'],
  ['the first fallback that exists', ['./gone.js', './dist/a.js'], 'p', 'dist/a.js'],
  ['a target with a needless dot', './dist/./a.js', 'p', 'dist/a.js'],
])('%s is accepted, though Node refuses it', async ([, exports, specifier, expected]) => {
  const files = {
    'node_modules/p/package.json': JSON.stringify({ exports }),
    'node_modules/p/dist/a.js': '',
  };
  expect(await emitted({ ...files, 'main.js': `require('${specifier}')` })).toContain(
    `node_modules/p/${expected}`,
  );
});
