import type { Tag } from './tag.js';

/** They have no end tag, or may leave it out, so a row of them is not nested. */
const NEVER_NESTED = new Set(
  (
    'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr ' +
    'html head body p li dt dd option optgroup rb rp rt rtc caption colgroup thead tbody tfoot tr td th'
  ).split(' '),
);

/** The elements around the place that has been read to. No tree is built, since tags are edited by position. */
export class OpenElements {
  readonly #stack: Tag[] = [];
  readonly #counts = new Map<string, number>();

  get depth(): number {
    return this.#stack.length;
  }

  /** What a tag that starts here lies in. */
  get surroundings(): Pick<Tag, 'inSvg' | 'inert'> {
    const parent = this.#stack.at(-1);
    if (!parent) return { inSvg: false, inert: undefined };
    const { name, inSvg, inert } = parent;
    return {
      inSvg: name === 'svg' || (inSvg && name !== 'foreignobject'),
      inert: name === 'template' || name === 'noscript' ? parent : inert,
    };
  }

  open(tag: Tag): void {
    if (NEVER_NESTED.has(tag.name)) return;
    this.#stack.push(tag);
    this.#count(tag.name, 1);
  }

  /** Closes the nearest element of this name, with all that is still open inside it. */
  close(name: string): Tag | undefined {
    if (!this.#counts.get(name)) return undefined;
    for (let tag = this.#stack.pop(); tag; tag = this.#stack.pop()) {
      this.#count(tag.name, -1);
      if (tag.name === name) return tag;
    }
    return undefined;
  }

  #count(name: string, change: number): void {
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + change);
  }
}
