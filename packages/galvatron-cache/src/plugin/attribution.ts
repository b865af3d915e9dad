import type { VinylFile } from '@galvatron/core';
import type { PluginKind } from './driver.js';

/** A file that was given to the plugin, and what became of it. */
export interface FedFile {
  readonly index: number;
  /** False when the plugin has said that it must always see this file. */
  readonly cacheable: boolean;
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
  readonly #inputs: FedFile[] = [];
  readonly #byFile = new WeakMap<VinylFile, FedFile>();
  readonly #byOrigin = new Map<string | undefined, FedFile>();
  #current: FedFile | undefined;
  #lastAnswered = -1;
  #inputEnded = false;
  /** How many inputs had no output when the stream ended, and how many outputs came after that. */
  #silent = 0;
  #late = 0;
  #lateAndUnowned = false;
  /** Outputs at the end can only come from the files that the plugin always sees. */
  #lateIsExpected = false;
  /** An output was placed by its timing alone. */
  #guessed = false;
  /** An output came while the plugin had another file, or none. */
  #overlapped = false;
  #confused = false;

  constructor(kind: PluginKind) {
    this.#kind = kind;
  }

  beginFile(file: VinylFile, cacheable: boolean): FedFile {
    const input = { index: this.#inputs.length, cacheable, outputs: 0, failed: false };
    // Two inputs cloned from one file have the same history.
    if (this.#kind === 'opaque' && this.#byOrigin.has(originOf(file))) this.#guessed = true;
    this.#inputs.push(input);
    this.#byFile.set(file, input);
    this.#byOrigin.set(originOf(file), input);
    this.#current = input;
    return input;
  }

  endFile(): void {
    this.#current = undefined;
  }

  endInput(): void {
    this.#inputEnded = true;
    const cacheable = this.#inputs.filter((input) => input.cacheable);
    this.#silent = cacheable.filter(({ outputs, failed }) => outputs === 0 && !failed).length;
    this.#lateIsExpected = this.#silent === 0 && cacheable.length < this.#inputs.length;
  }

  /** The input that this output belongs to, or undefined when it belongs to the set as a whole. */
  attribute(file: VinylFile): FedFile | undefined {
    const parent = this.#byFile.get(file) ?? this.#byOrigin.get(originOf(file));
    if (this.#inputEnded) return this.#attributeLate(file, parent);

    const input = (this.#kind === 'plain' ? undefined : parent) ?? this.#current ?? this.#inputs.at(-1);
    if (!parent && this.#kind !== 'plain') this.#guessed = true;
    if (input !== this.#current) this.#overlapped = true;
    if (!input || input.index < this.#lastAnswered) this.#confused = true;
    if (input) {
      input.outputs++;
      this.#lastAnswered = input.index;
    }
    return input;
  }

  /** Lays an error on the file that caused it or, when that is not certain, on all of them. */
  blame(): void {
    if (this.#current) this.#current.failed = true;
    const othersAtWork =
      this.#kind === 'opaque' && this.#inputs.some(({ outputs, failed }) => !outputs && !failed);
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
    return this.#inputs.some(({ failed }) => failed);
  }

  /** An opaque stream may simply be slow. But a clone of a swallowed file is how joined files are made. */
  #attributeLate(file: VinylFile, parent: FedFile | undefined): FedFile | undefined {
    if (this.#lateIsExpected && this.#kind === 'flushing') return undefined;
    this.#late++;
    if (this.#kind === 'opaque' && parent && (parent.outputs > 0 || this.#byFile.has(file))) {
      parent.outputs++;
      return parent;
    }
    this.#lateAndUnowned = true;
    return undefined;
  }
}
