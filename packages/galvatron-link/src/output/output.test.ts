import { join } from 'node:path';
import { styles } from 'galvatron-styles';
import Vinyl from 'vinyl';
import { describe, expect, test } from 'vitest';
import { each, realm } from '#testing/bundle';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { link } from '../index.js';
import { byName, linked } from '../testing/linking.js';

describe('the manifest', () => {
  const FILES = { 'main.js': `import './a.css'; out(1)`, 'a.css': 'a{}' };
  const rename = (name) => each((file) => file.isManifest && (file.basename = name));

  async function manifestsOf(options, ...between) {
    const output = byName(
      await linked(FILES, {
        hash: true,
        between: [styles('app.css', { hash: true }), ...between],
        ...options,
      }),
    );
    expect(Object.keys(output)).toContainEqual(expect.stringMatching(/^main-\w{10}\.js$/));
    const names = Object.keys(output).filter((name) => name.endsWith('.json'));
    return Object.fromEntries(names.map((name) => [name, Object.keys(JSON.parse(output[name]))]));
  }

  test('takes in the one of styles, and has its name unless it is given another', async () => {
    const both = ['app.css', 'main.js'];
    expect(await manifestsOf({})).toEqual({ 'manifest.json': both });
    expect(await manifestsOf({}, rename('css.json'))).toEqual({ 'css.json': both });
    expect(await manifestsOf({ manifest: 'rev/a.json' })).toEqual({ 'rev/a.json': both });
    expect(await manifestsOf({ manifest: 'a.json' }, rename('css.json'))).toEqual({ 'a.json': both });
  });

  test('with false, names have hashes, and the one of styles passes as it is', async () => {
    expect(await manifestsOf({ manifest: false })).toEqual({ 'manifest.json': ['app.css'] });
  });

  test.for(['.json', '.css'])('lists a stylesheet when no %s file of styles arrives', async (ending) => {
    const files = await linked(FILES, { between: [styles('app.css', { hash: true })] });
    const some = files.filter(({ extname }) => extname !== ending && extname !== '.js');
    const manifest = byName(await collect(some, link({ hash: true })))['manifest.json'];
    expect(JSON.parse(manifest)).toEqual({ 'app.css': expect.stringMatching(/^app-\w{10}\.css$/) });
  });

  test('two builds into one folder keep a manifest each', async () => {
    const build = async (name) => {
      const between = [styles(`${name}.css`, { hash: true })];
      const files = { [`${name}.js`]: FILES['main.js'], 'a.css': `.${name}{}` };
      return byName(
        await linked(files, { entry: `${name}.js`, between, hash: true, manifest: `${name}.manifest.json` }),
      );
    };
    const folder = { ...(await build('shop')), ...(await build('admin')) };
    const listed = ['shop', 'admin'].flatMap((name) =>
      Object.values(JSON.parse(folder[`${name}.manifest.json`])),
    );
    expect(Object.keys(folder).sort()).toEqual(
      [...listed, 'admin.manifest.json', 'shop.manifest.json'].sort(),
    );
    expect(listed).toHaveLength(4);
  });

  test("does not take the place of the user's own file", async () => {
    const base = project();
    const own = new Vinyl({ base, path: join(base, 'manifest.json'), contents: Buffer.from('{}') });
    own.trace = { format: 'asset', path: own.path };
    own.namedByStylesheet = true;
    await expect(collect([own], link({ hash: true }))).rejects.toMatchObject({ code: 'OUTPUT_CLASH' });
  });

  test.for([true, '', '../a.json', '/a.json', 'C:\\a.json', 'a/', 'a/..'])('cannot be %j', (manifest) => {
    expect(() => link({ manifest })).toThrow("`manifest` must be a file's path inside the base, or false");
  });
});

