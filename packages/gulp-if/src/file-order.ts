/**
 * What is known of a file in a branch. A transform is `working` on it, or has `withheld` it by calling back
 * with nothing, which mostly means that it was dropped. Of any other branch nothing is known.
 */
export type FileProgress = 'working' | 'withheld' | 'unknown';

/** The position in the output that is reserved for one input. Everything behind it waits until it is closed. */
export interface OutputSlot {
  isOpen: boolean;
  progress: FileProgress;
  /** What came of the input. It is gone once the slot has been released. */
  results?: unknown[];
  next?: OutputSlot;
}

/** Releases results in the order of their inputs. */
export class FileOrder {
  head: OutputSlot | undefined;
  size = 0;
  #tail: OutputSlot | undefined;
  #isReleasing = false;
  readonly #release: (file: unknown) => void;

  constructor(release: (file: unknown) => void) {
    this.#release = release;
  }

  reserve(progress: FileProgress): OutputSlot {
    const slot: OutputSlot = { isOpen: true, progress, results: [], next: undefined };
    if (this.#tail) this.#tail.next = slot;
    else this.head = slot;
    this.#tail = slot;
    this.size++;
    return slot;
  }

  /** Adds a result to a slot. One that comes after the slot was released goes out at once. */
  fill(slot: OutputSlot, file: unknown): void {
    if (!slot.results) return this.#release(file);
    slot.results.push(file);
    if (slot === this.head) this.#advance();
  }

  /** Adds a file behind everything else. */
  append(file: unknown): void {
    if (!this.head) return this.#release(file);
    const slot = this.reserve('working');
    this.fill(slot, file);
    this.close(slot);
  }

  close(slot: OutputSlot): void {
    slot.isOpen = false;
    if (slot === this.head) this.#advance();
  }

  #advance(): void {
    // A reader may answer a file at once by asking for more, which leads back here.
    if (this.#isReleasing) return;
    this.#isReleasing = true;
    for (let slot = this.head; slot; slot = this.head) {
      const results = slot.results ?? [];
      for (const file of results) this.#release(file);
      if (results.length > 0) slot.results = [];
      if (slot.isOpen) break;
      this.head = slot.next;
      if (!this.head) this.#tail = undefined;
      slot.results = undefined;
      slot.next = undefined;
      this.size--;
    }
    this.#isReleasing = false;
  }
}
