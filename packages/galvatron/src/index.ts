import { cache } from 'galvatron-cache';
import { globalize, isScript } from 'galvatron-globalize';
import { trace } from 'galvatron-trace';
import { watch } from 'galvatron-watch';

export type { CacheOptions } from 'galvatron-cache';
export type { GlobalizeOptions } from 'galvatron-globalize';
export type { FilterSpec, TracedFile, TraceOptions, Tracer } from 'galvatron-trace';
export type { Watcher, WatchOptions } from 'galvatron-watch';
export { cache, globalize, isScript, trace, watch };

const galvatron = { trace, globalize, isScript, cache, watch };

export default galvatron;
