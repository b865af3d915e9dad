import { NeedsParser } from './lexer.js';

// The last two choices match anything, so the expression never backtracks into what it skipped.
const TOKEN = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*((?:[\w$]|[^\0-\x7f\s])+|'[^'\n]*'|"[^"\n]*"|[^]|$)/y;
const IDENTIFIER = /^[A-Za-z_$\x80-\uffff]/;

export const DECLARES = /^(?:const|let|var)$/;

/** Reads the few kinds of token that stand in an import or export clause. */
export class Tokens {
  text = '';
  start: number;
  end: number;
  /** Where the token before this one ended. */
  previousEnd = 0;
  readonly #source: string;

  constructor(source: string, offset: number) {
    this.#source = source;
    this.start = offset;
    this.end = offset;
    this.next();
  }

  /** Moves on, and returns the token that it leaves. */
  next(): string {
    const left = this.text;
    this.previousEnd = this.end;
    TOKEN.lastIndex = this.end;
    this.text = TOKEN.exec(this.#source)?.[1] ?? '';
    this.end = TOKEN.lastIndex;
    this.start = this.end - this.text.length;
    if (this.#source[this.end] === '\\') throw new NeedsParser('An identifier holds an escape.');
    return left;
  }

  accept(text: string): boolean {
    if (this.text !== text) return false;
    this.next();
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw new NeedsParser(`Expected ${text}.`);
  }

  followsLineBreak(): boolean {
    return /[\n\r]/.test(this.#source.slice(this.previousEnd, this.start));
  }

  atIdentifier(): boolean {
    return IDENTIFIER.test(this.text);
  }

  atString(): boolean {
    return this.text.length > 1 && (this.text[0] === '"' || this.text[0] === "'");
  }

  identifier(): string {
    if (!this.atIdentifier()) throw new NeedsParser('Expected an identifier.');
    return this.next();
  }

  /** The name of an export, which may be written as a string. */
  name(): string {
    return this.atString() && !this.text.includes('\\') ? this.next().slice(1, -1) : this.identifier();
  }
}
