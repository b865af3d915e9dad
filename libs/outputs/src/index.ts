export { fileBeside } from './new-file.js';
export { hasOutput, Outputs, type PageNeeds } from './outputs.js';
export { placeOf, Renames } from './renames.js';
