import { expect, test } from 'vitest';
import { buildSite } from './testing/sites.js';

const SITE = {
  'a.js': `import text from './text.css?inline'; import both from './both.css?inline'; import './both.css'`,
  'text.css': '@import "./more/b.css"; a { content: "é" }',
  'more/b.css': 'b { inset: 0; background: url(dot.png) }',
  'more/dot.png': 'dot',
  'both.css': 'i { top: 0 }',
};
const textsOf = ({ files }) =>
  files
    .find(({ trace }) => trace.entry)
    .imports.filter(({ sheetText }) => sheetText)
    .map(({ inline }) => inline);

test.for([
  [{ split: false }, 'both.css'],
  [{ split: false, name: 'app.css' }, 'app.css'],
  [{ split: true }, 'a.css'],
])('with %j, a sheet that is wanted only as text is not on the page', async ([options, sheet]) => {
  const site = await buildSite(SITE, options);
  expect(site.sheets).toEqual([sheet]);
  expect(site.text[sheet].trim()).toBe('i { top: 0 }');
  expect(site.text['more/dot.png']).toBe('dot');
  expect(textsOf(site)).toEqual([expect.stringMatching(/^b \{.*"more\/dot.png"[^]*"é"/), 'i { top: 0 }']);
});

test('the text is minified and lowered, and its URLs have the public path and a hash', async () => {
  const site = await buildSite(SITE, {
    minify: true,
    hash: true,
    target: 'chrome80',
    tracing: { publicPath: '/static' },
  });
  expect(textsOf(site)[0]).toMatch(/^b\{top:0;.*url\("\/static\/more\/dot-\w{10}\.png"\)\}a\{content:"é"\}$/);
});
