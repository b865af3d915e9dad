import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { decodeDataUrl, findSources, parseMap, pathOfUrl } from './index.js';

const MAP = { version: 3, sources: ['a.ts'], names: [], mappings: 'AAAA' };
const parse = (map, lead = '') => parseMap(lead + JSON.stringify(map), createRequire(import.meta.url));

test.for([
  ['a%20b', 'decoded', ['a b', 'a%20b'], 'a b'],
  ['a%20b', 'decoded', [], 'a%20b'],
  ['a%20b', 'written', ['a b', 'a%20b'], 'a%20b'],
  ['a%20b', 'written', [], 'a b'],
  ['100%', 'written', [], '100%'],
])('%s, read first as %s beside %j, is %s', ([url, prefers, files, expected]) => {
  const exists = (path) => files.includes(basename(path));
  expect(basename(pathOfUrl(url, '/maps', { decode: decodeURIComponent, prefers, exists }))).toBe(expected);
});

test('a source is read only if the map does not hold it', () => {
  const find = (name) => ({ name: `s/${name}`, read: () => ({ a: 'never', b: 'read' })[name] });
  expect(findSources({ sources: ['a', 'b', 'c'], sourcesContent: ['held'] }, find)).toEqual({
    sources: ['s/a', 's/b', 's/c'],
    sourcesContent: ['held', 'read', null],
  });
});

test('a map in sections becomes a plain one, with its ignored sources', () => {
  const maps = [MAP, { ...MAP, sources: ['b.ts'], x_google_ignoreList: [0] }];
  const sections = maps.map((map, line) => ({ offset: { line, column: 0 }, map }));
  expect(parse({ version: 3, sections }, `)]}'\n`)).toMatchObject({
    sources: ['a.ts', 'b.ts'],
    mappings: 'AAAA;ACAA',
    ignoreList: [1],
  });
});

test('a damaged map is refused', () => {
  expect(() => parse({})).toThrow('It has no "sources" and "mappings".');
  expect(() => parse({ ...MAP, mappings: 'ACAA' })).toThrow('Its "mappings" are damaged.');
});

test('a data URL may be in base64 or in percent escapes', () => {
  expect(['data:application/json;base64,e30=', 'data:,%7B%7D'].map(decodeDataUrl)).toEqual(['{}', '{}']);
});
