/** What a level lies in. `head` is the parentheses of `if` and its like, and `block` is braces that surely hold statements. */
export type Enclosure = 'brackets' | 'head' | 'block' | 'hole' | 'tag' | 'children';

/**
 * Bounds the height of the syntax tree between one pair of brackets. Each operator may put all the rest of its
 * expression one level down, whether that stands before it or after. A comma or a statement's end starts afresh.
 */
export class NestingLevel {
  /** Operators, keywords and closed brackets in the present part. */
  steps = 0;
  /** TypeScript's `<` that are still open. Commas do not end them. */
  angles = 0;
  /** Whether a decorator is open, which a line break does not end. */
  decorated = false;
  /** The height of the tallest brackets in the present part. */
  #inner = 0;
  /** The steps before a statement's first comma. Its `if`s and labels are among them, and hold the later parts too. */
  #held: number | undefined;
  #tallest = 0;

  constructor(
    readonly enclosure: Enclosure,
    readonly outer?: NestingLevel,
    /** The steps that lead down to this level. */
    readonly depth = 0,
  ) {}

  get height(): number {
    return Math.max(this.#tallest, this.steps + this.#inner);
  }

  open(enclosure: Enclosure): NestingLevel {
    return new NestingLevel(enclosure, this, this.depth + this.steps + 1);
  }

  /** Counts something that has ended, and was this tall. */
  add(height: number): void {
    this.steps++;
    if (height > this.#inner) this.#inner = height;
  }

  endPart(): void {
    this.#held ??= this.steps;
    this.#restart(this.#held + this.angles);
  }

  /** An `else` starts a statement within the one that is being read. */
  resumeStatement(): void {
    this.#held = undefined;
  }

  endStatement(): void {
    this.#held = undefined;
    this.angles = 0;
    this.#restart(0);
  }

  #restart(steps: number): void {
    this.#tallest = this.height;
    this.steps = steps;
    this.#inner = 0;
  }
}
