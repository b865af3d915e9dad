// Code that runs in the browser. globalize and link both embed it when they are built, so it is not published
// by itself. It must lower to ES5 with no helper.
export { namedAmdExports, runAmdFile } from './amd.js';
export { runDeferred } from './deferred.js';
export { coded, readGlobal, setGlobal } from './host.js';
export { asRequired, emptyNamespace, expose, facadeOf, keysOf } from './namespace.js';
export { afterLoad, page, report, soon, urlOf } from './page.js';
export { createProcess } from './process.js';
export { allNamed, createRequire, type HostedFile, type ModuleObject, type Require } from './require.js';
export { loadSheets, withoutHash, type SheetUrls } from './sheets.js';
export { has, table, type Table } from './table.js';
