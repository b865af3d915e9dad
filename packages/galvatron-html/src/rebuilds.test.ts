import { Session } from 'node:inspector/promises';
import { watch } from 'galvatron-watch';
import { expect, onTestFinished, test } from 'vitest';
import { project, writeFiles } from '#testing/project';
import { buildSite, SVG } from './testing/sites.js';

const page = (word) => `<img src="a.svg"><script type="module">import "./a.js"; out("${word}")</script>`;
const textsOf = ({ names, text }) => names.map((name) => [name, text(name)]);

test('a rebuild keeps the graph while the imports stay, and always equals a clean build', async () => {
  const files = {
    'index.html': page('one'),
    'a.svg': SVG,
    'a.js': 'import "./b.js"',
    'b.js': 'export default 1',
    'c.js': 'out(3)',
  };
  const root = project(files);
  const seen = [];
  const transform = Object.assign(({ basename }) => void seen.push(basename), { cacheKey: 'notes names' });
  const rebuild = async (edits) => {
    writeFiles(root, edits);
    seen.length = 0;
    const site = await buildSite(root, { finisher: 'concat', trace: { transform } });
    const clean = await buildSite(Object.assign(files, edits), { finisher: 'concat' });
    expect(textsOf(site)).toEqual(textsOf(clean));
    return seen;
  };
  expect(await rebuild({})).toHaveLength(4);
  expect(await rebuild({ 'b.js': 'export default 22' })).toEqual(['b.js']);
  expect(await rebuild({ 'a.svg': '<svg/>' })).toEqual([]);
  expect(await rebuild({ 'index.html': `<p>${page('one')}` })).toEqual([]);
  expect(await rebuild({ 'index.html': page('two') })).toContain('index.inline.js');
  expect(await rebuild({ 'b.js': 'import "./c.js"' })).toContain('c.js');
});

test('a watcher that is given the inputs sees a page, a file that it names, and one that was missing', async () => {
  const root = project({ 'index.html': '<img src="a.svg">', 'a.svg': 'one' });
  let outputs;
  const watcher = watch([], async () => {
    const since = Date.now();
    const site = await buildSite(root, { stages: [] });
    watcher.setFiles(site.inputs.read, { since, missing: site.inputs.missing });
    outputs = Object.fromEntries(textsOf(site));
  });
  onTestFinished(() => watcher.close());
  for (const edit of [{}, { 'a.svg': 'second' }, { 'index.html': '<img src="b.svg">' }, { 'b.svg': 'new' }]) {
    writeFiles(root, edit);
    await expect.poll(() => outputs, { timeout: 10_000 }).toMatchObject(edit);
  }
});

test('ten times the pages take no more than ten times the calls', async () => {
  const session = new Session();
  session.connect();
  onTestFinished(() => session.disconnect());
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true });
  const callsFor = async (count) => {
    const pages = Array.from({ length: count }, (_, index) => `${index}.html`);
    const files = Object.fromEntries(pages.map((name) => [name, page(name)]));
    const root = project({ ...files, 'a.svg': SVG, 'a.js': 'import "./a.css"', 'a.css': 'a{top:0}' });
    await session.post('Profiler.takePreciseCoverage');
    await buildSite(root, { pages, finisher: 'concat' });
    const { result } = await session.post('Profiler.takePreciseCoverage');
    const ours = result.filter(({ url }) => /\/(?:libs|packages)\/[^/]+\/src\//.test(url));
    return ours.flatMap(({ functions }) => functions).reduce((sum, { ranges }) => sum + ranges[0].count, 0);
  };
  const few = await callsFor(100);
  expect(few).toBeGreaterThan(1000);
  expect((await callsFor(1000)) / few).toBeLessThanOrEqual(10);
});
