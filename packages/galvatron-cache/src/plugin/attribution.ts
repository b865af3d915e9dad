import type { VinylFile } from '@galvatron/core';
import type { PluginKind } from './driver.js';

/** One file's visit to the plugin. */
export interface Turn {
  readonly index: number;
  outputs: number;
  failed: boolean;
}

const originOf = (file: VinylFile): string | undefined => file.history?.[0];

/**
 * Works out which input each output came from, and whether the answers can be trusted.
 * There are two clues: when the output came, and its history, which a renamed or cloned file keeps.
 */
export class Attribution {
  readonly #kind: PluginKind;
  readonly #turns: Turn[] = [];
  readonly #byFile = new WeakMap<VinylFile, Turn>();
  readonly #byOrigin = new Map<string | undefined, Turn>();
  #current: Turn | undefined;
  #lastAnswered = -1;
  #inputEnded = false;
  /** How many turns had no answer when the input ended, and how many outputs came after that. */
  #silent = 0;
  #late = 0;
  #lateAndUnowned = false;
  /** An output was placed by its timing alone. */
  #guessed = false;
  /** An output came outside its own turn. */
  #overlapped = false;
  #confused = false;

  constructor(kind: PluginKind) {
    this.#kind = kind;
  }

  beginTurn(file: VinylFile): Turn {
    const turn = { index: this.#turns.length, outputs: 0, failed: false };
    // Two inputs cloned from one file have the same history.
    if (this.#kind === 'opaque' && this.#byOrigin.has(originOf(file))) this.#guessed = true;
    this.#turns.push(turn);
    this.#byFile.set(file, turn);
    this.#byOrigin.set(originOf(file), turn);
    return (this.#current = turn);
  }

  endTurn(): void {
    this.#current = undefined;
  }

  endInput(): void {
    this.#inputEnded = true;
    this.#silent = this.#turns.filter(({ outputs, failed }) => outputs === 0 && !failed).length;
  }

  /** The turn that this output belongs to, or undefined when it belongs to the set as a whole. */
  attribute(file: VinylFile): Turn | undefined {
    const parent = this.#byFile.get(file) ?? this.#byOrigin.get(originOf(file));
    if (this.#inputEnded) return this.#attributeLate(file, parent);

    const turn = (this.#kind === 'plain' ? undefined : parent) ?? this.#current ?? this.#turns.at(-1);
    if (!parent && this.#kind !== 'plain') this.#guessed = true;
    if (turn !== this.#current) this.#overlapped = true;
    if (!turn || turn.index < this.#lastAnswered) this.#confused = true;
    if (turn) {
      turn.outputs++;
      this.#lastAnswered = turn.index;
    }
    return turn;
  }

  /** Lays an error on the file that caused it or, when that is not certain, on all of them. */
  blame(): void {
    if (this.#current) this.#current.failed = true;
    const othersAtWork =
      this.#kind === 'opaque' && this.#turns.some(({ outputs, failed }) => !outputs && !failed);
    if (!this.#current || othersAtWork) this.#confused = true;
  }

  /** Whether every output is known to come from one file alone. */
  get isSound(): boolean {
    if (this.#confused || this.#late > 0) return false;
    if (this.#overlapped && this.#kind !== 'opaque') return false;
    return !(this.#guessed && (this.#overlapped || this.#silent > 0));
  }

  /** The plugin swallowed files and gave back some other number at the end, as gulp-concat does. */
  get joinedFiles(): boolean {
    return this.#lateAndUnowned && this.#silent > 0 && this.#late !== this.#silent;
  }

  /** The plugin added a file at the end that no swallowed file accounts for, such as a manifest. */
  get summarisedFiles(): boolean {
    return this.#lateAndUnowned && this.#silent === 0;
  }

  get anyAnswered(): boolean {
    return this.#lastAnswered >= 0;
  }

  get anyFailed(): boolean {
    return this.#turns.some(({ failed }) => failed);
  }

  /** An opaque stream may simply be slow. But a clone of a swallowed file is how joined files are made. */
  #attributeLate(file: VinylFile, parent: Turn | undefined): Turn | undefined {
    this.#late++;
    if (this.#kind === 'opaque' && parent && (parent.outputs > 0 || this.#byFile.has(file))) {
      parent.outputs++;
      return parent;
    }
    this.#lateAndUnowned = true;
    return undefined;
  }
}
