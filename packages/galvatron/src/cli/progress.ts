const QUIET_MS = 300;
const INTERVAL_MS = 100;

type Screen = Pick<NodeJS.WriteStream, 'isTTY' | 'write'>;

/** One line that a long build keeps rewriting. It shows only on a terminal. */
export class Progress {
  private count = 0;
  private due = Date.now() + QUIET_MS;
  private shownOn: Screen | undefined;

  /** Node makes `process.stderr` on first use, which a short build need not pay for. */
  constructor(private readonly screen: () => Screen | undefined = terminal) {}

  step(activity: string): void {
    this.count++;
    if (Date.now() < this.due) return;
    const screen = this.screen();
    this.due = screen?.isTTY ? Date.now() + INTERVAL_MS : Infinity;
    this.shownOn = screen?.isTTY ? screen : undefined;
    this.shownOn?.write(`\r\x1b[K${activity}: ${this.count} files`);
  }

  /** Wipes the line, and counts from zero again. */
  clear(): void {
    this.shownOn?.write('\r\x1b[K');
    this.shownOn = undefined;
    this.count = 0;
  }
}

function terminal(): Screen | undefined {
  return process.env.TERM === 'dumb' ? undefined : process.stderr;
}
