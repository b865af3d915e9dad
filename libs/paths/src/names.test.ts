import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { bundleNames, foldersUpFrom, isWithin, placeInBase, sourceUrl } from './index.js';

test('bundles are named from the folder that their entries share', () => {
  expect(bundleNames(['src/pages/a.tsx', 'src/pages/admin/b.min.js', 'src/pages/c'])).toEqual([
    'a.js',
    'admin/b.min.js',
    'c.js',
  ]);
  expect(bundleNames(['src/a.js', 'src2/a.js'])).toEqual(['src/a.js', 'src2/a.js']);
});

test('a place may not leave the base', () => {
  expect(['./a/../b.js', '..b.js', 'a/../../b.js', '/b.js', 'C:/b.js'].map(placeInBase)).toEqual([
    'b.js',
    '..b.js',
    undefined,
    undefined,
    undefined,
  ]);
});

test("a source becomes a URL from the map's folder, unless it is one already", () => {
  const urls = ['src/a#1.js', 'webpack://a.js'].map((source) =>
    sourceUrl(source, resolve('/p'), resolve('/p/dist')),
  );
  expect(urls).toEqual(['../src/a%231.js', 'webpack://a.js']);
});

test('a folder holds itself and what is below it, but no neighbour with a longer name', () => {
  expect(['/a', '/a/b', '/ab'].map((path) => isWithin(resolve('/a'), resolve(path)))).toEqual([
    true,
    true,
    false,
  ]);
  expect(foldersUpFrom(resolve('/a/b'))).toEqual(['/a/b', '/a', '/'].map((path) => resolve(path)));
});
