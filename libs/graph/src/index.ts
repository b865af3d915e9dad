export { Graph } from './graph.js';
export { assetsNamedBy, importsSheet, isApplied } from './imports.js';
export { pageSheets, type MaybeTraced } from './page-sheets.js';
