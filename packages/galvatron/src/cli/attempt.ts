import type { GalvatronError } from '@galvatron/core';
import type { Inputs } from 'galvatron-trace';
import { printProblem } from './problems.js';
import { Progress } from './progress.js';

/** What one build gathers as it goes, also if it fails. */
export class Attempt {
  readonly inputs: Inputs[] = [];
  readonly progress = new Progress();
  readonly #warnings = new Set<string>();

  /** Two entries may reach the same file, whose warnings are still printed once. */
  readonly warn = (warning: GalvatronError): void => {
    if (this.#warnings.has(warning.message)) return;
    this.#warnings.add(warning.message);
    this.progress.clear();
    printProblem('warning', warning);
  };
}
