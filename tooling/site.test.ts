import { execFile, spawn } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { openUrl } from '#testing/browser';
import { install, pack } from '#testing/pack';
import { freePort } from '#testing/ports';

const example = join(import.meta.dirname, '../examples/site');
const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'galvatron-site-')));
const sites = { stock: join(scratch, 'stock'), 5: join(scratch, 'gulp-5'), 4: join(scratch, 'gulp-4') };
const gulpProgram = 'node_modules/gulp/bin/gulp.js';
const read = (...path) => fs.readFileSync(join(...path), 'utf8');
let expected;

/** Preloaded into gulp. The debugger knows every script that ran, whether it was required or imported. */
const listScripts = `
  process.on('exit', () => {
    const session = new (require('node:inspector').Session)();
    const urls = [];
    session.connect();
    session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url));
    session.post('Debugger.enable');
    require('node:fs').writeFileSync('scripts.txt', urls.join('\\n'));
  });
`;

async function setUp(site, { devDependencies, overrides } = {}) {
  const filter = (path) => !['node_modules', 'dist', 'package-lock.json'].includes(basename(path));
  fs.cpSync(example, site, { recursive: true, filter });
  const manifest = JSON.parse(read(site, 'package.json'));
  Object.assign(manifest.devDependencies, devDependencies);
  fs.writeFileSync(join(site, 'package.json'), JSON.stringify({ ...manifest, overrides }));
  fs.writeFileSync(join(site, 'list-scripts.cjs'), listScripts);
  await install(site);
}

function gulp(cwd, ...args) {
  return promisify(execFile)(process.execPath, ['-r', './list-scripts.cjs', gulpProgram, ...args], { cwd });
}

/** The output of a production build. Latin-1 keeps every byte and still gives a readable difference. */
async function build(site, ...args) {
  await gulp(site, 'build', '--production', ...args);
  const dist = join(site, 'dist');
  const files = fs
    .readdirSync(dist, { recursive: true })
    .filter((name) => fs.statSync(join(dist, name)).isFile());
  return Object.fromEntries(
    files.map((name) => [name.replaceAll('\\', '/'), fs.readFileSync(join(dist, name), 'latin1')]),
  );
}

/** The real names of the packages that the last run loaded in the places of those we replace. */
function loadedPackages(site) {
  const folders = read(site, 'scripts.txt').match(
    /^file:.*\/node_modules\/(vinyl|vinyl-fs|gulp-if|resolve-options)\//gm,
  );
  const names = folders.map((folder) => JSON.parse(fs.readFileSync(new URL('package.json', folder))).name);
  return [...new Set(names)].sort();
}

function edit(site, name, change) {
  const before = read(site, name);
  fs.writeFileSync(join(site, name), change(before));
  onTestFinished(() => fs.writeFileSync(join(site, name), before));
}

beforeAll(async () => {
  const packing = pack(['core', 'vinyl', 'vinyl-fs', 'resolve-options', 'gulp-if'], scratch);
  // The first install fills npm's cache for the other two.
  const [tarballs] = await Promise.all([packing, setUp(sites.stock)]);
  const overrides = {
    '@galvatron/core': tarballs['@galvatron/core'],
    vinyl: tarballs['@galvatron/vinyl'],
    'vinyl-fs': tarballs['@galvatron/vinyl-fs'],
    'resolve-options': tarballs['@galvatron/resolve-options'],
  };
  // npm refuses to override a direct dependency.
  const direct = { 'gulp-if': tarballs['@galvatron/gulp-if'] };
  [expected] = await Promise.all([
    build(sites.stock),
    setUp(sites[5], { overrides, devDependencies: direct }),
    setUp(sites[4], { overrides, devDependencies: { ...direct, gulp: '^4.0.2' } }),
  ]);
}, 900_000);

afterAll(() => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));

test('stock gulp 5 builds the whole site, with none of our packages', () => {
  expect(loadedPackages(sites.stock)).toEqual(['gulp-if', 'resolve-options', 'vinyl', 'vinyl-fs']);
  expect(Object.keys(expected).sort()).toEqual([
    'fonts/pacifico-latin-400-normal.woff2',
    'images/cup.svg',
    'images/sunrise.png',
    'index.html',
    'scripts/app.js',
    'scripts/site.js',
    'scripts/site.js.map',
    'styles/site.css',
    'styles/site.css.map',
  ]);
  expect(expected['images/sunrise.png']).toBe(
    fs.readFileSync(join(example, 'src/images/sunrise.png'), 'latin1'),
  );
  expect(expected['images/cup.svg'] + expected['index.html']).not.toContain('<!--');
  expect(expected['styles/site.css']).toContain(';-webkit-user-select:none;');
  expect(expected['scripts/app.js']).not.toContain('describeOrder');
  expect(JSON.parse(expected['scripts/site.js.map']).sources).toEqual(['site.js', 'menu.js', 'boot.js']);
});

describe.each([5, 4])('with our packages swapped in, gulp %i', { timeout: 180_000 }, (major) => {
  const site = sites[major];

  test('loads them, and writes the same bytes as stock gulp 5', async () => {
    expect(parseInt(JSON.parse(read(site, 'node_modules/gulp/package.json')).version)).toBe(major);
    expect(await build(site)).toEqual(expected);
    expect(loadedPackages(site)).toEqual(['@galvatron/gulp-if', '@galvatron/vinyl', '@galvatron/vinyl-fs']);
  });

  test('serves a working page that reloads after an edit, even one that follows an error', async (context) => {
    const env = { ...process.env, PORT: await freePort() };
    const server = spawn(process.execPath, [gulpProgram], { cwd: site, env });
    onTestFinished(() => void server.kill());
    let log = '';
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (text) => (log += stripVTControlCharacters(String(text))));
    }
    const logged = (text) => vi.waitFor(() => expect(log).toContain(text), 120_000);
    await logged("Finished 'default'");

    const { page } = await openUrl(context, `http://127.0.0.1:${env.PORT}`);
    await page.getByText('Thé vert').click();
    expect(await page.textContent('#order')).toBe('Your order: Thé vert');
    await page.waitForFunction('window.___browserSync___?.socket?.connected');

    const theme = read(site, 'src/styles/theme.less');
    edit(site, 'src/styles/theme.less', () => '');
    await logged('@gap is undefined');
    fs.writeFileSync(join(site, 'src/styles/theme.less'), theme.replace(/#\w+/, 'blue'));
    await page.waitForFunction("getComputedStyle(document.querySelector('h1')).color === 'rgb(0, 0, 255)'");
  });
});

describe('with our packages swapped in, the build', { timeout: 180_000 }, () => {
  const site = sites[5];

  test('needs no `encoding: false`, and then leaves unchanged images alone', async () => {
    edit(site, 'gulpfile.mjs', (text) => text.replaceAll(', { encoding: false }', ''));
    expect(read(site, 'gulpfile.mjs')).not.toContain('encoding: false');
    expect(await build(site)).toEqual(expected);

    const lastWrite = () => fs.statSync(join(site, 'dist/images/sunrise.png')).ctimeMs;
    const before = lastWrite();
    await gulp(site, 'images');
    expect(lastWrite()).toBe(before);
  });

  test('fails on a lint error', async () => {
    edit(site, 'src/scripts/boot.js', (text) => `${text}missing();\n`);
    await expect(gulp(site, 'build')).rejects.toMatchObject({
      code: 1,
      stdout: expect.stringContaining("'missing' is not defined"),
    });
  });
});
