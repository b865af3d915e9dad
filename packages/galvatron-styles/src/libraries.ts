import { createRequire } from 'node:module';

interface Libraries {
  '@jridgewell/gen-mapping': typeof import('@jridgewell/gen-mapping');
  '@jridgewell/remapping': typeof import('@jridgewell/remapping').default;
  '@jridgewell/trace-mapping': typeof import('@jridgewell/trace-mapping');
  postcss: typeof import('postcss').default;
  'postcss-value-parser': typeof import('postcss-value-parser');
}

/** Every library loads on first use, so a build with no stylesheet pays for none. */
export const lazyRequire = createRequire(import.meta.url);

const loaded: Partial<Libraries> = {};

export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  loaded[name] ??= lazyRequire(name) as Libraries[Name];
  return loaded[name] as Libraries[Name];
}
