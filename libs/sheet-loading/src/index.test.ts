import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { withoutHash } from '#libs/page';
import { BASE_MARK } from '#libs/paths';
import { sheetTextCode, styledImports } from './index.js';

test('the URL of the base is put into a text wherever it is marked', () => {
  const code = sheetTextCode(`a{b:url("${BASE_MARK}x.png"),url("${BASE_MARK}y.png")}`, 'base');
  expect(runInNewContext(code, { base: '/at/' })).toBe('a{b:url("/at/x.png"),url("/at/y.png")}');
});

test('an import() loads its sheets by their URLs, and then its module', async () => {
  const sheets = [{ path: 'a #1.css', within: ['main-0123456789.css'] }];
  const script = {
    record: { publicPath: '/static' },
    scan: { requests: [{ specifier: './a', kind: 'dynamic' }] },
  };
  const imports = { hasSheets: true, for: () => ({ value: './a', kind: 'dynamic', sheets }) };
  const { declaration, loads } = styledImports(script, imports, { load: 'load', loadSheets: 'link' });
  const calls = [];
  const note = async (value) => calls.push(JSON.stringify(value));
  await runInNewContext(`${declaration}${loads.get('./a')}()`, { load: note, link: note });
  expect(calls).toEqual(['[["/static/a%20%231.css","/static/main.css"]]', '"./a"']);
});

test('only a hash is taken from a name', () => {
  expect(['a-0123456789.css', 'a.0123456789ab.css'].map(withoutHash)).toEqual(['a.css', 'a.css']);
  expect(['main-admin.css', 'report-2024.css'].map(withoutHash)).toEqual([
    'main-admin.css',
    'report-2024.css',
  ]);
});
