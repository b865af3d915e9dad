export { Reporter, printWarning } from './reporter.js';
export { destinationsOf, streamsAfter } from './pipes.js';
export { leadsToUnreadStream, warnIfStalledAtExit } from './stalls.js';
export { Stage, type StageSteps } from './stage.js';
export { beforeCompiling, compilationOf, offsetAt, setCompilation, type Compilation } from './compilation.js';
