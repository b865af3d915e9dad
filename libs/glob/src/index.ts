// Builds pass one list of globs to several packages, so they all read it here.
export { withGlobErrors } from './errors.js';
export { brokenGlobLimit, checkGlobLimits } from './limits.js';
export type { GlobSettings, GlobSyntaxOptions, PatternSettings } from './options.js';
export { expandGlob, parseGlob, parseGlobPattern, type Glob } from './parse.js';
export { GlobProgress } from './progress.js';
export { isNegatedGlob } from './syntax.js';
export { walkGlob, type FoundPath, type GlobSearch } from './walk.js';
