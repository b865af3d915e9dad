import { randomUUID } from 'node:crypto';
import { cpSync, mkdirSync, readFileSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Transform } from 'node:stream';
import { project, writeFiles } from '#testing/project';
import { runs } from '#testing/runs';
import { collect } from '#testing/streams';
import fc from 'fast-check';
import { cache, globalize, trace } from 'galvatron';
import concat from 'gulp-concat';
import less from 'gulp-less';
import Keyv from 'keyv';
import Vinyl from 'vinyl';
import { expect, test } from 'vitest';

const STEPS = runs({ quick: 60, full: 250 });
const NAMES = ['a', 'b', 'c', 'd', 'e'];

/** Each name can be met by several files, so that adding or deleting one changes what an import means. */
const scriptPath = fc
  .tuple(fc.constantFrom(...NAMES), fc.constantFrom('.js', '.js', '/index.js'))
  .map(([name, ending]) => `src/${name}${ending}`);
const anyPath = fc.oneof(
  { weight: 4, arbitrary: scriptPath },
  fc.constantFrom('src/data.json', 'src/node_modules/kit/index.js', 'styles/colour.less'),
);
const specifiers = fc.uniqueArray(fc.constantFrom(...NAMES, 'kit', 'data'), { maxLength: 3 });
const digit = fc.nat(9);

const change = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({ kind: fc.constant('write'), path: anyPath, specifiers, esm: fc.boolean(), digit }),
  },
  { weight: 3, arbitrary: fc.record({ kind: fc.constant('disguise'), pick: fc.nat() }) },
  fc.record({ kind: fc.constant('delete'), path: anyPath }),
  fc.record({ kind: fc.constant('rename'), path: scriptPath, to: scriptPath }),
  fc.record({
    kind: fc.constant('kit'),
    main: fc.constantFrom('one.js', 'two.js'),
    browser: fc.boolean(),
    digit,
  }),
  fc.record({ kind: fc.constant('manifest'), module: fc.boolean(), digit }),
);

function textFor({ path, specifiers, esm, digit }) {
  if (path.endsWith('.json')) return `{ "value": ${digit} }`;
  if (path.endsWith('.less')) return `@colour: #00${digit};`;
  const toSrc = path.endsWith('index.js') ? '../' : './';
  // An installed package may not name a file of the project.
  const allowed = specifiers.filter((name) => name === 'kit' || !path.includes('node_modules'));
  const quoted = allowed.map((name) => (name === 'kit' ? "'kit'" : `'${toSrc}${name}'`));
  return esm
    ? `${quoted.map((name) => `import ${name};\n`).join('')}export let value = ${digit} + MARK;`
    : `${quoted.map((name) => `try { require(${name}) } catch (e) {}\n`).join('')}exports.value = ${digit} + MARK;`;
}

const START = {
  '.git/HEAD': '',
  'package.json': '{ "name": "app" }',
  'src/main.js': `${NAMES.map((name) => `try { require('./${name}') } catch (e) {}\n`).join('')}require('kit');`,
  'src/data.json': '{ "value": 0 }',
  ...Object.fromEntries(NAMES.map((name) => [`src/${name}/index.js`, 'exports.value = 0 + MARK;'])),
  'node_modules/kit/package.json': '{ "name": "kit", "version": "1.0.0", "main": "one.js" }',
  ...Object.fromEntries(
    ['one', 'two', 'web'].map((name) => [`node_modules/kit/${name}.js`, `exports.${name} = 0;`]),
  ),
  'styles/main.less': '@import "parts/rule";',
  'styles/parts/rule.less': '@colour: #000; @import (optional) "../colour"; a { color: @colour; top: 0 }',
  'styles/colour.less': '@colour: #001;',
};

