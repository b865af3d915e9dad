// trace and globalize must read a script in the same way, or one would ask for what the other never saw.
export { bufferContents } from './text/contents.js';
export {
  formatOf,
  hasJsonExtension,
  hasScriptExtension,
  isAlwaysText,
  languageOf,
} from './text/file-kinds.js';
export { parseJson } from './text/json.js';
export { knownScan, rememberScan } from './known-scans.js';
export { nestedTooDeeply, wouldCrash, type NativeCall } from './depth/nesting.js';
export type {
  Binding,
  Language,
  LocalExport,
  ModuleSyntax,
  ModuleText,
  Request,
  Scan,
  Script,
  Span,
  StaticImport,
} from './scan.js';
export { declaredExports } from './exports.js';
export { Scanner } from './scanner.js';
export type { SourceType, Tree } from './parsed/parser.js';
export {
  blockScopedNames,
  declaredNames,
  declaringScope,
  isFunction,
  isVariable,
  patternNames,
} from './parsed/scope.js';
export { checkTextSize, decodeText, holdsText, legacyEncodingWarning, type Text } from './text/decode.js';
export { EarlyChecks } from './lexed/early-checks.js';
export { importedNames, rulesFor } from './lexed/rules.js';
export { isSound } from './lexed/soundness.js';
export { compiles } from './lexed/trial.js';
export { nodesAt, walk, type Visitor } from './parsed/walk.js';
export { importType } from './lexed/attributes.js';
export { findUrls, type UrlRequest } from './lexed/urls.js';
export { matcherFor, pathPatternAt, receiverOf, type PathPattern } from './parsed/path-pattern.js';
export { assignmentsToThis } from './parsed/top-level.js';
export { isMarkedType, isTypeSyntax } from './parsed/type-imports.js';
export { shimmedScan } from './shimmed.js';
