const QUIET_MS = 300;
const INTERVAL_MS = 100;

type Screen = Pick<NodeJS.WriteStream, 'isTTY' | 'write'>;

/** One line that a long build keeps rewriting. It shows only on a terminal. */
export class Progress {
  readonly #screen: () => Screen | undefined;
  #count = 0;
  #due = Date.now() + QUIET_MS;
  #shownOn: Screen | undefined;

  /** Node makes `process.stderr` on first use, which a short build need not pay for. */
  constructor(screen: () => Screen | undefined = terminal) {
    this.#screen = screen;
  }

  step(activity: string): void {
    this.#count++;
    if (Date.now() < this.#due) return;
    const screen = this.#screen();
    this.#due = screen?.isTTY ? Date.now() + INTERVAL_MS : Infinity;
    this.#shownOn = screen?.isTTY ? screen : undefined;
    this.#shownOn?.write(`\r\x1b[K${activity}: ${this.#count} files`);
  }

  /** Wipes the line, and counts from zero again. */
  clear(): void {
    this.#shownOn?.write('\r\x1b[K');
    this.#shownOn = undefined;
    this.#count = 0;
  }
}

function terminal(): Screen | undefined {
  return process.env.TERM === 'dumb' ? undefined : process.stderr;
}
