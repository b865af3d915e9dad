import { expect, onTestFinished, test, vi } from 'vitest';
import {
  asRequired,
  createRequire,
  facadeOf,
  page,
  readGlobal,
  runDeferred,
  setGlobal,
  table,
  urlOf,
} from './index.js';

const requireOf = (modules, more) =>
  createRequire({
    id: 'main.js',
    resolve: (name) => (name in modules ? name : undefined),
    load: (name) => modules[name],
    ...more,
  });

test('require gives what the bundle has, and asks the host only for a package', () => {
  const require = requireOf({ './a': 1 }, { loadFromHost: (name) => `host's ${name}` });
  expect([require('./a'), require('fs')]).toEqual([1, "host's fs"]);
  expect(() => require('./b')).toThrow(expect.objectContaining({ code: 'MODULE_NOT_FOUND' }));
});

test('require with a list answers later, or tells of the failure', () => {
  const [require, log] = [requireOf({ a: 1, b: 2 }), []];
  require(['a', 'b'], (...values) => log.push(values));
  require(['c'], undefined, ({ code }) => log.push(code));
  expect(log).toEqual([]);
  runDeferred();
  expect(log).toEqual([[1, 2], 'MODULE_NOT_FOUND']);
});

test('a facade stays current, and has the mark of an ES module', () => {
  const namespace = { count: 0 };
  const facade = facadeOf(namespace);
  namespace.count++;
  expect([{ ...facade }.count, facade.__esModule]).toEqual([1, true]);
});

test("a host's namespace is CommonJS only if its default export holds all the rest", () => {
  const exports = { a: 1 };
  expect(asRequired({ default: exports, a: 1 })).toBe(exports);
  expect(asRequired({ default: exports, b: 2 }).b).toBe(2);
});

test('a nested global keeps its neighbours, and no name reaches a prototype', () => {
  onTestFinished(() => void delete page.acme);
  setGlobal(['acme', 'a'], 1);
  setGlobal(['acme', '__proto__', 'b'], 2);
  expect([readGlobal('acme.a'), readGlobal('acme.__proto__.b'), {}.b, table().toString]).toEqual([
    1,
    2,
    undefined,
    undefined,
  ]);
});

test("a module's URL is encoded, and is taken from the page if there is one", () => {
  expect(urlOf('a/b#.js')).toBe('file:///a/b%23.js');
  onTestFinished(() => void vi.unstubAllGlobals());
  vi.stubGlobal('document', { baseURI: 'https://example.com/shop/' });
  expect(urlOf('a/b#.js')).toBe('https://example.com/shop/a/b%23.js');
});
