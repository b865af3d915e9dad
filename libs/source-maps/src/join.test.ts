import { decodedMappings, encodedMappings, TraceMap } from '@jridgewell/trace-mapping';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinMaps, knownEnds } from './index.js';

const mapOf = (name, lines) => ({
  version: 3,
  sources: [`${name}0`, `${name}1`],
  names: [`${name}a`, `${name}b`],
  mappings: encodedMappings(new TraceMap({ version: 3, sources: [], names: [], mappings: lines })),
});

/** A segment has a column alone, or a source, line and column too, or a name as well. */
const segments = fc
  .tuple(fc.nat(1), fc.nat(99), fc.nat(99), fc.nat(1), fc.constantFrom(0, 3, 4))
  .map((fields) => fields.slice(0, fields[4]));
const lines = fc
  .array(segments, { maxLength: 3 })
  .map((all) => all.map((fields, column) => [column, ...fields]));
const parts = fc.record({
  lines: fc.array(lines, { minLength: 1, maxLength: 4 }),
  lineEnd: fc.constantFrom('\n', '\r\n', '\u2028', '\u2029'),
  map: fc.constantFrom('none', 'unknown', 'known'),
});

/** Each line's segments, with sources and names in place of their numbers. */
const spelled = (all, { sources, names }) =>
  all.map((line) =>
    line.map(([at, source, ...rest]) => [at, sources[source], rest[0], rest[1], names[rest[2]]]),
  );

test('joined maps lead each segment to its own file, past files that have no map', () => {
  const leadsBack = (all) => {
    const files = all.map(({ lines, lineEnd, map }, index) => {
      const sourceMap = map === 'none' ? undefined : mapOf(index, lines);
      const last = (length) =>
        lines.flat().findLast((segment) => segment.length >= length) ?? [0, 0, 0, 0, 0];
      const end = { lines: lines.length - 1, fields: [...last(4).slice(1, 4), last(5)[4]] };
      if (map === 'known') knownEnds.set(sourceMap, { ...end, mappings: sourceMap.mappings });
      return { contents: Buffer.from(`code${lineEnd}`.repeat(lines.length)), sourceMap };
    });
    const expected = files.flatMap(({ sourceMap }, index) =>
      sourceMap ? spelled(all[index].lines, sourceMap) : all[index].lines.map(() => []),
    );
    const joined = joinMaps(files, 'all.js');
    expect(spelled(decodedMappings(new TraceMap(joined)), joined)).toEqual([...expected, []]);
  };
  fc.assert(fc.property(fc.array(parts, { maxLength: 4 }), leadsBack), { seed: 2016, numRuns: 300 });
});

test('ignored sources keep their mark under their new numbers', () => {
  const fileOf = (more) => ({ contents: Buffer.from('\n'), sourceMap: { ...mapOf('a', []), ...more } });
  const files = [{ ignoreList: [1, 2] }, {}, { x_google_ignoreList: [0] }, { ignoreList: 'all' }].map(fileOf);
  expect(joinMaps(files, 'all.js').ignoreList).toEqual([1, 4]);
  expect(joinMaps([fileOf({})], 'all.js')).not.toHaveProperty('ignoreList');
});
