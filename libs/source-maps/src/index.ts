export { commentUrl, percentEncode } from './comment-url.js';
export { type MeasuredMap, joinMappings, joinMaps, measureMap } from './join.js';
export { type MappingsEnd, MappingsWriter, knownEnds } from './mappings.js';
export { moveMappings, type Move, type Place } from './move.js';
export { composeMaps } from './compose.js';
export { ignoredSources, joinIgnoreLists, withIgnoreList } from './ignore-list.js';
export { type FoundSource, findSources, pathOfUrl } from './load.js';
export { decodeDataUrl, parseMap } from './parse.js';
export { hasLineSeparator, lineSeparatorEdits } from './line-separators.js';
