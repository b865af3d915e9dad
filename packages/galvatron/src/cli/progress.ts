const QUIET_MS = 300;
const INTERVAL_MS = 100;

/** One line that a long build keeps rewriting. It shows only on a terminal. */
export class Progress {
  private count = 0;
  private due = performance.now() + QUIET_MS;
  private isShown = false;

  constructor(
    private readonly stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> | undefined = terminal(),
  ) {}

  step(activity: string): void {
    this.count++;
    if (!this.stream?.isTTY || performance.now() < this.due) return;
    this.due = performance.now() + INTERVAL_MS;
    this.isShown = true;
    this.stream.write(`\r\x1b[K${activity}: ${this.count.toLocaleString('en')} files`);
  }

  /** Wipes the line, and counts from zero again. */
  clear(): void {
    if (this.isShown) this.stream?.write('\r\x1b[K');
    this.isShown = false;
    this.count = 0;
  }
}

function terminal(): NodeJS.WriteStream | undefined {
  return process.env.TERM === 'dumb' ? undefined : process.stderr;
}
