export { Memory, type BuildMemory } from './memory.js';
export { copyData, isSameData } from './plain-data.js';
export { copierFor, isRemember, isSameBytes, REMEMBER_VALUES, type Copier, type Remember } from './copier.js';
