import { expect, test } from 'vitest';
import { assetsNamedBy, Graph, importsSheet, pageSheets } from './index.js';

const file = (name, ...imports) => ({
  path: `/${name}`,
  relative: name,
  trace: { id: name, path: `/${name}`, format: name.endsWith('.js') ? 'esm' : 'asset' },
  imports,
});
const to = (name, kind = 'import', query = '') => ({
  value: `./${name}${query}`,
  path: `/${name}`,
  kind,
  ...(name.endsWith('.js') ? { id: name } : { asset: true, inline: name }),
});
const namesOf = (files) => files.map(({ relative }) => relative);

const files = [
  file('main.js', to('lazy.js', 'dynamic'), to('a.js'), to('main.css'), to('job.js', 'worker')),
  file('a.js', to('main.js'), to('a.css'), to('print.css', 'import', '?url'), to('logo.png')),
  file('lazy.js', to('a.css'), to('lazy.css')),
  file('job.js', to('job.css')),
  ...['main.css', 'a.css', 'lazy.css', 'print.css', 'job.css', 'logo.png'].map((name) => file(name)),
];

test('a module reaches its imports in the order in which they run, and lists what it loads later', () => {
  const graph = new Graph(files);
  expect(namesOf(graph.reachOf(files[0]))).toEqual(['a.css', 'logo.png', 'a.js', 'main.css', 'main.js']);
  expect(namesOf(graph.lazyFrom([files[0]]))).toEqual(['lazy.js']);
});

test('a very long chain of imports is walked', () => {
  const chain = Array.from({ length: 30_000 }, (_, index) => file(`${index}.js`, to(`${index + 1}.js`)));
  expect(new Graph(chain).reachOf(chain[0])).toHaveLength(30_000);
});

test('a page links what styles says, or else its own sheets and then the lazy ones', () => {
  const sheetsOf = pageSheets(files.slice(0, 4), files.slice(4));
  expect(sheetsOf([files[0]])).toEqual(['a.css', 'main.css', 'lazy.css']);
  expect(sheetsOf([{ ...files[0], trace: { ...files[0].trace, sheets: ['app.css'] } }])).toEqual(['app.css']);
});

test('a sheet that is asked for by URL is an asset like an image', () => {
  expect(assetsNamedBy(files).map(({ inline }) => inline)).toEqual(['print.css', 'logo.png']);
  expect(importsSheet(to('a.scss', 'import', '?urlish'))).toBe(true);
  expect(importsSheet(to('a.css.png'))).toBe(false);
});
