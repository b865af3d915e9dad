export { hasOutput, Outputs, type PageNeeds } from './outputs.js';
export { placeOf, Renames } from './renames.js';
