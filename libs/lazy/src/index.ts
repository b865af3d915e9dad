import { createRequire } from 'node:module';

/** What `require` gives for each library that some package loads only when a file needs it. */
interface Libraries {
  '@jridgewell/remapping': typeof import('@jridgewell/remapping').default;
  '@jridgewell/trace-mapping': typeof import('@jridgewell/trace-mapping');
  acorn: typeof import('acorn');
  'convert-source-map': typeof import('convert-source-map');
  'get-tsconfig': typeof import('get-tsconfig');
  htmlparser2: typeof import('htmlparser2');
  'iconv-lite': typeof import('iconv-lite');
  'magic-string': typeof import('magic-string');
  minimatch: typeof import('minimatch');
  'oxc-parser': typeof import('oxc-parser');
  'oxc-transform': typeof import('oxc-transform');
  picomatch: typeof import('picomatch');
  postcss: typeof import('postcss').default;
  'postcss-value-parser': typeof import('postcss-value-parser');
  rolldown: typeof import('rolldown');
  'rolldown/utils': typeof import('rolldown/utils');
}

/** The `require` of the package that this is compiled into. That package must list what it loads. */
export const lazyRequire = createRequire(import.meta.url);

const loaded: Partial<Libraries> = {};

/** Loads a library on first use. On a small build, start-up is most of the time. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  const exports = loaded[name] ?? (lazyRequire(name) as Libraries[Name]);
  loaded[name] = exports;
  return exports;
}
