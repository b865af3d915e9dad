/**
 * What is known of a file in a branch. A transform is `working` on it, or has `withheld` it by calling back
 * with nothing, which mostly means that it was dropped. Of any other branch nothing is known.
 */
export type Progress = 'working' | 'withheld' | 'unknown';

/** An input's turn in the output. Everything behind it waits until it is closed. */
export interface Place {
  isOpen: boolean;
  progress: Progress;
  /** What came of the input. It is gone once the place's turn has passed. */
  results?: unknown[];
  next?: Place;
}

/** Releases results in the order of their inputs. */
export class FileOrder {
  head: Place | undefined;
  size = 0;
  #tail: Place | undefined;
  #isReleasing = false;
  readonly #release: (file: unknown) => void;

  constructor(release: (file: unknown) => void) {
    this.#release = release;
  }

  reserve(progress: Progress): Place {
    const place: Place = { isOpen: true, progress, results: [], next: undefined };
    if (this.#tail) this.#tail.next = place;
    else this.head = place;
    this.#tail = place;
    this.size++;
    return place;
  }

  /** Adds a result to a place. One that comes after the place's turn goes out at once. */
  fill(place: Place, file: unknown): void {
    if (!place.results) return this.#release(file);
    place.results.push(file);
    if (place === this.head) this.#advance();
  }

  /** Adds a file behind everything else. */
  append(file: unknown): void {
    if (!this.head) return this.#release(file);
    const place = this.reserve('working');
    this.fill(place, file);
    this.close(place);
  }

  close(place: Place): void {
    place.isOpen = false;
    if (place === this.head) this.#advance();
  }

  #advance(): void {
    // A reader may answer a file at once by asking for more, which leads back here.
    if (this.#isReleasing) return;
    this.#isReleasing = true;
    for (let place = this.head; place; place = this.head) {
      const results = place.results ?? [];
      for (const file of results) this.#release(file);
      if (results.length > 0) place.results = [];
      if (place.isOpen) break;
      this.head = place.next;
      if (!this.head) this.#tail = undefined;
      place.results = place.next = undefined;
      this.size--;
    }
    this.#isReleasing = false;
  }
}
