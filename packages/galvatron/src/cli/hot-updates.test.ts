import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openPage, openUrl } from '#testing/browser';
import { project, writeFiles } from '#testing/project';
import { read } from '../pipelines/testing/gulp.js';
import { COMMAND, galvatron } from '../testing/command.js';
import { startNode, until } from '../testing/processes.js';
import { templateProject } from '../testing/templates.js';

async function startCommand(root, args) {
  const running = startNode(root, COMMAND, ...args.split(' '), '--port', '0');
  await until(() => expect(running.output).toMatch(/Built|error/));
  return /http:\S+/.exec(running.output)[0];
}

const edit = (root, name, from, to) => writeFiles(root, { [name]: read(root, name).replace(from, to) });

test("--serve is all that create-vite's React project needs", async (context) => {
  const root = templateProject('react-ts', ['react', 'react-dom']);
  const url = await startCommand(root, 'index.html -o dist --serve');
  const failed = [];
  const { page, errors } = await openUrl(context, url, (tab) =>
    tab.on('response', (response) => response.status() >= 400 && failed.push(response.url())),
  );
  const button = page.getByRole('button', { name: /count/i });
  await button.click();

  edit(root, 'src/App.tsx', 'Get started', 'Edited');
  await page.getByText('Edited').waitFor();
  edit(root, 'src/App.css', /$/, 'body { top: 7px }');
  await page.waitForFunction(`getComputedStyle(document.body).top === '7px'`);
  edit(root, 'src/App.tsx', /^/, `import './absent.js';`);
  await page
    .getByText(/absent\.js/)
    .first()
    .waitFor();
  edit(root, 'src/App.tsx', `import './absent.js';`, '');
  await page
    .getByText(/absent\.js/)
    .first()
    .waitFor({ state: 'detached' });
  expect(await button.textContent()).toContain('1');

  edit(root, 'index.html', /<title>.*</, '<title>Renamed<');
  await page.waitForFunction(`document.title === 'Renamed'`);
  expect([errors, failed]).toEqual([[], []]);
});

test.for(['-o dist/app.js --styles dist/app.css', '-o dist --split-styles --vendor dist/vendor.js'])(
  '--hot %s updates a page that another server serves',
  async (flags, context) => {
    const vendor = flags.includes('vendor') ? '<script src="vendor.js"></script>' : '';
    const root = project({
      'app.js': `import word from './word.js'; import './a.css'; import 'p'; out(word);
        import.meta.hot.accept('./word.js', (next) => out(next.default))`,
      'word.js': `export default 'one'`,
      'a.css': 'body { top: 1px }',
      'node_modules/p/index.js': '',
      'dist/index.html': `<link rel="stylesheet" href="app.css"><body>${vendor}<script src="app.js"></script>`,
    });
    await startCommand(root, `app.js ${flags} --hot`);
    const { page, log } = await openPage(context, join(root, 'dist'));
    edit(root, 'word.js', 'one', 'two');
    await until(async () => expect(await log()).toEqual(['one', 'two']));
    edit(root, 'a.css', '1px', '2px');
    await page.waitForFunction(`getComputedStyle(document.body).top === '2px'`);
    expect(await log()).toEqual(['one', 'two']);
  },
);

test('a port that is in use ends the command, and names the flag', async () => {
  const root = project({ 'main.js': '' });
  const { port } = new URL(await startCommand(root, 'main.js -o dist --serve'));
  expect(await galvatron(root, `main.js -o dist --serve --port ${port}`)).toEqual({
    code: 1,
    output: expect.stringMatching(new RegExp(`${port}.*--port`)),
  });
});

test.for([
  ['--serve --production', 'cannot go with --link'],
  ['--port 1', '--port needs --hot'],
  ['--hot --port 70000', 'from 0 to 65535'],
])('%s is refused', async ([flags, text]) => {
  expect(await galvatron(project({ 'main.js': '' }), `main.js -o dist ${flags}`)).toEqual({
    code: 1,
    output: expect.stringContaining(text),
  });
});
