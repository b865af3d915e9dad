import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../project.js';
import { realm } from '../bundle.js';

const require = createRequire(import.meta.url);

const LIBRARY = {
  'main.js': `export * from './count'; export * from './old'; export { sep } from 'path'; export default 'main'`,
  'count.js': 'export let count = 0; export function bump() { count++ }',
  'old.js': 'exports.old = true',
};

/** Runs an ES module in Node, beside the bundle, and gives what it prints. */
function consume(files, code) {
  const root = project({
    ...files,
    'consumer.mjs': `const show = (...values) => console.log(JSON.stringify(values));\n${code}`,
  });
  return JSON.parse(execFileSync(process.execPath, [join(root, 'consumer.mjs')], { encoding: 'utf8' }));
}

export function testLibrary({ stage, bundle }) {
  test('one UMD bundle works through a script tag, require and RequireJS', async () => {
    const code = await bundle(LIBRARY, { name: 'acme.lib', external: ['path'] });
    const use = (library) => (library.bump(), [library.count, library.old, library.sep, library.default]);
    const expected = [1, true, require('node:path').sep, 'main'];
    const root = project({ 'lib.js': code });

    expect(use(realm({ require }).run(`var acme = { other: 1 }; ${code}; acme.other && acme.lib`))).toEqual(
      expected,
    );
    expect(use(require(join(root, 'lib.js')))).toEqual(expected);
    const loader = require('requirejs').config({ context: root, baseUrl: root, nodeRequire: require });
    expect(use(await new Promise((resolve, reject) => loader(['lib'], resolve, reject)))).toEqual(expected);
  });

  test('with no name, a CommonJS host gets the entry’s exports and a page gets no global', async () => {
    const code = await bundle({ 'main.js': 'module.exports = () => require.main === module' });
    expect(require(join(project({ 'lib.cjs': code }), 'lib.cjs'))()).toBe(false);
    const { run, context } = realm();
    run(code);
    expect(Object.keys(context)).toEqual(stage === 'globalize' ? ['out', '__galvatron_v1'] : ['out']);
  });

  test('format esm gives live named imports, and imports its externals', async () => {
    const files = { 'lib.mjs': await bundle(LIBRARY, { format: 'esm', platform: 'node' }) };
    const code = `import main, { count, bump, old, sep } from './lib.mjs'; bump(); show(main, count, old, sep.length)`;
    expect(consume(files, code)).toEqual(['main', 1, true, 1]);
  });

  test('format esm gives a CommonJS entry named exports, through its re-exports too', async () => {
    const library = {
      'main.js': `if (process.env.NODE_ENV === 'development') { module.exports = require('./dev') } else { module.exports = require('./prod') }`,
      'dev.js': `exports.a = 1; exports['b c'] = new (require('events'))().listenerCount('x'); exports.class = 3`,
    };
    const files = { 'lib.mjs': await bundle(library, { format: 'esm', platform: 'node' }) };
    expect(
      consume(files, `import all, { a, 'b c' as b, class as c } from './lib.mjs'; show(all.a, a, b, c)`),
    ).toEqual([1, 1, 0, 3]);
  });

  test('format esm waits for top-level await, and passes on its failure', async () => {
    const library = (last) =>
      bundle(
        {
          'main.js': `export { a } from './a'`,
          'a.js': `export const a = await new Promise((done) => setTimeout(done, 1, 5)); ${last}`,
        },
        { format: 'esm' },
      );
    const files = { 'good.mjs': await library(''), 'bad.mjs': await library(`throw 'failed'`) };
    expect(
      consume(files, `import { a } from './good.mjs'; show(a, await import('./bad.mjs').catch(String))`),
    ).toEqual([5, 'failed']);
  });
}
