export { candidatesFor, extensionsFor, withoutPackageMark } from './candidates.js';
export { type Dialect, dialectOf } from './dialects.js';
export { type StylesheetImports, type TailwindUse, findImports, namesFile } from './imports.js';
