import type { VinylFile } from '@galvatron/core';
import type { FedFile } from './attribution.js';

/**
 * Merges hits with the plugin's outputs in the order of a clean build. Files flow straight through,
 * until a hit could overtake an output that the plugin has yet to give. From there on they wait for the end.
 */
export class OutputOrder {
  readonly #emit: (file: VinylFile) => void;
  readonly #waiting: VinylFile[][] = [];
  readonly #outputsOf = new Map<FedFile, VinylFile[]>();
  /** Outputs that belong to no single input. */
  readonly #last: VinylFile[] = [];
  #moreExpected = false;

  constructor(emit: (file: VinylFile) => void) {
    this.#emit = emit;
  }

  /** The plugin may still give outputs for a file that it was given earlier. */
  expectMore(): void {
    this.#moreExpected = true;
  }

  addHit(files: VinylFile[]): void {
    if (this.#moreExpected) this.#waiting.push(files);
    else for (const file of files) this.#emit(file);
  }

  addMiss(input: FedFile): void {
    if (this.#waiting.length === 0) return;
    const outputs: VinylFile[] = [];
    this.#waiting.push(outputs);
    this.#outputsOf.set(input, outputs);
  }

  addOutput(input: FedFile | undefined, file: VinylFile): void {
    const outputs = input ? this.#outputsOf.get(input) : this.#waiting.length > 0 && this.#last;
    if (outputs) outputs.push(file);
    else this.#emit(file);
  }

  release(): void {
    this.#outputsOf.clear();
    for (const file of [...this.#waiting.splice(0), this.#last.splice(0)].flat()) this.#emit(file);
  }
}
