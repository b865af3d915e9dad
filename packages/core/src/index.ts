export * from './contracts.js';
export {
  brokenGlobLimit,
  checkGlobLimits,
  expandGlob,
  GlobProgress,
  isNegatedGlob,
  parseGlob,
  parseGlobPattern,
  walkGlob,
  withGlobErrors,
  type FoundPath,
  type Glob,
  type GlobSearch,
  type GlobSettings,
  type GlobSyntaxOptions,
  type PatternSettings,
} from '#libs/glob';
export {
  createResolver,
  nearestName,
  unknownOptions,
  type OptionConfig,
  type OptionDefinition,
  type Resolver,
  type ResolverSettings,
} from '#libs/options';
export { freePlace, isOutside, placeOutsider, posixRelative } from '#libs/paths';
export { commentUrl, percentEncode } from '#libs/source-maps';
export { leadsToUnreadStream, printWarning, Reporter, warnIfStalledAtExit } from '#libs/stream';
