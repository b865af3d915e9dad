import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { run, script, traced } from './testing/building.js';

const NAMES = ['a.css', 'b.css', 'deep/c.css', 'd.module.css'];
const TEXTS = [
  '',
  'p{top:0}',
  '\nq{top:0;\n  mask:url(i.png);left:0}\nr{content:"é"}',
  '@import "shared.css";s{top:0}',
  '@import "shared.css" print;',
  'u{top:0;oops}',
];
const ON_DISK = { 'i.png': '1', 'deep/i.png': '2', 'shared.css': 't{top:0}', 'deep/shared.css': 'v{top:0}' };

function sheet(root, name, text, sources = undefined) {
  const sourceMap = sources
    ? { version: 3, sources, names: [], mappings: 'AAAA;ACAA;ADCA' }
    : { version: 3, sources: [name], names: [], mappings: '' };
  return traced(root, name, {}, { contents: Buffer.from(text), sourceMap });
}

async function build(root, sheets, options) {
  const input = [...sheets.map((each) => sheet(root, ...each)), script(root)];
  const { text, files, codes } = await run(root, input, options);
  return { text, codes, map: files[options.name]?.sourceMap };
}

const state = fc.record({
  name: fc.constantFrom('app.css', 'css/app.css'),
  sheets: fc.uniqueArray(
    fc.tuple(
      fc.constantFrom(...NAMES),
      fc.constantFrom(...TEXTS),
      fc.constantFrom(undefined, undefined, ['x.pcss', 'y.pcss'], ['y.pcss', 'z.pcss']),
    ),
    { selector: ([name]) => name },
  ),
});

test.for([false, true])(
  'after random edits a rebuild equals a first build, with minify: %s',
  async (minify) => {
    const root = project(ON_DISK);
    for (const { name, sheets } of fc.sample(state, { seed: 18, numRuns: 100 })) {
      // Nothing is remembered of a new folder.
      const clean = await build(project(ON_DISK), sheets, { name, minify });
      const rebuilt = await build(root, sheets, { name, minify });
      expect(rebuilt).toEqual(clean);
      rebuilt.map?.sources.fill('changed by a plugin');
    }
  },
);

test.for([false, true])(
  'each mapping joins the same text, after longer URLs too, with minify: %s',
  async (minify) => {
    const sheets = NAMES.slice(0, 3).map((name, index) => [name, TEXTS[3 - (index % 3)] + TEXTS[2]]);
    const { text, map } = await build(project(ON_DISK), sheets, { name: 'css/app.css', minify });
    const lines = text['css/app.css'].split('\n');
    const pairs = [];
    eachMapping(
      new TraceMap(map),
      ({ source, generatedLine, generatedColumn, originalLine, originalColumn }) => {
        const original = map.sourcesContent[map.sources.indexOf(source)].split('\n')[originalLine - 1];
        pairs.push([lines[generatedLine - 1].substr(generatedColumn, 4), original.substr(originalColumn, 4)]);
      },
    );
    expect(pairs).toHaveLength(30);
    expect(pairs.filter(([generated, original]) => generated !== original)).toEqual([]);
  },
);

test('nothing stays of an old text, or of a sheet that has left', async () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  const root = project({ 'main.js': '' });
  const heapAfter = async (from, to) => {
    for (let edit = from; edit < to; edit++) {
      const text = `/*${String(edit).padEnd(20_000)}*/a{top:0}`;
      await build(
        root,
        [
          ['a.css', text],
          [`${edit}.css`, text],
        ],
        { name: 'app.css' },
      );
    }
    collectGarbage();
    return process.memoryUsage().heapUsed;
  };
  const before = await heapAfter(0, 50);
  // Keeping one copy of each text would take 20 MB.
  expect((await heapAfter(50, 550)) - before).toBeLessThan(2_000_000);
});
