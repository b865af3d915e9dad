export { nearestName, unknownOptions } from './unknown-options.js';
export {
  type OptionConfig,
  type OptionDefinition,
  type Resolver,
  type ResolverSettings,
  createResolver,
} from './value-or-function.js';
export { isObject } from './is-object.js';
