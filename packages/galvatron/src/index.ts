import { cache } from 'galvatron-cache';
import { compile } from 'galvatron-compile';
import { concat } from 'galvatron-concat';
import { globalize, isScript } from 'galvatron-globalize';
import { hot } from 'galvatron-hot';
import { html } from 'galvatron-html';
import { link } from 'galvatron-link';
import { manifest } from 'galvatron-manifest';
import { styles } from 'galvatron-styles';
import { trace } from 'galvatron-trace';
import { watch } from 'galvatron-watch';

export type { CacheOptions } from 'galvatron-cache';
export type { CompileOptions } from 'galvatron-compile';
export type { ConcatOptions } from 'galvatron-concat';
export type { GlobalizeOptions } from 'galvatron-globalize';
export type { HotOptions } from 'galvatron-hot';
export type { HtmlOptions } from 'galvatron-html';
export type { LinkedFile, LinkOptions } from 'galvatron-link';
export type { ManifestOptions } from 'galvatron-manifest';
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
export { cache, compile, concat, globalize, hot, html, isScript, link, manifest, styles, trace, watch };

const galvatron = {
  trace,
  compile,
  globalize,
  concat,
  link,
  styles,
  html,
  manifest,
  hot,
  isScript,
  cache,
  watch,
};

export default galvatron;
