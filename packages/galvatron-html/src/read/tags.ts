import type { TokenizerCallbacks } from 'htmlparser2';
import { library } from '#libs/lazy';
import { errorAt } from '../errors.js';
import { OpenElements } from './open-elements.js';
import type { Attribute, Tag } from './tag.js';
import { MASK } from './template-tags.js';

const MAX_DEPTH = 4000;
/** Browsers read what these hold as text. The tokenizer knows the other elements of that kind. */
const HOLDS_TEXT = new Set(['iframe', 'noembed', 'noframes']);
const WANTED_WITH_NO_ATTRIBUTES = new Set(['style', 'script']);

export interface Markup {
  /** The tags that could name a file, in order. */
  tags: Tag[];
  /** Where `</head>` starts, or else `<body>`. */
  headEnd: number | undefined;
}

export function readTags(masked: string, page: { path: string; text: string }): Markup {
  const reader = new TagReader(masked, page);
  const tokenizer = new (library('htmlparser2').Tokenizer)({}, reader);
  tokenizer.write(masked);
  tokenizer.end();
  return { tags: reader.tags, headEnd: reader.headEnd };
}

class TagReader implements TokenizerCallbacks {
  readonly tags: Tag[] = [];
  headEnd: number | undefined;
  readonly #masked: string;
  readonly #page: { path: string; text: string };
  readonly #open = new OpenElements();
  #tag!: Tag;
  #attribute!: Attribute;
  /** The end of what has been read of the attribute. An entity starts at the next `&`. */
  #read = 0;
  #textHolder: string | undefined;

  constructor(masked: string, page: { path: string; text: string }) {
    this.#masked = masked;
    this.#page = page;
  }

  onopentagname(start: number, end: number): void {
    const name = this.#nameAt(start, end);
    this.#tag = { name, start: start - 1, end, attributes: [], ...this.#open.surroundings };
  }

  onattribname(start: number, end: number): void {
    // A template tag may touch the name, and is no part of the attribute.
    while (start < end - 1 && this.#masked[start] === MASK) start++;
    this.#attribute = { name: this.#nameAt(start, end), start, end, value: '', valueStart: end };
    this.#read = end;
  }

  onattribdata(start: number, end: number): void {
    const attribute = this.#attribute;
    if (attribute.value === '') attribute.valueStart = start;
    attribute.value += this.#masked.slice(start, end);
    if (attribute.positions) for (let at = start; at < end; at++) attribute.positions.push(at);
    this.#read = end;
  }

  onattribentity(codePoint: number): void {
    const attribute = this.#attribute;
    const character = String.fromCodePoint(codePoint);
    // One entity may stand for two characters, and the second then finds no `&` of its own.
    const start = Math.max(this.#masked.indexOf('&', this.#read), this.#read);
    attribute.positions ??= Array.from(
      { length: attribute.value.length },
      (_, index) => attribute.valueStart + index,
    );
    attribute.positions.push(...Array<number>(character.length).fill(start));
    attribute.value += character;
    this.#read = start + 1;
  }

  onattribend(quote: number, end: number): void {
    const attribute = this.#attribute;
    const { Single, Double } = library('htmlparser2').QuoteType;
    attribute.end = end;
    attribute.positions?.push(quote === Single || quote === Double ? end - 1 : end);
    this.#tag.attributes.push(attribute);
  }

  onopentagend(end: number): void {
    if (!this.#finishTag(end)) return;
    const tag = this.#tag;
    this.#open.open(tag);
    if (HOLDS_TEXT.has(tag.name)) this.#textHolder = tag.name;
    if (this.#open.depth <= MAX_DEPTH) return;
    const reason = `Elements are nested more than ${MAX_DEPTH} deep here, which is the limit. Look for missing end tags.`;
    throw errorAt(this.#page, tag.start, 'NESTED_TOO_DEEPLY', reason);
  }

  onselfclosingtag(end: number): void {
    this.#finishTag(end);
  }

  onclosetag(start: number, end: number): void {
    const name = this.#nameAt(start, end);
    if (this.#textHolder !== undefined && name !== this.#textHolder) return;
    this.#textHolder = undefined;
    const tagStart = this.#masked.lastIndexOf('<', start);
    if (name === 'head') this.headEnd ??= tagStart;
    const tag = this.#open.close(name);
    if (tag) tag.endTag = { start: tagStart, end: this.#masked.indexOf('>', end) + 1 || this.#masked.length };
  }

  /** Returns false for what only looks like a tag. */
  #finishTag(end: number): boolean {
    if (this.#textHolder !== undefined) return false;
    const tag = this.#tag;
    tag.end = end + 1;
    if (tag.name === 'body') this.headEnd ??= tag.start;
    if (tag.attributes.length > 0 || WANTED_WITH_NO_ATTRIBUTES.has(tag.name)) this.tags.push(tag);
    return true;
  }

  #nameAt(start: number, end: number): string {
    return this.#masked.slice(start, end).replaceAll(MASK, '').toLowerCase();
  }

  oncdata(): void {}
  oncomment(): void {}
  ondeclaration(): void {}
  onend(): void {}
  onprocessinginstruction(): void {}
  ontext(): void {}
  ontextentity(): void {}
}
