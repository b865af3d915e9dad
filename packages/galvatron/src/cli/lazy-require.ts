import { lazyRequire } from '#libs/lazy';

export function sourcemapCodec(): typeof import('@jridgewell/sourcemap-codec') {
  return lazyRequire('@jridgewell/sourcemap-codec');
}