describe('an asset whose URL nothing reads', () => {
  const site = (colour) => ({
    'main.js': `import './a.css'\nimport {} from './b.css'; import './old.js'; out(1); out.go = () => import('./lazy.js')`,
    'about.js': `import './a.css'; if (out) import('./b.css'); out(2)`,
    'old.js': `require('./a.css')\nout(0)`,
    'lazy.js': `import './b.css'; export default 1`,
    'a.css': `a{color:${colour}}`,
    'b.css': 'b{}',
  });

  test.for([
    ['esm', 'auto'],
    ['script', 'auto'],
    ['esm', '/static/'],
    ['script', undefined],
  ])('leaves no trace in %s, with the public path %s', async ([format, publicPath]) => {
    const scriptsOf = async (colour) => {
      const between = [styles('app.css', { hash: true })];
      const options = {
        entry: ['main.js', 'about.js'],
        tracing: { publicPath },
        between,
        format,
        hash: true,
      };
      return byName((await linked(site(colour), options)).filter(({ extname }) => extname === '.js'));
    };
    const scripts = await scriptsOf('red');
    expect(await scriptsOf('blue')).toEqual(scripts);
    expect(Object.values(scripts).join()).not.toMatch(/URL|\.css/);
    expect(
      Object.keys(scripts).filter((name) => !/^(?:main|about|lazy|rolldown-runtime)-/.test(name)),
    ).toEqual([]);
  });

  test('still gives its URL where that is read', async () => {
    const main = `import './a.css'; import a from './a.css'; require('./a.css'); out(a, require('./a.css'))`;
    const { log, run } = realm();
    run(byName(await linked({ 'main.js': main, 'a.css': '' }))['main.js']);
    expect(log).toEqual(['a.css', 'a.css']);
  });

  test('is dropped if it is imported by a name that is not used', async () => {
    const files = { 'main.js': `import a from './a.svg'; out(1)`, 'a.svg': '' };
    expect(byName(await linked(files, { tracing: { publicPath: 'auto' } }))['main.js']).not.toContain(
      'a.svg',
    );
  });
});

describe.for([false, true])('with minify: %s', (minify) => {
  test('escapes mean the same in another charset', async () => {
    const main = String.raw`import data from './a.json'; var \u00e9 = { \u00e8: out.length };
      out('\u00e9\xe9\u{1F600}\ud800', ${'`\\u2014${\\u00e9.\\u00e8}`'}, String.raw${'`\\u00e9`'}, /\u00e9/.source,
        Object.keys(\u00e9), String.fromCharCode(233), data)`;
    const [{ contents }] = await linked({ 'main.js': main, 'a.json': '"\\u00e9"' }, { minify });
    const { log, run } = realm();
    run(contents.toString('latin1'));
    expect(log).toEqual(['éé😀\ud800', '—0', '\\u00e9', '\\u00e9', ['è'], 'é', 'é']);
  });

  test.for([
    ['script', false],
    ['script', true],
    ['esm', true],
  ])("a barrel's licence stays once, if its code is used (%s, prune: %s)", async ([format, prune]) => {
    const barrel = (name) => ({
      [`node_modules/${name}/package.json`]: '{ "sideEffects": false }',
      [`node_modules/${name}/index.js`]: `/**\n * @license ${name}\n */\n/* plain */\nexport * from './inner.js';\n//! after ${name}`,
      [`node_modules/${name}/inner.js`]: `/*! inner ${name} */ export { a } from './a.js'; export { b } from './b.js'`,
      [`node_modules/${name}/a.js`]: 'export const a = () => out(1)',
      [`node_modules/${name}/b.js`]: 'export const b = 2',
    });
    const main = `import { a } from 'used'; import { b } from 'idle'; a(); a()`;
    const files = { 'main.js': main, ...barrel('used'), ...barrel('idle') };
    const code = byName(await linked(files, { minify, format, tracing: { prune } }))['main.js'];
    expect(code.match(/(?:@license|after|inner) \w+|plain/g).sort()).toEqual([
      '@license used',
      'after used',
      'inner used',
    ]);
    const { log, run } = realm();
    run(code);
    expect(log).toEqual([1, 1]);
  });
});
