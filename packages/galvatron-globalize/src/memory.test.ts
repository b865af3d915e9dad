import { Scanner } from '@galvatron/core/scan';
import Vinyl from 'vinyl';
import { afterEach, expect, test, vi } from 'vitest';
import { collect } from '#testing/streams';
import { globalize } from './index.js';

afterEach(() => void vi.restoreAllMocks());

const SOURCE = `import a from './a.js'; out(a, process.env.A, import.meta.url)`;

function fileWith(edit = () => {}) {
  const file = new Vinyl({ cwd: '/p', base: '/p', path: '/p/main.js', contents: Buffer.from(SOURCE) });
  file.trace = {
    id: 'main.js',
    format: 'esm',
    entry: true,
    path: file.path,
    relative: 'main.js',
    platform: 'browser',
    env: { A: '1' },
  };
  file.imports = [{ value: './a.js', kind: 'import', path: '/p/a.js', id: 'a.js' }];
  file.sourceMap = { version: 3, sources: ['main.js'], names: [], mappings: '' };
  edit(file);
  return file;
}

/** What comes out. Both what went in and what came out are then spoilt, as a plugin may do. */
async function outputOf(file, options) {
  const { contents, sourceMap } = file;
  await collect([file], globalize(options));
  const output = structuredClone([String(file.contents), file.sourceMap]);
  for (const bytes of [contents, file.contents]) bytes.fill('x');
  for (const map of [sourceMap, file.sourceMap]) map?.sources.fill('spoilt');
  file.trace.env.A = 'spoilt';
  return output;
}

test('an unchanged file is not scanned again, unless remember is off', async () => {
  const first = await outputOf(fileWith());
  const scan = vi.spyOn(Scanner.prototype, 'scan');
  expect([await outputOf(fileWith()), await outputOf(fileWith())]).toEqual([first, first]);
  expect(scan).not.toHaveBeenCalled();
  await outputOf(fileWith(), { remember: false });
  expect(scan).toHaveBeenCalledOnce();
});

test.for([
  ['contents', (file) => file.contents.write('put', SOURCE.indexOf('out'))],
  ['record', (file) => (file.trace.env.A = '2')],
  ['imports', (file) => (file.imports[0].id = 'b.js')],
  ['map', (file) => (file.sourceMap.sources = ['main.ts'])],
  ['lack of a map', (file) => delete file.sourceMap],
  ['format', undefined, { format: 'esm' }],
  ['name', undefined, { name: 'Kit' }],
])('a change to its %s gives a new result', async ([, edit, options]) => {
  const first = await outputOf(fileWith());
  const second = await outputOf(fileWith(edit), options);
  expect(second).not.toEqual(first);
  expect(second).toEqual(await outputOf(fileWith(edit), { ...options, remember: false }));
});

test('a warning is repeated in each build', async () => {
  const codes = [];
  for (let build = 0; build < 2; build++) {
    const file = fileWith((each) => (each.contents = Buffer.from('out("é")', 'latin1')));
    await collect(
      [file],
      globalize().on('warning', ({ code }) => codes.push(code)),
    );
  }
  expect(codes).toEqual(['LEGACY_ENCODING', 'LEGACY_ENCODING']);
});
