export type * from './format.js';
export * from './texts.js';
