export { announceChange, listenForChanges } from './changes.js';
export { commentUrl, percentEncode } from './comment-url.js';
export { GalvatronError, type ErrorDetails } from './error.js';
export { freePlace, isOutside, placeOutsider, posixRelative } from './layout.js';
export * from './glob/index.js';
export { formatModuleId, packageOfId, type PackageIdentity } from './module-id.js';
export { printWarning, Reporter } from './reporter.js';
export { leadsToUnreadStream, warnIfStalledAtExit } from './stalls.js';
export type { Import, ImportKind, ModuleFormat, Shim, TraceRecord, TracedFile } from './trace-record.js';
export {
  createResolver,
  type OptionConfig,
  type OptionDefinition,
  type Resolver,
  type ResolverSettings,
} from './value-or-function.js';
export { isVinyl, type SourceMap, type VinylFile } from './vinyl-file.js';
export { nearestName, unknownOptions } from './unknown-options.js';
export { isInstalled } from './installed.js';
