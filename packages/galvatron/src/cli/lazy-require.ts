import { createRequire } from 'node:module';

/** Loads the libraries that most builds never need. On a small build, start-up is most of the time. */
export const lazyRequire = createRequire(import.meta.url);

export function sourcemapCodec(): typeof import('@jridgewell/sourcemap-codec') {
  return lazyRequire('@jridgewell/sourcemap-codec');
}
