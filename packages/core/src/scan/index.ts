// trace and globalize must read a script in the same way, or one would ask for what the other never saw.
export { bufferContents } from './contents.js';
export { formatOf, hasJsonExtension, hasScriptExtension, languageOf } from './file-kinds.js';
export { parseJson } from './json.js';
export { knownScan, rememberScan } from './known-scans.js';
export { nestedTooDeeply, wouldCrash } from './nesting.js';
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
export { declaredNames, declaringScope, isFunction, patternNames } from './scope.js';
export { checkTextSize, decodeText, holdsText, legacyEncodingWarning, type Text } from './text.js';
export { compiles } from './trial.js';
export { nodesAt, walk, type Visitor } from './walk.js';
