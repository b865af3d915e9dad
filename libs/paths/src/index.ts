export { joinTo } from './join.js';
export { freePlace, isOutside, placeOutsider, posixRelative } from './layout.js';
export { foldersUpFrom, isInPackagesFolder, isWithin, withSeparator } from './folders.js';
export { toPosix } from './slashes.js';
export { bundleNames, placeInBase } from './bundle-names.js';
export { HAS_SCHEME, sourceUrl } from './source-url.js';
export { BASE_MARK } from './base-mark.js';
