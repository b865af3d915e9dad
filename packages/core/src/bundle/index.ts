// globalize and link must take a file and its record in the same way, or one program would have two behaviours.
export { assetUrl, BUNDLE_URL_CODE, encodePath, pathToBase } from './assets.js';
export { applyRewrite, insert, offsetBeforeRewrite, replace, type Edit, type Rewrite } from './edits.js';
export { computedImports } from './computed.js';
export { defineEdits, dottedName } from './defines.js';
export { importMetaEnv } from './environment.js';
export { COMMON_JS_HOST_CODE, exportedNames, globalPath, IS_AMD_HOST_CODE, lexCommonJs } from './host.js';
export { Imports, recordOf } from './imports.js';
export { isScript } from './is-script.js';
export { joinMappings, joinMaps, measureMap, type MeasuredMap } from './join-maps.js';
export { isIdentifier, literal, spellName } from './literal.js';
export { mapRewrite } from './map-rewrite.js';
export { shimRewrite } from './shim.js';
export { readSource, type Script, type Source, type SourceReader } from './source.js';
