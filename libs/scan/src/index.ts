export { type NativeCall, nestedTooDeeply, wouldCrash } from './depth/nesting.js';
export { declaredExports } from './exports.js';
export { knownScan, rememberScan } from './known-scans.js';
export { importType } from './lexed/attributes.js';
export { EarlyChecks } from './lexed/early-checks.js';
export { importedNames, rulesFor } from './lexed/rules.js';
export { isSound } from './lexed/soundness.js';
export { compiles } from './lexed/trial.js';
export { type UrlRequest, findUrls } from './lexed/urls.js';
export { type SourceType, type Tree } from './parsed/parser.js';
export { type PathPattern, matcherFor, pathPatternAt, receiverOf } from './parsed/path-pattern.js';
export {
  blockScopedNames,
  declaredNames,
  declaringScope,
  isFunction,
  isVariable,
  patternNames,
} from './parsed/scope.js';
export { assignmentsToThis } from './parsed/top-level.js';
export { isMarkedType, isTypeSyntax } from './parsed/type-imports.js';
export { type Visitor, nodesAt, walk } from './parsed/walk.js';
export {
  type Binding,
  type Language,
  type LocalExport,
  type ModuleSyntax,
  type ModuleText,
  type Request,
  type Scan,
  type Script,
  type Span,
  type StaticImport,
} from './scan.js';
export { Scanner } from './scanner.js';
export { shimmedScan } from './shimmed.js';
export { formatOf } from './format.js';
