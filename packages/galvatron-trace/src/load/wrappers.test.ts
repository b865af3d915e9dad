import { expect, test } from 'vitest';
import { openPage } from '#testing/browser';
import { concatenate } from '#testing/bundle';
import { project, writeFiles } from '#testing/project';
import { built } from '../testing/bundling.js';

const FILES = {
  'main.js': `
    import Job from './jobs/a #1.js?worker';
    import Shared from './jobs/shared.js?sharedworker';
    import url from './jobs/b.js?worker&url';
    const answer = (port) => new Promise((resolve) => (port.onmessage = ({ data }) => resolve(data)));
    const name = ['b'][0];
    window.answers = import('./jobs/b.js?worker').then(({ default: Late }) => Promise.all([
      new Job({ name: 'named' }),
      new Shared().port,
      new Worker(url),
      new Late(),
      new Worker(new URL(\`./jobs/\${name}.js\`, import.meta.url)),
    ].map(answer)));`,
  'jobs/a #1.js': `import word from '../word.js'; postMessage(word + ' ' + self.name)`,
  'jobs/b.js': `import word from '../word.js'; postMessage(word)`,
  'jobs/shared.js': `import word from '../word.js'; onconnect = ({ ports }) => ports[0].postMessage('shared ' + word)`,
  'word.js': `export default 'job'`,
};

test.for([
  ['globalize', 'script'],
  ['link', 'script'],
  ['link', 'esm'],
])('each way to start a worker works through %s as %s', async ([stage, format], context) => {
  const onWarning = (warning) => expect.unreachable(warning.message);
  const files = await built(project(FILES), { stage, onWarning, ...(format === 'esm' && { format }) });
  const site = project({
    'index.html': `<script ${format === 'esm' ? 'type="module"' : ''} src="main.js"></script>`,
  });
  writeFiles(site, Object.fromEntries(files.map(({ relative, contents }) => [relative, String(contents)])));
  if (stage === 'globalize') writeFiles(site, { 'main.js': concatenate(files) });
  const { page, errors } = await openPage(context, site);
  expect(await page.evaluate('answers')).toEqual(['job named', 'shared job', 'job', 'job', 'job']);
  expect(errors).toEqual([]);
});