/** Makes the change in the folder and in `files`, its model. Every write leaves the same mtime. */
function apply(step, root, files) {
  const write = (path, text) => {
    files[path] = text;
    writeFiles(root, { [path]: text });
    utimesSync(join(root, path), 1000, 1000);
  };
  const { kind, path, to, digit } = step;

  if (kind === 'write') write(path, textFor(step));
  if (kind === 'disguise') {
    const paths = Object.keys(files).filter((name) => /\d/.test(files[name]));
    const picked = paths[step.pick % paths.length];
    write(
      picked,
      files[picked].replace(/\d/, (old) => String((Number(old) + 1) % 10)),
    );
  }
  if (kind === 'delete' && path in files) {
    rmSync(join(root, path));
    delete files[path];
  }
  if (
    kind === 'rename' &&
    path in files &&
    path !== to &&
    path.endsWith('index.js') === to.endsWith('index.js')
  ) {
    mkdirSync(dirname(join(root, to)), { recursive: true });
    renameSync(join(root, path), join(root, to));
    files[to] = files[path];
    delete files[path];
  }
  if (kind === 'kit') {
    const browser = step.browser ? { './one.js': './web.js' } : undefined;
    write(
      'node_modules/kit/package.json',
      JSON.stringify({ name: 'kit', version: `1.0.${digit}`, main: step.main, browser }),
    );
  }
  if (kind === 'manifest') {
    write(
      'package.json',
      JSON.stringify({ name: 'app', version: `${digit}.0.0`, type: step.module ? 'module' : undefined }),
    );
  }
}

const mark = () =>
  new Transform({
    objectMode: true,
    transform(file, _, done) {
      file.contents = Buffer.from(String(file.contents).replace('MARK', JSON.stringify(file.basename)));
      done(null, file);
    },
  });

/** The files, the bundle and the stylesheet, or else the error, with no word of the folder. */
async function build(root, wrap) {
  const source = (name) => {
    const path = join(root, name);
    const sourceMap = { version: 3, file: name, sources: [name], names: [], mappings: '' };
    return [new Vinyl({ cwd: root, base: root, path, contents: readFileSync(path), sourceMap })];
  };
  const describe = (files) =>
    files.map(({ relative, contents, sourceMap }) => [relative, String(contents), sourceMap?.mappings]);
  try {
    const scripts = await collect(
      source('src/main.js'),
      trace(),
      wrap('mark', mark()),
      wrap('globalize', globalize()),
    );
    const records = JSON.stringify(scripts.map(({ trace, imports }) => [trace, imports]));
    return {
      scripts: describe(scripts),
      records: records.replaceAll(JSON.stringify(root).slice(1, -1), ''),
      bundle: describe(await collect(scripts, wrap('concat', concat('all.js')))),
      styles: describe(await collect(source('styles/main.less'), wrap('less', less()))),
    };
  } catch (error) {
    return { error: error.message.replaceAll(root, '') };
  }
}

test.for([
  ['memory', 1, () => ({})],
  ['a folder', 2, () => ({ dir: project() })],
  ['a Keyv', 3, () => ({ store: new Keyv() })],
])(
  `after each of ${STEPS} changes, a build cached in %s equals a clean one`,
  async ([, seed, makeOptions]) => {
    const files = { ...START };
    const root = project(files);
    const id = randomUUID();
    const warnings = [];
    const options = { ...makeOptions(), onWarning: (warning) => warnings.push(warning) };
    let failures = 0;

    for (const [index, step] of fc.sample(change, { seed, numRuns: STEPS }).entries()) {
      apply(step, root, files);
      const cached = await build(root, (name, plugin) => cache(id + name, plugin, options));
      // A new folder shares nothing that trace or the cache remembers.
      const copy = project();
      cpSync(root, copy, { recursive: true });
      expect(cached, `step ${index}: ${JSON.stringify(step)}`).toEqual(
        await build(copy, (_, plugin) => plugin),
      );
      rmSync(copy, { recursive: true });
      if (cached.error) failures++;
    }

    // The comparison means little unless most builds succeed and lean on the cache.
    expect(failures).toBeLessThan(STEPS / 2);
    for (const name of ['mark', 'globalize', 'less']) {
      const { hits, misses } = cache.stats(id + name);
      expect(hits, name).toBeGreaterThan(misses / 2);
    }
    expect(warnings).toEqual([]);
  },
);
