import { isIgnored, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { expect, test } from 'vitest';
import { joinMaps } from '#libs/source-maps';
import { entriesIn, realm } from '../bundle.js';
import { project } from '../project.js';
import { collect } from '../streams.js';

export function testSourceMaps({ stage, trace, lastStream }) {
  async function mapped(files) {
    const [entry] = entriesIn(project(files), 'main.js');
    entry.sourceMap = { version: 3, sources: ['main.js'], names: [], mappings: '' };
    const output = await collect([entry], trace(), lastStream());
    const map = stage === 'globalize' ? joinMaps(output, 'app.js') : output[0].sourceMap;
    return { code: output.map(({ contents }) => contents).join(''), map: new TraceMap(map) };
  }

  test.for([
    ['a string', `out('a\u2028b\u2029')`, ['a\u2028b\u2029']],
    ['a string that goes on', `out('a\\\u2028b\\\\\u2029')`, ['ab\\\u2029']],
    ['a template', 'out(`a\u2028${out.length}\u2029`)', ['a\u20280\u2029']],
    ['comments', `/*! a\u2028 */ // b\u2029out(1)`, [1]],
    ['a tagged template', 'out(String.raw`a\u2028\u2029`)', ['a\u2028\u2029']],
  ])('U+2028 and U+2029 in %s shift no line', async ([name, statement, values]) => {
    const mark = `;\n  out(new Error().stack)`;
    const { code, map } = await mapped({
      'main.js': `import './a.js'${mark}`,
      'a.js': `${statement}${mark}; exports.a = 1`,
    });
    const { log, run } = realm();
    run(code);
    const places = log.splice(-2).map((stack) => {
      const [, line, column] = /:(\d+):(\d+)\)?$/m.exec(stack);
      return originalPositionFor(map, { line: Number(line), column: column - 1 });
    });
    expect(log).toEqual(values);
    expect(places).toMatchObject([
      { source: 'a.js', line: 4 },
      { source: 'main.js', line: 2 },
    ]);
    // gulp-concat counts only line feeds.
    expect(/[\u2028\u2029]/.test(code)).toBe(name === 'a tagged template');
  });

  test.for(['ignoreList', 'x_google_ignoreList'])('the sources in %s stay ignored', async (key) => {
    const map = {
      version: 3,
      sources: ['idle.ts', 'own.ts', 'vendor.ts'],
      names: [],
      mappings: 'ACAA;ACAA',
      [key]: [2],
    };
    const script = (first) => `${first}\nout(2)\n//# sourceMappingURL=a.map`;
    const { map: result } = await mapped({
      'main.js': `out(0); import './p/a.js'; import './q/a.js'`,
      'p/a.js': script('out(1); export {}'),
      'q/a.js': script('out(__dirname)'),
      'p/a.map': JSON.stringify(map),
      'q/a.map': JSON.stringify(map),
    });
    expect(result.sources).toEqual(expect.arrayContaining(['main.js', 'p/own.ts', 'q/own.ts']));
    expect(result.sources.filter((source) => isIgnored(result, source))).toEqual([
      'p/vendor.ts',
      'q/vendor.ts',
    ]);
  });
}
