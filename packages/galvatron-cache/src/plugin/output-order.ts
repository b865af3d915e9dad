import type { VinylFile } from '@galvatron/core';
import type { Turn } from './attribution.js';

/**
 * Merges hits with the plugin's outputs in the order of a clean build. Files flow straight through,
 * until a hit could overtake an output that the plugin has yet to give. From there on they wait for the end.
 */
export class OutputOrder {
  readonly #emit: (file: VinylFile) => void;
  readonly #waiting: VinylFile[][] = [];
  readonly #places = new Map<Turn, VinylFile[]>();
  readonly #last: VinylFile[] = [];
  #moreExpected = false;

  constructor(emit: (file: VinylFile) => void) {
    this.#emit = emit;
  }

  /** The plugin may still give outputs for a turn that is over. */
  expectMore(): void {
    this.#moreExpected = true;
  }

  addHit(files: VinylFile[]): void {
    if (this.#moreExpected) this.#waiting.push(files);
    else for (const file of files) this.#emit(file);
  }

  addTurn(turn: Turn): void {
    if (this.#waiting.length === 0) return;
    const place: VinylFile[] = [];
    this.#waiting.push(place);
    this.#places.set(turn, place);
  }

  addOutput(turn: Turn | undefined, file: VinylFile): void {
    const place = turn ? this.#places.get(turn) : this.#waiting.length > 0 && this.#last;
    if (place) place.push(file);
    else this.#emit(file);
  }

  release(): void {
    this.#places.clear();
    for (const file of [...this.#waiting.splice(0), this.#last.splice(0)].flat()) this.#emit(file);
  }
}
