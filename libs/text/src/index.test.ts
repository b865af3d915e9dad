import { expect, test } from 'vitest';
import { checkTextSize, decodeText, holdsText, languageOf, parseJson } from './index.js';

test.for([
  ['utf8', Buffer.from('é€')],
  ['utf8-bom', Buffer.from('\uFEFFé€')],
  ['utf16', Buffer.from('\uFEFFé€', 'utf16le')],
  ['utf16', Buffer.from('\uFEFFé€', 'utf16le').swap16()],
  ['windows-1252', Buffer.from([0xe9, 0x80])],
])('text in %s is read', ([encoding, bytes]) => {
  expect(decodeText(bytes)).toEqual({ text: 'é€', encoding });
  expect(holdsText(bytes, 'é€')).toBe(encoding === 'utf8');
});

test('broken JSON and a file that is too large are errors that name the file', () => {
  expect(() => parseJson('{\n"a": }', 'a.json', 'mine')).toThrow(/^a\.json/);
  expect(() => checkTextSize(200 * 2 ** 20, 'a.js', 'mine')).toThrow(/^a\.js: The file has 200 MiB/);
});

test('a name tells the language', () => {
  expect(['a.js', 'a.jsx', 'a.MTS', 'a.tsx', 'a.ts.js'].map(languageOf)).toEqual([
    'js',
    'js',
    'ts',
    'tsx',
    'js',
  ]);
});
