import { Lane, originOf, type BranchStream, type Junction, type Ticket } from './lane.js';

/** A branch that does not say when it is done with a file, such as a lazypipe. Results are traced by origin. */
export class OpaqueLane extends Lane {
  /** The oldest ticket, once it has a result. */
  #answered: Ticket | undefined;
  #keepsOrigins = false;

  constructor(stream: BranchStream, junction: Junction) {
    super(stream, junction);
    stream.on('drain', () => {
      this.isFull = false;
      this.watch();
      junction.proceed();
    });
  }

  send(file: unknown): void {
    this.track({ place: this.junction.order.reserve('unknown'), origin: originOf(file) });
    // `drain` may come before `write` returns.
    this.isFull = true;
    if (this.stream.write(file as string) !== false) this.isFull = false;
    this.watch();
  }

  end(): void {
    if (this.isEnding || this.isDone) return;
    this.isEnding = true;
    this.watch();
    this.stream.end();
  }

  protected receive(file: unknown): void {
    this.watch();
    const origin = originOf(file);
    let index = this.tickets.findIndex((ticket) => ticket !== this.#answered && ticket.origin === origin);
    if (index !== -1) this.#keepsOrigins = true;
    else if (this.#answered && this.#answered.origin === origin) this.#keepsOrigins = true;
    // A branch that makes every file anew is taken to make one for each.
    else if (!this.#keepsOrigins) index = this.tickets.findIndex((ticket) => ticket !== this.#answered);

    const cause = this.tickets[Math.max(index, 0)];
    if (!cause) return this.junction.order.append(file);
    if (index !== -1) this.#answer(cause, index);
    this.junction.order.fill(cause.place, file);
  }

  protected isAwaited(): boolean {
    return this.isFull || this.isEnding;
  }

  protected unfinished(): Ticket[] {
    return this.tickets.filter((ticket) => ticket !== this.#answered);
  }

  /** The place stays open to the end of this turn, for a companion such as the file's source map. */
  #answer(ticket: Ticket, index: number): void {
    this.#answered = ticket;
    this.closeOldest(index);
    setImmediate(() => {
      if (this.tickets[0] !== ticket) return;
      this.closeOldest(1);
      this.junction.proceed();
    });
  }
}
