import { cache } from 'galvatron-cache';
import { compile } from 'galvatron-compile';
import { concat } from 'galvatron-concat';
import { globalize, isScript } from 'galvatron-globalize';
import { link } from 'galvatron-link';
import { styles } from 'galvatron-styles';
import { trace } from 'galvatron-trace';
import { watch } from 'galvatron-watch';

export type { CacheOptions } from 'galvatron-cache';
export type { CompileOptions } from 'galvatron-compile';
export type { ConcatOptions } from 'galvatron-concat';
export type { GlobalizeOptions } from 'galvatron-globalize';
export type { LinkedFile, LinkOptions } from 'galvatron-link';
export type { StylesOptions } from 'galvatron-styles';
export type {
  FilterSpec,
  TracedFile,
  TraceOptions,
  Tracer,
  Transform,
  TransformContext,
} from 'galvatron-trace';
export type { Watcher, WatchOptions } from 'galvatron-watch';
export { cache, compile, concat, globalize, isScript, link, styles, trace, watch };

const galvatron = { trace, compile, globalize, concat, link, styles, isScript, cache, watch };

export default galvatron;
