export { commentUrl, percentEncode } from './comment-url.js';
export { type MeasuredMap, joinMappings, joinMaps, measureMap } from './join.js';
export { type MappingsEnd, MappingsWriter, knownEnds } from './mappings.js';
export { composeMaps } from './compose.js';
