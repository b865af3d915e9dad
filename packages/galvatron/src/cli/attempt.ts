import type { GalvatronError } from '@galvatron/core';
import type { Inputs, TraceStream } from 'galvatron-trace';
import { TypeExports } from './compiler/type-exports.js';
import { printProblem } from './terminal/problems.js';
import { Progress } from './terminal/progress.js';

/** What one build gathers as it goes, also if it fails. */
export class Attempt {
  readonly inputs: Inputs[] = [];
  /** With `--watch`, one for each trace, in order. */
  readonly retracers: ReturnType<TraceStream['retracer']>[] = [];
  readonly types = new TypeExports();
  readonly progress = new Progress();
  readonly #warnings = new Set<string>();

  get hasWarned(): boolean {
    return this.#warnings.size > 0;
  }

  /** Two entries may reach the same file, whose warnings are still printed once. */
  readonly warn = (warning: GalvatronError): void => {
    if (this.#warnings.has(warning.message)) return;
    this.#warnings.add(warning.message);
    this.progress.clear();
    printProblem('warning', warning);
  };
}
