import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { Outputs } from './index.js';

const base = resolve('/p');

/** A file that has had each of these names in turn. */
function file(names, output) {
  const history = names.split(' ').map((name) => join(base, name));
  const record = output && { output: { format: 'esm', entries: [], imports: [], sheets: [], ...output } };
  return { cwd: base, base, history, path: history.at(-1), relative: names.split(' ').at(-1), ...record };
}

test('a page needs every bundle below its own, dependencies first, also in a circle', () => {
  const outputs = new Outputs([
    file('main.js', { entries: ['/main.ts'], imports: ['a.js', 'b.js'], sheets: ['main.css'] }),
    file('a.js', { imports: ['b.js', 'main.js'] }),
    file('b.js', { imports: ['a.js'] }),
  ]);
  expect(outputs.needsOf('/main.ts')).toEqual({
    format: 'esm',
    file: 'main.js',
    imports: ['b.js', 'a.js'],
    sheets: ['main.css'],
  });
  expect(outputs.needsOf('/other.ts')).toBeUndefined();
});

test('renamed files are found, and their source maps are not taken for them', () => {
  const record = { entries: ['/main.ts'], imports: ['vendor.js'], sheets: ['app.css'] };
  const outputs = new Outputs([
    file('main.js main-1.js', record),
    file('main.js main-1.js main-1.js.map', record),
    file('vendor.js js/vendor-2.js', {}),
    file('app.css app-3.css'),
    file('app.css app-3.css app-3.css.map'),
  ]);
  expect(outputs.needsOf('/main.ts')).toMatchObject({
    file: 'main-1.js',
    imports: ['js/vendor-2.js'],
    sheets: ['app-3.css'],
  });
});
