import * as core from '@galvatron/core';
import type { OptionConfig, OptionDefinition, Resolver, ResolverSettings } from '@galvatron/core';

export type { OptionConfig, OptionDefinition, Resolver, ResolverSettings };

/** Resolves `options`, each of which may be a value or a function that gives one, against `config`. */
export default function createResolver<const Config extends OptionConfig = Record<never, never>>(
  config?: Config | null,
  options?: (object & ThisType<Resolver<NoInfer<Config>>>) | null,
  settings?: ResolverSettings | null,
): Resolver<Config> {
  // The rules are core's, because vinyl-fs must read its options by the same ones.
  return core.createResolver(config, options, settings);
}
