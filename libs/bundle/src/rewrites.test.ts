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
