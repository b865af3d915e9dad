import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { TraceOptions } from 'galvatron-trace';
import { messageOf } from '#libs/errors';
import { lazyRequire } from '#libs/lazy';
import { commandError } from '../errors.js';

/** The options that a `--config` module exports, with the flags over them. */
export function withConfig(flags: TraceOptions, file: string): TraceOptions {
  const config = load(resolve(file));
  const { external = [] } = config;
  const isList = typeof external === 'string' || Array.isArray(external);
  const externals = isList
    ? Object.fromEntries([external].flat().map((name) => [name, true as const]))
    : external;
  return {
    ...config,
    ...Object.fromEntries(Object.entries(flags).filter(([, value]) => value !== undefined)),
    external: { ...externals, ...(flags.external as Record<string, string | true>) },
    map: { ...config.map, ...flags.map },
    env: { ...config.env, ...flags.env },
    define: { ...config.define, ...flags.define },
  };
}

/** The real paths of a config that has been loaded, and of all that it has required. */
export function configFiles(file: string): string[] {
  const paths = new Set([lazyRequire.resolve(resolve(file))]);
  for (const path of paths) lazyRequire.cache[path]?.children.forEach(({ filename }) => paths.add(filename));
  return [...paths].filter((path) => existsSync(path)).map((path) => realpathSync.native(path));
}

function load(path: string): TraceOptions {
  if (!existsSync(path)) throw commandError('INVALID_CONFIG', 'There is no such file for --config.', path);
  let exported: { default?: unknown } | undefined;
  try {
    exported = lazyRequire(path);
  } catch (error) {
    throw commandError('INVALID_CONFIG', `Cannot load it: ${messageOf(error)}`, path);
  }
  const config = exported?.default ?? exported;
  if (typeof config === 'object' && config !== null && !Array.isArray(config)) return config;
  throw commandError('INVALID_CONFIG', "A --config module must export an object of trace's options.", path);
}
