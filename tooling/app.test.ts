import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openPage, openUrl } from '#testing/browser';
import { environment, run } from '#testing/commands';
import { project } from '#testing/project';
import { freePort } from '#testing/ports';

const example = join(import.meta.dirname, '../examples/app');
const GULP = 'node_modules/gulp/bin/gulp.js';
const NESTED_PAGE = 'games/five-dice.html';
const patience = { timeout: 30_000 };
const read = (...path) => fs.readFileSync(join(...path), 'utf8');

/** A copy that a test may edit. */
function copyOfExample() {
  const root = project({ node_modules: { linkTo: join(example, 'node_modules') } });
  for (const name of ['gulpfile.js', 'package.json', 'tsconfig.json', 'src'])
    fs.cpSync(join(example, name), join(root, name), { recursive: true });
  return root;
}

/** Saves as an editor does, so that no build sees half a file. */
function edit(root, name, from, to) {
  expect(read(root, name)).toContain(from);
  fs.writeFileSync(join(root, 'saving'), read(root, name).replace(from, to));
  fs.renameSync(join(root, 'saving'), join(root, name));
}

/** Loads the page, and gathers its requests and all that goes wrong from the first request on. */
async function visit(page, url) {
  const [requests, problems] = [[], []];
  page.on('request', (request) => requests.push(request.url()));
  page.on('response', (reply) => reply.status() >= 400 && problems.push(`${reply.status()} ${reply.url()}`));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  await page.goto(url);
  return { requests, problems };
}

const styleOf = (page, selector, name) =>
  page.$eval(selector, (element, name) => getComputedStyle(element).getPropertyValue(name), name);

const shows = (page, label, text) =>
  expect.poll(() => page.getByLabel(label).textContent(), patience).toBe(text);

async function usePage(page, { requests, problems }) {
  // The worker gives these numbers.
  await shows(page, 'Ways to roll', '7,776');
  await shows(page, 'Its chance', '10.0%');

  // Bootstrap, the CSS module and the plugin's sheet.
  expect(await styleOf(page, '.btn', 'background-color')).toBe('rgb(13, 110, 253)');
  expect(await styleOf(page, '.fa-dice', 'font-size')).toBe('24px');
  expect(await styleOf(page, '.irs-handle', 'position')).toBe('absolute');

  // The icon font, an image that a script imports, and one that a sheet names.
  await page.waitForFunction(() => [...document.fonts].some(({ status }) => status === 'loaded'));
  await page.getByAltText('A die').evaluate((image) => image.decode());
  expect(requests).toContainEqual(expect.stringMatching(/\/images\/dots[^/]*\.svg$/));

  // The plugin does not report a change that comes while it measures itself again, so the move may need repeating.
  await vi.waitFor(async () => {
    const isMoved = (await page.locator('.irs-single').textContent()) !== '5';
    await page.locator('.irs-line').press(isMoved ? 'ArrowLeft' : 'ArrowRight');
    await expect.poll(() => page.getByLabel('Likeliest total').textContent(), { timeout: 3000 }).toBe('21');
  }, patience);

  // The chart brings its own stylesheet.
  expect(requests.filter((url) => url.includes('/chart'))).toEqual([]);
  await page.getByRole('button', { name: 'Show the chart' }).click();
  await page.waitForFunction(() => {
    const canvas = document.querySelector('canvas');
    const pixel = canvas?.getContext('2d').getImageData(canvas.width * 0.52, canvas.height / 2, 20, 1).data;
    return pixel?.join().includes('13,110,253,255');
  });
  expect(await styleOf(page, 'canvas', 'cursor')).toBe('crosshair');
  expect(await styleOf(page, '.banner', 'background-color')).toBe('rgb(20, 83, 45)');

  expect(problems).toEqual([]);
  const origins = new Set(requests.map((url) => new URL(url).origin));
  expect([...origins]).toEqual([new URL(page.url()).origin]);
}

