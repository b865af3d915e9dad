// A source map's `mappings` are numbers in base 64, each the difference from the same field of the segment before.
// https://tc39.es/ecma426/#sec-mappings
const DIGITS = Buffer.from('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');
const VALUES = new Uint8Array(128);
for (const [value, digit] of DIGITS.entries()) VALUES[digit] = value;

export const COMMA = 0x2c;
export const SEMICOLON = 0x3b;
const ZERO = 0x41;
/** Set in each digit of a number but its last. */
const MORE = 32;
/** A separator and five numbers of seven digits. */
const LONGEST_SEGMENT = 36;

/** Writes mappings straight to bytes. Objects for the segments would cost more than all the rest of a build. */
export class MappingsWriter {
  #bytes: Buffer;
  #length = 0;

  constructor(expectedLength: number) {
    this.#bytes = Buffer.allocUnsafe(expectedLength + LONGEST_SEGMENT);
  }

  endLine(): void {
    this.#reserve();
    this.#bytes[this.#length++] = SEMICOLON;
  }

  /** A segment in the same source as the one before. Its fields are differences. */
  segment(column: number, sourceLine: number, sourceColumn: number): void {
    this.#reserve();
    const bytes = this.#bytes;
    let at = this.#length;
    if (at > 0 && bytes[at - 1] !== SEMICOLON) bytes[at++] = COMMA;
    at = writeNumber(bytes, at, column);
    bytes[at++] = ZERO;
    at = writeNumber(bytes, at, sourceLine);
    this.#length = writeNumber(bytes, at, sourceColumn);
  }

  toString(): string {
    return this.#bytes.toString('latin1', 0, this.#length);
  }

  #reserve(): void {
    if (this.#length + LONGEST_SEGMENT <= this.#bytes.length) return;
    this.#bytes = Buffer.concat([this.#bytes], this.#bytes.length * 2);
  }
}

function writeNumber(bytes: Buffer, start: number, number: number): number {
  let at = start;
  let rest = number < 0 ? (-number << 1) | 1 : number << 1;
  for (; rest >= MORE; rest >>>= 5) bytes[at++] = DIGITS[(rest & 31) | MORE] as number;
  bytes[at] = DIGITS[rest] as number;
  return at + 1;
}

export function encodeSegment(fields: number[]): string {
  const bytes = Buffer.allocUnsafe(LONGEST_SEGMENT);
  const end = fields.reduce((at, field) => writeNumber(bytes, at, field), 0);
  return bytes.toString('latin1', 0, end);
}

/** Reads the segment that starts at `start` into `fields`, and gives the place where it ends. */
export function readSegment(mappings: string, start: number, fields: number[]): number {
  fields.length = 0;
  let at = start;
  let number = 0;
  let shift = 0;
  for (; at < mappings.length; at++) {
    const code = mappings.charCodeAt(at);
    if (code === COMMA || code === SEMICOLON) break;
    const digit = VALUES[code] as number;
    number |= (digit & 31) << shift;
    shift += 5;
    if (digit & MORE) continue;
    fields.push(number & 1 ? -(number >>> 1) : number >>> 1);
    number = 0;
    shift = 0;
  }
  return at;
}

/** Where mappings end: how many lines they have ended, and the last source, line, column and name that they name. */
export interface MappingsEnd {
  lines: number;
  fields: [source: number, line: number, column: number, name: number];
}

/** What the writer of a map already knows of its end, so that joining need not read the map. */
export const knownEnds = new WeakMap<object, MappingsEnd & { mappings: string }>();
