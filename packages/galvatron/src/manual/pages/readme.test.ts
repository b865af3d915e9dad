import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openPage, openUrl } from '#testing/browser';
import { writeFiles } from '#testing/project';
import { runGulp, startGulp } from '../../pipelines/testing/gulp.js';
import { COMMAND } from '../../testing/command.js';
import { projectWith } from '../../testing/installed.js';
import { runNode, startNode, until } from '../../testing/processes.js';
import { asGulpfile, testExamples } from '../testing/examples.js';
import { readPage, REPOSITORY } from '../testing/markdown.js';

const counter = (label) => `import { useState } from 'react';
  export function Counter() {
    const [count, setCount] = useState<number>(0);
    return <button onClick={() => setCount(count + 1)}>${label} {count}</button>;
  }`;

const SITE = {
  'src/index.html': '<!doctype html><main></main><script type="module" src="main.tsx"></script>',
  'src/main.tsx': `import { createRoot } from 'react-dom/client'; import { Counter } from './counter'; import './look.css';
    createRoot(document.querySelector('main')!).render(<Counter />);`,
  'src/counter.tsx': counter('Clicks'),
  'src/look.css': 'button { top: 3px }',
};

testExamples('README.md', {
  async Galvatron(code, context) {
    const root = asGulpfile(code.replace("serve: 'dist'", "serve: 'dist', port: 0"), SITE, [
      'react',
      'react-dom',
    ]);
    await runGulp(root, 'build');
    const built = await openPage(context, join(root, 'dist'));
    await built.page.getByText('Clicks 0').waitFor();
    expect(await built.page.evaluate(`getComputedStyle(document.querySelector('button')).top`)).toBe('3px');

    const watching = startGulp(root, 'default');
    await until(() => expect(watching.output).toContain('Serving dist at'));
    const { page, errors } = await openUrl(context, /http:\S+/.exec(watching.output)[0]);
    await page.getByText('Clicks 0').click();
    writeFiles(root, { 'src/counter.tsx': counter('Taps') });
    await page.getByText('Taps 1').waitFor();
    expect([...built.errors, ...errors]).toEqual([]);
  },
});

test('the command of the page serves the same site, and builds it', async (context) => {
  const [, glob, output, serving, production] = /^npx galvatron "(.*)" -o (\S+) (\S+) +# or: (.*)/m.exec(
    readPage('README.md'),
  );
  const root = projectWith(['react', 'react-dom'], { 'package.json': '{}', ...SITE });
  await runNode(root, COMMAND, glob, '-o', output, ...production.split(' '));
  await (await openPage(context, join(root, output))).page.getByText('Clicks 0').waitFor();

  const watching = startNode(root, COMMAND, glob, '-o', output, serving, '--port', '0');
  await until(() => expect(watching.output).toContain('http:'));
  const { page, errors } = await openUrl(context, /http:\S+/.exec(watching.output)[0]);
  await page.getByText('Clicks 0').waitFor();
  expect(errors).toEqual([]);
});

test('the example behind `npm start` builds and runs', async () => {
  expect(await runNode(join(REPOSITORY, 'examples/mixed'), 'start.js')).toContain(
    'One bundle runs amd, cjs, esm and an npm package.',
  );
});
