import { expect, test, vi } from 'vitest';
import { realm } from '../bundle.js';

const CLEAN = {
  'main.js': `#!/usr/bin/env node\n// A comment.\nimport {\n  word,\n} from 'p'\nimport data from './data.json'\nout(word, data, require('./amd'), \`a\nb\`)\n//# sourceMappingURL=main.js.map\n`,
  'amd.js': `// A comment.\ndefine(['./data.json'], function (data) {\n  return data.name\n})\n`,
  'data.json': '{\n  "name": "Zoë"\n}\n',
  'node_modules/p/package.json': '{\n  "main": "é.js"\n}\n',
  'node_modules/p/é.js': `// A comment.\nexport const word = 'café €'\n`,
};
const EXPECTED = ['café €', { name: 'Zoë' }, 'Zoë', 'a\nb'];

const saved = (save) => Object.fromEntries(Object.entries(CLEAN).map(([name, text]) => [name, save(text)]));

export function testMessyInput({ bundle, outputOf }) {
  test.for([
    ['a byte-order mark', (text) => `\uFEFF${text}`],
    ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16 and no mark', (text) => Buffer.from(text, 'utf16le')],
  ])('files saved with %s give the same bundle', async ([, save]) => {
    expect(await bundle(saved(save))).toBe(await bundle(CLEAN));
  });

  test.for([
    ['LF', (text) => text],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['lone CR', (text) => text.replaceAll('\n', '\r')],
    ['no final newline', (text) => text.trimEnd()],
  ])('files saved with %s give the same result', async ([, save]) => {
    expect(await outputOf(saved(save))).toEqual(EXPECTED);
  });

  test('a Latin-1 script is read as Windows-1252, with a warning that names it', async () => {
    const onWarning = vi.fn();
    const files = {
      ...CLEAN,
      'node_modules/p/é.js': Buffer.from(`export const word = 'caf\xe9 \x80'`, 'latin1'),
    };
    expect(await outputOf(files, { onWarning })).toEqual(EXPECTED);
    expect(onWarning.mock.calls.map(([{ message }]) => message)).toEqual([
      expect.stringMatching(/é\.js: .* read as Windows-1252/),
    ]);
  });

  test('empty scripts, JSON and manifests count as empty', async () => {
    const files = {
      'main.js': `import './e.mjs'; out(require('p'), require('./e.json'))`,
      'e.mjs': '',
      'e.json': '',
      'node_modules/p/package.json': '',
      'node_modules/p/index.js': '',
    };
    expect(await outputOf(files)).toEqual([{}, {}]);
    expect(await outputOf({ 'main.js': '' })).toEqual([]);
  });

  const NASTY =
    process.platform === 'win32'
      ? ["'`${out(1)} [é] \u2028"]
      : ['"\'`${out(1)} [é] \\', '\n\r\u2028out(1)', '*', '<!--'];

  test.for(NASTY)(
    '%j stays text as a file name, specifier, export, library name and variable',
    async (text) => {
      const quoted = JSON.stringify(text);
      const files = {
        'main.js': `export { ${quoted} } from ${JSON.stringify(`./${text}/script.js`)}; out(require(${JSON.stringify(`./${text}.css`)}), process.env[${quoted}], require(${quoted}))`,
        [`${text}/script.js`]: `const a = import.meta.url && __filename; export { a as ${quoted} }`,
        [`${text}.css`]: '',
      };
      const code = await bundle(files, {
        name: text,
        env: { [text]: `</script>${text}` },
        external: { [text]: text },
      });
      const { log, run, context } = realm({ [text]: 'external' });
      run(code);
      const url = /[\\\n]/.test(text) ? `${encodeURIComponent(text)}.css` : `${text}.css`;
      expect(log).toEqual([url, `</script>${text}`, 'external']);
      expect(context[text][text]).toBe(`/${text}/script.js`);
      expect(code).not.toMatch(/<\/script/i);
    },
  );

  test.for(['__proto__', 'constructor', 'toString', 'hasOwnProperty'])(
    '%s works as an id, export, AMD name, variable and library name',
    async (name) => {
      const files = {
        'main.js': `import * as ns from './all'; import { ${name} as a } from './all'; out(a, Object.keys(ns), require('./${name}'), require('${name}'), require('./amd'), process.env['${name}']); export { a }`,
        'all.js': `export * from './a'`,
        'a.js': `export const ${name} = 1`,
        [name]: 'module.exports = 2',
        [`node_modules/${name}/index.js`]: 'module.exports = 3',
        'amd.js': `define('${name}', 4); define(['${name}'], (value) => value)`,
      };
      const { log, run } = realm();
      run(await bundle(files, { name: `lib.${name}`, env: { [name]: '5' } }));
      expect(log).toEqual([1, [name], 2, 3, 4, '5']);
      expect(run(`Object.getOwnPropertyDescriptor(lib, '${name}').value.a`)).toBe(1);
    },
  );
}
