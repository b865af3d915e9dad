import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { describe, expect, test } from 'vitest';
import { dest, src } from './index.js';
import { bytesOf, errorsOf, PNG, virtual } from './testing/files.js';

const hex = (text) => Buffer.from(text, 'hex');
const marked = Buffer.from('\uFEFFé');
const samples = [
  ['latin1', 'é', 'e9'],
  ['win1251', 'я', 'ff'],
  ['gb2312', '中', 'd6d0'],
  ['shift_jis', 'あ', '82a0'],
  ['utf16le', 'é', 'e900'],
  ['UTF-16BE', 'é', '00e9'],
  ['base64', 'QQ==', '41'],
];

describe.each([true, false])('with buffer: %s', (buffer) => {
  async function read(contents, options) {
    const [file] = await collect(src('a', { cwd: project({ a: contents }), buffer, ...options }));
    expect(file.isBuffer()).toBe(buffer);
    return bytesOf(file);
  }
  const fileOf = (text) =>
    virtual('a', buffer ? text : Readable.from([...Buffer.from(text)].map((byte) => Buffer.of(byte))));

  test('an image and a Latin-1 file are copied byte for byte by default', async () => {
    const cwd = project({ 'a.png': PNG, 'b.txt': hex('636166e9') });
    await collect(src('*', { cwd, buffer }), dest('out', { cwd }));
    expect(readFileSync(join(cwd, 'out/a.png'))).toEqual(PNG);
    expect(readFileSync(join(cwd, 'out/b.txt'))).toEqual(hex('636166e9'));
  });

  test('one UTF-8 byte-order mark is removed without decoding the rest', async () => {
    expect(await read(hex('efbbbfe9ff'))).toEqual(hex('e9ff'));
    expect(await read(hex('efbbbfefbbbf'), { encoding: 'UTF-8' })).toEqual(hex('efbbbf'));
    expect(await read(hex('efbbbf'))).toEqual(hex(''));
    expect(await read(hex('fffee900'))).toEqual(hex('fffee900'));
  });

  test.each([{ removeBOM: false }, { stripBOM: false }, { encoding: false }])(
    '%j keeps the mark',
    async (options) => {
      expect(await read(marked, options)).toEqual(marked);
    },
  );

  test.each([
    ['utf16le', 'fffee900'],
    ['utf16be', 'feff00e9'],
  ])('%s loses its mark too, unless removeBOM is false', async (encoding, bytes) => {
    expect(String(await read(hex(bytes), { encoding }))).toBe('é');
    expect(await read(hex(bytes), { encoding, removeBOM: false })).toEqual(marked);
  });

  test.each(samples)('%s is read as UTF-8', async (encoding, text, bytes) => {
    expect(String(await read(hex(bytes), { encoding }))).toBe(text);
  });

  test.each(samples)('%s is written, and the next plugin still sees UTF-8', async (encoding, text, bytes) => {
    const cwd = project();
    const [file] = await collect([fileOf(text)], dest(cwd, { encoding }));
    expect(readFileSync(join(cwd, 'a'))).toEqual(hex(bytes));
    expect(String(await bytesOf(file))).toBe(text);
  });

  test('a character that straddles two chunks is decoded whole', async () => {
    const text = `a${'中'.repeat(50_000)}`;
    expect(String(await read(hex(`61${'d6d0'.repeat(50_000)}`), { encoding: 'gbk' }))).toBe(text);
  });

  test('dest keeps a byte-order mark', async () => {
    const [file] = await collect([fileOf(marked.toString())], dest(project()));
    expect([readFileSync(file.path), await bytesOf(file)]).toEqual([marked, marked]);
  });

  test.each(['fubar42', 'constructor', '__proto__'])(
    'the encoding %s is a stream error',
    async (encoding) => {
      const cwd = project({ a: '' });
      const expected = [{ message: `Unsupported encoding: ${encoding}`, path: join(cwd, 'a') }];
      expect(await errorsOf(src('a', { cwd, buffer, encoding }))).toMatchObject(expected);
      expect(await errorsOf(Readable.from([fileOf('x')]), dest(cwd, { encoding }))).toMatchObject(expected);
    },
  );
});
