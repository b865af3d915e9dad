// trace and globalize must read a script in the same way, or one would ask for what the other never saw.
export { bufferContents } from './text/contents.js';
export { formatOf, hasJsonExtension, hasScriptExtension, languageOf } from './text/file-kinds.js';
export { parseJson } from './text/json.js';
export { knownScan, rememberScan } from './known-scans.js';
export { nestedTooDeeply, wouldCrash } from './parsed/nesting.js';
export type {
  Binding,
  Language,
  LocalExport,
  ModuleSyntax,
  ModuleText,
  Request,
  Scan,
  Span,
  StaticImport,
} from './scan.js';
export { Scanner, type Script, type Tree } from './scanner.js';
export { declaredNames, declaringScope, isFunction, isVariable, patternNames } from './parsed/scope.js';
export { checkTextSize, decodeText, holdsText, legacyEncodingWarning, type Text } from './text/decode.js';
export { compiles } from './lexed/trial.js';
export { nodesAt, walk, type Visitor } from './parsed/walk.js';
export { importType } from './lexed/attributes.js';
export { findUrls, type UrlRequest } from './lexed/urls.js';
