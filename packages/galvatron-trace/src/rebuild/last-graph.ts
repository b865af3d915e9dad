import type { GalvatronError } from '@galvatron/core';
import type { Warn } from '#libs/errors';
import type { TraceContext } from '../context.js';
import type { FileState } from '../load/transform-result.js';
import type { KeptFiles } from './copies.js';

/** What one trace leaves for the next of the same entries and options. */
export interface LastGraph extends KeptFiles {
  context: TraceContext;
  log: WarningLog;
  /** The entries as they came in. */
  arrived: FileState[];
  /** How many traces have used the context's answers. */
  uses: number;
}

/** A context outlives its stream, and must not keep that and all its files in memory. So the listener comes and goes. */
export class WarningLog {
  warnings: GalvatronError[] = [];
  listener: Warn | undefined;

  readonly warn: Warn = (warning) => {
    this.warnings.push(warning);
    this.listener?.(warning);
  };
}
