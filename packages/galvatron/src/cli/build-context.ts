import type { GalvatronError, VinylFile } from '@galvatron/core';
import type { Inputs } from 'galvatron-trace';
import { printProblem } from './terminal/problems.js';
import { Progress } from './terminal/progress.js';

/** What one build gathers as it goes, also if it fails. */
export class BuildContext {
  /** The streams that read from disk. */
  readonly streams: { inputs: Inputs }[] = [];
  readonly progress = new Progress();
  /** With --hot, this shows the open pages what has changed. It gives the files to go on with. */
  sendUpdate = async (files: VinylFile[]): Promise<VinylFile[]> => files;
  readonly #warnings = new Set<string>();

  /** `changed` is all that has changed since the last build, if a watcher can tell. */
  constructor(readonly changed?: string[]) {}

  /** Two entries may reach the same file, whose warnings are still printed once. */
  readonly warn = (warning: GalvatronError): void => {
    if (this.#warnings.has(warning.message)) return;
    this.#warnings.add(warning.message);
    this.progress.clear();
    printProblem('warning', warning);
  };
}
