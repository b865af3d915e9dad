export type * from './format.js';
export * from './hot.js';
export * from './texts.js';
