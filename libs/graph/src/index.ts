export { Graph, type Reach } from './graph.js';
export { assetsNamedBy, importsSheet, isApplied } from './imports.js';
export { pageSheets } from './page-sheets.js';
