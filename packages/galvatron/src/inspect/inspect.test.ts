import { project } from '#testing/project';
import { expect, test } from 'vitest';
import { openPage } from '#testing/browser';
import { galvatron, succeed } from '../testing/command.js';

const installed = (folder, name, version, source) => ({
  [`${folder}/node_modules/${name}/package.json`]: JSON.stringify({ name, version }),
  [`${folder}/node_modules/${name}/index.js`]: source,
});

const FILES = {
  'main.js': `import './a'; import 'p'; import './look.css'; import 'host'`,
  'a.ts': `import './main.js'; import './b'`,
  'b.js': `define(['q', 'p'], function () {})`,
  'look.css': 'a {}',
  ...installed('.', 'p', '1.0.0', `require('q')`),
  ...installed('.', 'q', '2.0.0', 'exports.two = 2'),
  ...installed('node_modules/p', 'q', '1.0.0', 'exports.one = 1'),
};

test('graph prints the tree with formats, sizes and cycles', async () => {
  expect(await succeed(project(FILES), 'graph main.js --external host')).toBe(
    `main.js  esm, 60 B
├─ a.ts  esm, 34 B
│  ├─ main.js  (cycle)
│  └─ b.js  amd, 34 B
│     ├─ node_modules/q/index.js  cjs, 15 B
│     └─ node_modules/p/index.js  cjs, 12 B
│        └─ node_modules/p/node_modules/q/index.js  cjs, 15 B
├─ node_modules/p/index.js  (listed above)
├─ look.css  asset, 4 B
└─ host  external

7 files, 174 B, 2 in cycles
`,
  );
});

test('graph --json lists the files, dependencies first', async () => {
  const { files } = JSON.parse(await succeed(project(FILES), 'graph main.js --json --external host'));
  expect(files.map(({ id }) => id).join(' ')).toBe(
    'q@2.0.0/index.js q@1.0.0/index.js p@1.0.0/index.js b.js a.ts look.css main.js',
  );
  expect(files[2]).toEqual({
    path: 'node_modules/p/index.js',
    id: 'p@1.0.0/index.js',
    format: 'cjs',
    size: 12,
    entry: false,
    cycle: false,
    package: { name: 'p', version: '1.0.0' },
    imports: [{ specifier: 'q', path: 'node_modules/p/node_modules/q/index.js' }],
  });
});

test.for([
  ['b.js', ['a.ts', 'b.js']],
  ['p', ['node_modules/p/index.js']],
  ['q', ['node_modules/p/index.js', 'node_modules/p/node_modules/q/index.js']],
  ['q@2.0.0', ['a.ts', 'b.js', 'node_modules/q/index.js']],
])('why gives the shortest chain to %s', async ([wanted, chain]) => {
  const output = await succeed(project(FILES), `why main.js ${wanted} --external host`);
  expect(output.match(/^(?:→ )?\S+/gm)).toEqual(['main.js', ...chain.map((path) => `→ ${path}`)]);
});

test('why says so when nothing imports it', async () => {
  expect(await galvatron(project(FILES), 'why main.js r --external host')).toEqual({
    code: 1,
    output: expect.stringContaining("Nothing imports 'r'"),
  });
});

test('the report is one page, marks a package that is there twice, and says why on a click', async (context) => {
  const root = project(FILES);
  await succeed(root, 'main.js -o dist/app.js --report report.html --external host');
  const { page, errors, requests } = await openPage(context, root, 'report.html');
  const texts = (selector) => page.locator(selector).allTextContents();

  expect((await texts('#packages .twice span')).sort()).toEqual([
    'q 1.0.0 included twice',
    'q 2.0.0 included twice',
  ]);
  await page.getByTitle('node_modules/q/index.js, 15 B', { exact: true }).click();
  expect(await texts('#chain li')).toEqual(['main.js', 'a.ts', 'b.js', 'node_modules/q/index.js']);
  await page.locator('#packages').getByText('p 1.0.0').click();
  expect(await texts('#chain li')).toEqual(['main.js', 'node_modules/p/index.js']);

  const areas = await page
    .locator('.group')
    .evaluateAll((groups) => groups.map((group) => group.offsetWidth * group.offsetHeight));
  expect(areas[0] / areas[1]).toBeCloseTo(132 / 15, 0);
  expect([errors, requests.length]).toEqual([[], 1]);
});

test('names stay text in the report', async (context) => {
  const markup = `"'><img src=x onerror=out(1)></script><script>out(2)</script><!--&amp;`;
  const file = process.platform === 'win32' ? "'&amp;.js" : `${markup}.js`;
  const root = project({
    [file]: `require('p'); require('__proto__')`,
    'node_modules/p/package.json': JSON.stringify({ name: '<img src=x onerror=out(3)>', version: '<i>"' }),
    'node_modules/p/index.js': '1',
    'node_modules/__proto__/index.js': '2',
  });
  await succeed(root, [file, '-o', 'app.js', '--report', 'report.html']);
  const { page, errors, log } = await openPage(context, root, 'report.html');

  await page.locator('#packages').getByText('<img src=x onerror=out(3)> <i>"').click();
  expect(await page.locator('#chain li').allTextContents()).toEqual([file, 'node_modules/p/index.js']);
  expect([await page.textContent('h1'), await page.locator('img').count()]).toEqual([file, 0]);
  expect([await log(), errors]).toEqual([[], []]);
});
