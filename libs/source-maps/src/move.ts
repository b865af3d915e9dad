import { MappingsReader, MappingsWriter, type MappingsEnd } from './mappings.js';

/** Both count from 0. */
export interface Place {
  line: number;
  column: number;
}

/** The text from `start` to `end` now begins at `to`. New text that stands for the code at `start` has no length. */
export interface Move {
  start: Place;
  end: Place;
  to: Place;
}

/**
 * The mappings of a text whose parts have moved, and kept their order. This takes a fraction of the time of composing
 * two maps. It gives nothing for mappings that are out of order.
 */
export function moveMappings(
  mappings: string,
  moves: Move[],
): (MappingsEnd & { mappings: string }) | undefined {
  const reader = new MappingsReader(mappings);
  const output = new MovedSegments(mappings.length);
  moves.forEach(({ start, end, to }) => {
    while (isBefore(reader, start.line, start.column + 1)) reader.read();
    if (reader.line === start.line) output.write(to.line, to.column, reader);
    while (isBefore(reader, end.line, end.column)) {
      reader.read();
      const shift = reader.line === start.line ? to.column - start.column : 0;
      output.write(reader.line + to.line - start.line, (reader.fields[0] ?? 0) + shift, reader);
    }
  });
  // A segment that was never reached may belong before one that was.
  while (reader.nextLine !== Infinity) reader.read();
  return reader.isSorted ? output.finish() : undefined;
}

function isBefore({ nextLine, nextColumn }: MappingsReader, line: number, column: number): boolean {
  return nextLine < line || (nextLine === line && nextColumn < column);
}

class MovedSegments {
  readonly #writer: MappingsWriter;
  readonly #last = new Int32Array(5);
  readonly #differences = new Int32Array(5);
  #line = 0;

  constructor(expectedLength: number) {
    this.#writer = new MappingsWriter(expectedLength);
  }

  /** Writes the reader's segment at another place. */
  write(line: number, column: number, { fields, count }: MappingsReader): void {
    const last = this.#last;
    for (; this.#line < line; this.#line++) {
      this.#writer.endLine();
      last[0] = 0;
    }
    const kept = Math.min(count, last.length);
    for (let index = 0; index < kept; index++) {
      const value = index === 0 ? column : (fields[index] ?? 0);
      this.#differences[index] = value - (last[index] ?? 0);
      last[index] = value;
    }
    this.#writer.fields(this.#differences, kept);
  }

  finish(): MappingsEnd & { mappings: string } {
    const [, source = 0, line = 0, column = 0, name = 0] = this.#last;
    return { mappings: this.#writer.toString(), lines: this.#line, fields: [source, line, column, name] };
  }
}