test('the production build works on a nested page, and fetches the chart only when asked', async (context) => {
  const root = copyOfExample();
  const { stderr } = await run(root, process.execPath, [GULP, 'build']);
  expect(stderr).toBe('');

  // The site is served from /dist/, so a URL from the server's root would fail too.
  const { page } = await openPage(context, root, `dist/${NESTED_PAGE}`);
  const seen = await visit(page, page.url());
  const chartRequests = () => seen.requests.filter((url) => /\/chart-.*\.js$/.test(url));
  await page.getByRole('button').waitFor();
  expect(chartRequests()).toEqual([]);
  await usePage(page, seen);
  expect(chartRequests()).toHaveLength(1);

  const manifest = JSON.parse(read(root, 'dist/manifest.json'));
  const fetched = seen.requests.map((url) => decodeURIComponent(url.split('/dist/')[1]));
  const { 'index.page.js': otherScript, 'index.page.css': otherSheet, ...needed } = manifest;
  expect(new Set(fetched)).toEqual(new Set([NESTED_PAGE, ...Object.values(needed)]));
  // Many servers refuse hidden folders, such as the one that pnpm keeps the font in.
  expect(seen.requests.filter((url) => url.includes('/.'))).toEqual([]);
  for (const name of fetched.filter((each) => each.endsWith('.js')))
    expect(read(root, 'dist', name)).not.toContain('setHasChart');
  expect(read(root, 'dist', manifest['styles/site.css'])).toContain('.container{max-width:48rem}');

  // The other page shares the code, and none of this page's own styles.
  seen.requests.length = 0;
  await page.getByRole('link').click();
  await shows(page, 'Ways to roll', '36');
  expect(await styleOf(page, '.banner', 'background-color')).toBe('rgb(18, 58, 122)');
  const news = seen.requests
    .map((url) => decodeURIComponent(url.split('/dist/')[1]))
    .filter((name) => !fetched.includes(name));
  expect(new Set(news)).toEqual(new Set(['index.html', otherScript, otherSheet]));
});

test('the development build works on a nested page, and updates it after each edit', async (context) => {
  const root = copyOfExample();
  const env = { ...environment(), PORT: await freePort() };
  const server = spawn(process.execPath, [GULP], { cwd: root, env });
  const exited = once(server, 'close');
  onTestFinished(async () => void (server.kill(), await exited));
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    server[name].on('data', (text) => (printed[name] += stripVTControlCharacters(String(text))));

  const { page } = await openUrl(context, 'about:blank');
  const url = `http://127.0.0.1:${env.PORT}/${NESTED_PAGE}`;
  await vi.waitFor(() => expect(printed.stdout).toContain(`:${env.PORT}`), patience);
  await usePage(page, await visit(page, url));
  expect(printed.stderr).toBe('');

  edit(root, 'src/odds.ts', 'SIDES = 6', 'SIDES = ');
  await vi.waitFor(() => expect(printed.stderr).toContain('odds.ts'), patience);
  edit(root, 'src/odds.ts', 'SIDES = ', 'SIDES = 10');
  await shows(page, 'Ways to roll', '100,000');

  await page.evaluate('window.isSameVisit = true');
  edit(root, 'src/games/five-dice.css', '#14532d', 'green');
  await expect.poll(() => styleOf(page, '.banner', 'background-color'), patience).toBe('rgb(0, 128, 0)');
  edit(root, 'src/styles/site.css', '48rem', '480px');
  await expect.poll(() => styleOf(page, '.container', 'max-width'), patience).toBe('480px');
  expect(await page.evaluate('window.isSameVisit')).toBe(true);

  edit(root, `src/${NESTED_PAGE}`, 'Games with two dice', 'Back');
  await page.getByRole('link', { name: 'Back' }).waitFor();
});

test('the gulpfile has under 40 lines, and needs no plugin but ours', () => {
  const gulpfile = read(example, 'gulpfile.js');
  expect(gulpfile.split('\n').length).toBeLessThan(40);
  expect(gulpfile.match(/(?<=from ')(?!node:)[^']+/g)).toEqual(['galvatron', 'gulp']);
});
