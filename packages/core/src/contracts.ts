// All of core that is not compiled in from a library. The libraries import it as `#contracts`.
export { announceChange, listenForChanges } from './changes.js';
export { GalvatronError, type ErrorDetails } from './error.js';
export { isInstalled } from './installed.js';
export { formatModuleId, packageOfId, type PackageIdentity } from './module-id.js';
export type { OutputFile, OutputRecord } from './output-record.js';
export type { PageFile, PagePart } from './page-record.js';
export type {
  Import,
  ImportKind,
  LazySheet,
  ModuleFormat,
  Shim,
  TraceRecord,
  TracedFile,
} from './trace-record.js';
export { isVinyl, type SourceMap, type VinylFile } from './vinyl-file.js';
export type { Transform, TransformContext, Transformed } from './transform.js';
