import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { runs } from '#testing/runs';
import { byName, linked } from '../testing/linking.js';

const OLD = ['a.cjs', 'b.cjs', 'c.cjs'];
const MODULES = ['home.mjs', 'about.mjs', 'lazy.mjs', 'x.mjs', 'y.mjs', 'z.mjs'];
const OPTIONS = { entry: ['home.mjs', 'about.mjs'], format: 'esm', output: ({ basename }) => basename };

const FORMS = [
  (from) => `import '${from}';`,
  (from, name) => `import { value as ${name} } from '${from}'; console.log(${name});`,
  (from, name) => `import ${name} from '${from}'; console.log(${name}.value);`,
  (from, name) => `import * as ${name} from '${from}'; console.log(${name}.value);`,
];

const logOf = (root, name) => execFileSync(process.execPath, [name], { cwd: root, encoding: 'utf8' });

test('pages and a lazy module that share CommonJS get its values, in the order of Node', async () => {
  const importsOf = (index) =>
    fc.shuffledSubarray([...OLD, ...MODULES.slice(Math.max(3, index + 1))], { minLength: 2 });
  const forms = fc.array(fc.constantFrom(...FORMS), { minLength: 7, maxLength: 7 });
  const sites = fc.tuple(forms, ...MODULES.map((_, index) => importsOf(index)));
  for (const [chosen, ...imports] of fc.sample(sites, {
    seed: 2016,
    numRuns: runs({ quick: 5, full: 40 }),
  })) {
    const files = {
      'a.cjs': `console.log('a'); exports.value = 1`,
      'b.cjs': `console.log('b'); exports.value = require('./c.cjs').value + 1`,
      'c.cjs': `console.log('c'); exports.__esModule = true; exports.default = { value: 0 }; exports.value = 3`,
    };
    MODULES.forEach((name, index) => {
      const lines = imports[index].map((other, place) =>
        chosen[(index + place) % 7](`./${other}`, `_${place}`),
      );
      files[name] =
        `${lines.join('')} console.log('${name}'); export const value = ${index}; export default { value }`;
    });
    files['home.mjs'] += `; import('./lazy.mjs')`;
    const [sources, output] = [project(files), project(byName(await linked(files, OPTIONS)))];
    for (const page of OPTIONS.entry)
      expect(logOf(output, page), JSON.stringify(files)).toBe(logOf(sources, page));
  }
});

test('many importers of one CommonJS module do not each call it', async () => {
  const callsWith = async (count) => {
    const parts = Array.from({ length: count }, (_, index) => `part${index}.mjs`);
    const files = {
      'kit.cjs': `module.exports = require('./inner.cjs')`,
      'inner.cjs': 'exports.show = console.log',
      'home.mjs': parts.map((name) => `import './${name}';`).join(''),
      'about.mjs': `import './kit.cjs'`,
      ...Object.fromEntries(parts.map((name) => [name, `import { show } from './kit.cjs'; show('${name}')`])),
    };
    return Object.values(byName(await linked(files, OPTIONS)))
      .join('')
      .match(/require_kit\(/g).length;
  };
  expect(await callsWith(20)).toBe(await callsWith(2));
});
