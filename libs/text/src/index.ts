export { type Buffered, bufferContents, isBuffered } from './contents.js';
export { type Text, checkTextSize, decodeText, holdsText, legacyEncodingWarning } from './decode.js';
export {
  type Language,
  hasJsonExtension,
  hasScriptExtension,
  isAlwaysText,
  isCssModule,
  isDeclarationFile,
  isStylesheet,
  languageOf,
} from './file-kinds.js';
export { parseJson } from './json.js';
