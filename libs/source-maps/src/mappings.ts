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

  /** A segment with any fields, as differences. `count` says how many it has: 1, 4 or 5. */
  fields(differences: Int32Array, count: number): void {
    this.#reserve();
    const bytes = this.#bytes;
    let at = this.#length;
    if (at > 0 && bytes[at - 1] !== SEMICOLON) bytes[at++] = COMMA;
    for (let index = 0; index < count; index++) at = writeNumber(bytes, at, differences[index] ?? 0);
    this.#length = at;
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
  for (; rest >= MORE; rest >>>= 5) bytes[at++] = DIGITS[(rest & 31) | MORE] ?? ZERO;
  bytes[at] = DIGITS[rest] ?? ZERO;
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
    const digit = VALUES[code] ?? 0;
    number |= (digit & 31) << shift;
    shift += 5;
    if (digit & MORE) continue;
    fields.push(number & 1 ? -(number >>> 1) : number >>> 1);
    number = 0;
    shift = 0;
  }
  return at;
}

/** Reads mappings one segment at a time, and makes no object for any. */
export class MappingsReader {
  /** The column, source, source line, source column and name of the segment that was read last. */
  readonly fields = new Int32Array(5);
  /** How many of those fields it had. */
  count = 0;
  line = -1;
  /** Where the next segment is. After the last one, the line is infinite. */
  nextLine = 0;
  nextColumn = 0;
  /** The format lets a line's segments come in any order, though tools seldom write them so. */
  isSorted = true;
  readonly #mappings: string;
  #at = 0;

  constructor(mappings: string) {
    this.#mappings = mappings;
    this.#findNext();
  }

  read(): void {
    const { fields } = this;
    this.line = this.nextLine;
    fields[0] = this.nextColumn;
    let count = 1;
    for (; this.#isInSegment(); count++) fields[count] = (fields[count] ?? 0) + this.#readNumber();
    this.count = count;
    this.#findNext();
  }

  #findNext(): void {
    for (; !this.#isInSegment(); this.#at++) {
      if (this.#at >= this.#mappings.length) {
        this.nextLine = Infinity;
        return;
      }
      if (this.#mappings.charCodeAt(this.#at) !== SEMICOLON) continue;
      this.nextLine++;
      this.nextColumn = 0;
    }
    const step = this.#readNumber();
    if (step < 0) this.isSorted = false;
    this.nextColumn += step;
  }

  #isInSegment(): boolean {
    if (this.#at >= this.#mappings.length) return false;
    const code = this.#mappings.charCodeAt(this.#at);
    return code !== COMMA && code !== SEMICOLON;
  }

  #readNumber(): number {
    let number = 0;
    for (let shift = 0, digit = MORE; digit & MORE; shift += 5) {
      digit = VALUES[this.#mappings.charCodeAt(this.#at++)] ?? 0;
      number |= (digit & 31) << shift;
    }
    return number & 1 ? -(number >>> 1) : number >>> 1;
  }
}

/** Where mappings end: how many lines they have ended, and the last source, line, column and name that they name. */
export interface MappingsEnd {
  lines: number;
  fields: [source: number, line: number, column: number, name: number];
}

/** What the writer of a map already knows of its end, so that joining need not read the map. */
export const knownEnds = new WeakMap<object, MappingsEnd & { mappings: string }>();
