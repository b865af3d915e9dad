import { describe, expect, test } from 'vitest';
import { STAGES } from '#testing/bundle';
import { through } from '../testing/bundling.js';

describe.for(STAGES.slice(0, 2))('through %s', (stage) => {
  const { outputOf } = through(stage);
  const CONFIG = `config({ paths: { a: 'lib/a', b: 'other/b' } })`;

  test.for([
    `var load = require.${CONFIG}; load(['b'], out)`,
    `requirejs.${CONFIG}(['b'], out)`,
    `var load; load = require.${CONFIG}; load(['b'], out); (function (load) { load(['absent']) })(String)`,
  ])('%s loads its list', async (main) => {
    expect(await outputOf({ 'main.js': main, 'other/b.js': 'define(() => 5)' })).toEqual([5]);
  });

  test("a relative id starts from the module's id, and then goes through paths", async () => {
    const files = {
      'main.js': `require.${CONFIG}; require(['a'], out)`,
      'lib/a.js': `define(['./b', './c', './d'], (...all) => all)`,
      'lib/b.js': `define(() => 'beside')`,
      'lib/c.js': `define(() => 'beside')`,
      'lib/d.js': `define(() => 'only beside')`,
      'other/b.js': `define(() => 'paths')`,
      'c.js': `define(() => 'baseUrl')`,
    };
    expect(await outputOf(files)).toEqual([['paths', 'baseUrl', 'only beside']]);
  });

  test('a package that the configuration does not know keeps its own neighbours', async () => {
    const files = {
      'main.js': `require.${CONFIG}; require(['p'], out)`,
      'node_modules/p/index.js': `define(['./c'], (c) => c)`,
      'node_modules/p/c.js': `define(() => 'own')`,
      'c.js': `define(() => 'baseUrl')`,
    };
    expect(await outputOf(files)).toEqual(['own']);
  });
});
