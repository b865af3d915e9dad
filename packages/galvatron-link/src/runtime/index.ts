// What a linked bundle may need in the browser. rolldown keeps only the helpers that the bundle calls.
export { asRequired, createProcess, facadeOf, loadSheets, runDeferred, urlOf } from '#libs/page';
export { fill, fromHost, publish, publishAs } from './host.js';
export { amdRunnerFor, requireFor } from './loader.js';
