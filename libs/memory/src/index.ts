export { Memory, type BuildMemory } from './memory.js';
export { copyData, isSameData } from './plain-data.js';
