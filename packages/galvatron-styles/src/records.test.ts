import { join } from 'node:path';
import { concat } from 'galvatron-concat';
import { globalize } from 'galvatron-globalize';
import { link } from 'galvatron-link';
import { trace } from 'galvatron-trace';
import { describe, expect, test } from 'vitest';
import { Outputs } from '#libs/outputs';
import { each, entriesIn } from '#testing/bundle';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { styles } from './index.js';

const SITE = {
  'a.js': `import('./lazy.js'); import './shared.js'; import './a.css'; import logo from './logo.png'; out(logo)`,
  'b.js': `import './shared.js'; import print from './print.css?url'; out(print)`,
  'shared.js': `import './shared.css'; out('shared')`,
  'lazy.js': `import './lazy.css'; out('lazy')`,
  'a.css': 'a { background: url(dot.png) }',
  'shared.css': 'b { top: 0 }',
  'lazy.css': 'i { top: 0 }',
  'print.css': 'p { top: 0 }',
  'logo.png': 'logo',
  'dot.png': 'dot',
};

async function build(stages, entries = ['a.js', 'b.js']) {
  const root = project(SITE);
  const outputs = new Outputs(await collect(entriesIn(root, entries), trace(), ...stages));
  return { root, outputs, needsOf: (entry) => outputs.needsOf(join(root, entry)) };
}

describe.for([
  ['concat', 'script', () => [globalize(), concat()]],
  ['concat', 'esm', () => [globalize({ format: 'esm' }), concat()]],
  ['link', 'script', () => [link()]],
  ['link', 'esm', () => [link({ format: 'esm' })]],
])('through %s as %s,', ([, format, finish]) => {
  test('every page links the joined sheet', async () => {
    const { needsOf, outputs } = await build([styles('css/app.css'), ...finish()]);
    expect(needsOf('a.js')).toMatchObject({ format, file: 'a.js', sheets: ['css/app.css'] });
    expect(needsOf('b.js').sheets).toEqual(['css/app.css']);
    expect(outputs.fileAt('a.js').output.assets).toEqual(['logo.png']);
    expect(outputs.fileAt('css/app.css').output).toMatchObject({ format: 'css', assets: ['dot.png'] });
  });

  test.for([
    ['with', () => [styles()]],
    ['without', () => []],
  ])('a page links the separate sheets that it reaches, the lazy ones last, %s styles', async ([, stage]) => {
    const { needsOf } = await build([...stage(), ...finish()]);
    expect(needsOf('a.js').sheets).toEqual(['shared.css', 'a.css', 'lazy.css']);
    expect(needsOf('b.js').sheets).toEqual(['shared.css']);
  });

  test('a sheet that a plugin renames is still found', async () => {
    const rename = each((file) => file.extname === '.css' && (file.stem += '.min'));
    const { needsOf } = await build([styles('app.css'), rename, ...finish()]);
    expect(needsOf('a.js').sheets).toEqual(['app.min.css']);
  });
});

test.for([true, false])('link names its chunks and hashed files, when hash in styles is %s', async (hash) => {
  const { root, needsOf, outputs } = await build([
    styles('app.css', { hash }),
    link({ format: 'esm', hash: true }),
  ]);
  const { file, imports, sheets } = needsOf('a.js');
  const { dynamicImports, assets } = outputs.fileAt(file).output;
  expect(sheets).toEqual([expect.stringMatching(/^app-\w{10}\.css$/)]);
  expect(assets).toEqual([expect.stringMatching(/^logo-\w{10}\.png$/)]);
  expect(imports.map((name) => outputs.fileAt(name).contents).join()).toContain('"shared"');
  expect(dynamicImports.map((name) => outputs.fileAt(name).output.lazyModule)).toEqual([
    join(root, 'lazy.js'),
  ]);
});

test('a page needs each bundle that holds one of its modules', async () => {
  const name = ({ trace, relative }) => (trace.entry || relative === 'lazy.js' ? relative : 'common.js');
  const { needsOf } = await build([globalize(), concat(name)]);
  expect(needsOf('a.js').imports).toEqual(['common.js', 'lazy.js']);
  expect(needsOf('b.js').imports).toEqual(['common.js']);
});

test('an entry that is a stylesheet is found where it went', async () => {
  const { needsOf } = await build([styles('app.css'), link()], ['b.js', 'a.css']);
  expect(needsOf('a.css')).toEqual({ format: 'css', file: 'app.css', imports: [], sheets: [] });
});
