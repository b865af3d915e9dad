export { cache } from 'galvatron-cache';
export { globalize, isScript, type GlobalizeOptions } from 'galvatron-globalize';
export { trace, type FilterSpec, type TracedFile, type TraceOptions, type Tracer } from 'galvatron-trace';
export { watch } from 'galvatron-watch';
