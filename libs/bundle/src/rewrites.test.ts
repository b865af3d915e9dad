import { createRequire } from 'node:module';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { positionAt } from '../../../packages/core/src/code-frame.js';
import { applyRewrite, insert, mapRewrite, offsetBeforeRewrite, replace } from './index.js';

const require = createRequire(import.meta.url);
const UNMAPPED = { version: 3, sources: [], names: [], mappings: '' };
const SEEDED = { seed: 2016, numRuns: 300 };

/** A script of words that each appear once, and a rewrite that replaces some of them and inserts before others. */
const rewritesOf = (prefix) =>
  fc
    .array(fc.tuple(fc.constantFrom(' ', '\n', ';\n  ', '('), fc.constantFrom('keep', 'replace', 'insert')), {
      minLength: 1,
    })
    .map((words) => {
      const source = words.map(([gap], index) => `${prefix}${index}_${gap}`).join('');
      const edits = words.flatMap(([, action], index) => {
        const start = source.indexOf(`${prefix}${index}_`);
        if (action === 'keep') return [];
        return action === 'insert' ? insert(start, 'x,\n ') : replace(source, start, start + 2, 'longer');
      });
      return { source, rewrite: { head: 'head(\n{', edits: edits.toReversed(), tail: '})\n' } };
    });

const wordsIn = (code, prefix) => [...code.matchAll(new RegExp(`\\b${prefix}\\d+_`, 'g'))];

/** Each of the source's words that is still in the code must map to where it was. */
function expectMapped(code, map, source, name) {
  const traced = new TraceMap(map);
  for (const { 0: word, index } of wordsIn(code, name)) {
    const now = positionAt(code, index);
    const before = positionAt(source, source.indexOf(word));
    expect(originalPositionFor(traced, { line: now.line, column: now.column - 1 })).toMatchObject({
      source: name,
      line: before.line,
      column: before.column - 1,
    });
  }
}

test('a replacement keeps the line breaks of what it replaces, and edits inside it are dropped', () => {
  const source = 'a(1,\n2); b';
  const edits = [insert(3, '!'), replace(source, 1, 7, '()'), insert(1, '?')];
  expect(applyRewrite(source, { head: '<', edits, tail: '>' })).toBe('<a?()\n; b>');
});

test('an offset in the rewritten code leads back to the same word', () => {
  const leadsBack = ({ source, rewrite }) => {
    for (const { 0: word, index } of wordsIn(applyRewrite(source, rewrite), 'a')) {
      expect(offsetBeforeRewrite(rewrite, index)).toBe(source.indexOf(word));
    }
  };
  fc.assert(fc.property(rewritesOf('a'), leadsBack), SEEDED);
});

test("a rewrite's map leads each word back, also through an earlier rewrite's map", () => {
  const leadsBack = ({ source, rewrite }) => {
    const code = applyRewrite(source, rewrite);
    const map = mapRewrite(source, rewrite, UNMAPPED, 'a', require);
    expectMapped(code, map, source, 'a');

    const second = { head: 'again(\n ', edits: [], tail: ')' };
    expectMapped(applyRewrite(code, second), mapRewrite(code, second, map, 'a', require), source, 'a');
  };
  fc.assert(fc.property(rewritesOf('a'), leadsBack), SEEDED);
});

test('U+2028 and U+2029 end a line, in the source and in added text', () => {
  const source = 'a0_ "\u2028" a1_ // \u2029a2_\na3_';
  const rewrite = { head: '/*\u2028*/', edits: [insert(source.indexOf('a3_'), '\u2029 ')], tail: '' };
  const map = new TraceMap(mapRewrite(source, rewrite, UNMAPPED, 'a', require));
  const placesIn = (text) =>
    text
      .split(/[\n\u2028\u2029]/)
      .flatMap((line, index) => wordsIn(line, 'a').map((word) => ({ line: index + 1, column: word.index })));
  expect(
    placesIn(applyRewrite(source, rewrite)).map((place) => originalPositionFor(map, place)),
  ).toMatchObject(placesIn(source));
});

test('moving a map gives the places and names that composing two maps gives', () => {
  const remapping = require('@jridgewell/remapping');
  const { encode } = require('@jridgewell/sourcemap-codec');
  const agrees = ({ source, rewrite }, seeds) => {
    // Some words have no segment, some one with no source, and some a name.
    const lines = source.split('\n').map((line, row) =>
      wordsIn(line, 'a').flatMap(({ index }, place) => {
        const seed = seeds[(row + place) % seeds.length];
        const segment = [index, seed % 2, seed, seed * 3, seed % 3];
        return seed % 7 === 0 ? [] : [segment.slice(0, seed % 5 === 0 ? 1 : 4 + (seed % 2))];
      }),
    );
    const earlier = { version: 3, sources: ['x', 'y'], names: ['k', 'l', 'm'], mappings: encode(lines) };
    fc.pre(/\w/.test(earlier.mappings));
    const moved = new TraceMap(mapRewrite(source, rewrite, earlier, 'a', require));
    const composed = new TraceMap(
      remapping([mapRewrite(source, rewrite, UNMAPPED, 'a', require), earlier], () => null),
    );
    applyRewrite(source, rewrite)
      .split('\n')
      .forEach((text, row) => {
        for (const { index: column } of text.matchAll(/\ba\d+_|longer/g)) {
          const place = { line: row + 1, column };
          const expected = originalPositionFor(composed, place);
          const actual = originalPositionFor(moved, place);
          expect(actual).toEqual(expected);
        }
      });
  };
  fc.assert(fc.property(rewritesOf('a'), fc.array(fc.nat(50), { minLength: 1 }), agrees), SEEDED);
});

test('a map whose segments are out of order is still followed', () => {
  const earlier = { version: 3, sources: ['x'], names: [], mappings: 'IACA,JADA' };
  const map = new TraceMap(mapRewrite('a0_ a1_', { head: '((', edits: [], tail: '' }, earlier, 'a', require));
  expect([2, 6].map((column) => originalPositionFor(map, { line: 1, column }).line)).toEqual([1, 2]);
});
