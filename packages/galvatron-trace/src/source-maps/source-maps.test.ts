import { join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { trace } from '../index.js';
import { entryAt } from '../testing/tracing.js';

/** Leads from the start of the first line to line 3, column 2. */
const MAP = { version: 3, sources: ['../src/a.ts'], names: [], mappings: 'AAEE' };
const json = JSON.stringify;
const script = (url) => `out(1)\n//# sourceMappingURL=${url}\n`;
const library = (url, map) => ({
  'main.js': `import 'p/dist/a.js'`,
  'node_modules/p/dist/a.js': script(url),
  'node_modules/p/src/a.ts': 'the source',
  ...(map && { 'node_modules/p/dist/a b.map': map }),
});

async function traced(files, { entry = 'main.js', maps = true, ...options } = {}) {
  const root = project(files);
  const file = entryAt(root, entry);
  if (maps) file.sourceMap = { version: 3, sources: [entry], names: [], mappings: '' };
  const warnings = [];
  const stream = trace({ onWarning: ({ message }) => warnings.push(message), ...options });
  const [first] = await collect([file], stream);
  return { root, map: first.sourceMap, text: String(first.contents), warnings, inputs: stream.inputs };
}

const origin = (map, line = 1) => originalPositionFor(new TraceMap(map), { line, column: 0 });
const SOURCE = { source: 'node_modules/p/src/a.ts', line: 3, column: 2 };

test.for([
  ['in a file', 'a%20b.map?v=1', json(MAP)],
  ['in base64', `data:application/json;charset=utf-8;base64,${btoa(json(MAP))}`],
  ['in a data URL', `data:application/json,${encodeURIComponent(json(MAP))}`],
  ['with a root', 'a b.map', json({ ...MAP, sourceRoot: '../src', sources: ['a.ts'] })],
  ['in sections', 'a b.map', json({ version: 3, sections: [{ offset: { line: 0, column: 0 }, map: MAP }] })],
])('a map %s is loaded and rebased, and its comment goes', async ([, url, contents]) => {
  const { map, text, warnings } = await traced(library(url, contents));
  expect(origin(map)).toMatchObject(SOURCE);
  expect([map.sourcesContent, text, warnings]).toEqual([['the source'], 'out(1)\n\n', []]);
});

test("an entry's map is loaded, and is an input", async () => {
  const files = {
    'lib/a.js': script('maps/a.map'),
    'lib/maps/a.map': json({ ...MAP, sourcesContent: ['held'] }),
  };
  const { root, map, inputs } = await traced(files, { entry: 'lib/a.js' });
  expect(map).toMatchObject({ file: 'lib/a.js', sources: ['lib/src/a.ts'], sourcesContent: ['held'] });
  expect(inputs.read).toContain(join(root, 'lib/maps/a.map'));
});

test("a transform's map is composed with it", async () => {
  const transform = (file) => {
    file.sourceMap = { version: 3, sources: [file.relative], names: [], mappings: ';AAAA' };
    return `\n${file.contents}`;
  };
  expect(origin((await traced(library('a b.map', json(MAP)), { transform })).map, 2)).toMatchObject(SOURCE);
});

test('it is not used for code that a transform changed with no map', async () => {
  const { map } = await traced(library('a b.map', json(MAP)), { transform: (file) => `\n${file.contents}` });
  expect(map).toMatchObject({ sources: ['node_modules/p/dist/a.js'], mappings: '' });
});

test.for([
  [undefined, /There is no .*a b\.map/],
  ['{', /JSON/],
  ['{}', /no "sources" and "mappings"/],
  [json({ ...MAP, mappings: 'ACAA' }), /damaged/],
  [json({ ...MAP, mappings: 'A!A' }), /damaged/],
])('the broken map %j is one warning for its package', async ([contents, reason]) => {
  const { map, warnings } = await traced({
    ...library('a b.map', contents),
    'node_modules/p/dist/b.js': script('a b.map'),
    'main.js': `import 'p/dist/a.js'; import 'p/dist/b.js'`,
  });
  expect(warnings).toEqual([expect.stringMatching(/a\.js: Its source map cannot be used/)]);
  expect(warnings[0]).toMatch(reason);
  expect(map.sources).toEqual(['node_modules/p/dist/a.js']);
});

test("a package's map cannot bring in a file from outside the package", async () => {
  const files = {
    ...library('a b.map', json({ ...MAP, sources: ['../../../private.txt'] })),
    'private.txt': 'mine',
  };
  expect((await traced(files)).map.sourcesContent).toEqual([null]);
});

test('a build with no maps, and a comment inside a template, are left alone', async () => {
  expect(await traced(library('gone.map'), { maps: false })).toMatchObject({
    text: script('gone.map'),
    warnings: [],
  });
  const text = `out(\`\n//# sourceMappingURL=gone.map\n\`)`;
  expect(await traced({ 'main.js': text })).toMatchObject({ text, warnings: [] });
});
