import { createRequire } from 'node:module';

interface Libraries {
  'convert-source-map': typeof import('convert-source-map');
  'iconv-lite': typeof import('iconv-lite');
  minimatch: typeof import('minimatch');
  picomatch: typeof import('picomatch');
}

const loaded: Partial<Libraries> = {};

/** Loads a library on first use. Copying a file by its path needs none of them, and start-up time counts. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  loaded[name] ??= createRequire(import.meta.url)(name);
  return loaded[name] as Libraries[Name];
}
