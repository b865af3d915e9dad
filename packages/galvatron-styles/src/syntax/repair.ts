/**
 * postcss stops at the first error. Its safe parser guesses what was meant, and lightningcss drops the good
 * declarations around a bad one. A browser does neither: it skips to the end of the faulty declaration or rule, and
 * closes what is open at the end of the file. This does the same to the text, and moves nothing.
 */

export interface Repaired {
  text: string;
  /** The offset of each fault. */
  faults: number[];
}

/** The text since the last declaration or rule in one block. */
interface Statement {
  start: number;
  isFaulty: boolean;
}

const TOKENS = new RegExp(
  [
    String.raw`(?<comment>/\*[^]*?(?:\*/|$))`,
    String.raw`\\[^]?|<!--|-->`,
    String.raw`(?<![\w-])url\((?!\s*["'])(?<url>[^)\\]*(?:\\[^][^)\\]*)*)(?<urlEnd>\)?)`,
    String.raw`"[^"\\\n]*(?:\\\r?[^][^"\\\n]*)*(?<double>"?)`,
    String.raw`'[^'\\\n]*(?:\\\r?[^][^'\\\n]*)*(?<single>'?)`,
    String.raw`[(){}[\];]`,
  ].join('|'),
  'gi',
);
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const CUSTOM_PROPERTY = /--[^\s:;{}]*\s*:/y;
const SPACES = /\s*/y;
const BREAKS_BARE_URL = /["'(\s]/;
const ESCAPE = /\\(?:[\da-f]{1,6}\s?|[^])/gi;

/** `isDeclaration` tests each declaration, and the ones that fail are skipped too. */
export function repair(source: string, isDeclaration: (text: string) => boolean = () => true): Repaired {
  const repairer = new Repairer(source, isDeclaration);
  for (const token of source.matchAll(TOKENS)) repairer.take(token);
  return repairer.finish();
}

class Repairer {
  #text: string;
  readonly #isDeclaration: (text: string) => boolean;
  readonly #faults: number[] = [];
  readonly #skipped: { start: number; end: number }[] = [];
  /** The rules whose blocks are open. */
  readonly #rules: Statement[] = [];
  /** What closes each bracket that is open in this statement. */
  readonly #closers: string[] = [];
  #statement: Statement;

  constructor(text: string, isDeclaration: (text: string) => boolean) {
    this.#text = text;
    this.#isDeclaration = isDeclaration;
    this.#statement = this.#statementAt(0);
  }

  take({ 0: token, index, groups = {} }: RegExpExecArray): void {
    const { comment, url, urlEnd, double, single } = groups;
    const end = index + token.length;
    if (comment !== undefined) {
      const isOpen = comment.length < 4 || !comment.endsWith('*/');
      if (isOpen) this.#close('*/', index);
      if (index === this.#statement.start) this.#statement = this.#statementAt(isOpen ? end + 2 : end);
    } else if (token === '<!--' || token === '-->') {
      // Between rules these mean nothing. They once hid a style element from old browsers.
      if (index !== this.#statement.start || this.#rules.length > 0) return;
      this.#skipped.push({ start: index, end });
      this.#statement = this.#statementAt(end);
    } else if (url !== undefined) {
      if (BREAKS_BARE_URL.test(url.replace(ESCAPE, '_').trim())) this.#statement.isFaulty = true;
      if (urlEnd === '') this.#close(')', index);
    } else if (double === '' || single === '') {
      if (end === this.#text.length) this.#close(token.charAt(0), index);
      else this.#statement.isFaulty = true;
    } else if (token.length === 1) this.#punctuation(token, index);
  }

  finish(): Repaired {
    const open = this.#closers.length > 0 ? this.#statement : this.#rules.at(-1);
    if (open) {
      const from = this.#text.length;
      // The space keeps a last backslash from escaping what follows.
      const closers = ` ${this.#closers.toReversed().join('')}${'}'.repeat(this.#rules.length)}`;
      this.#close(closers, open.start);
      for (let index = 1; index < closers.length; index++)
        this.#punctuation(closers.charAt(index), from + index);
    }
    // What is left must not run on into the first rule of the next file.
    const { start, isFaulty } = this.#statement;
    if (start < this.#text.length && (isFaulty || this.#text[start] !== '@'))
      this.#skip(start, this.#text.length);

    let text = '';
    for (const { start, end } of this.#skipped.sort((a, b) => a.start - b.start)) {
      if (start < text.length) continue;
      text += this.#text.slice(text.length, start) + this.#text.slice(start, end).replace(/[^\r\n]/g, ' ');
    }
    return { text: text + this.#text.slice(text.length), faults: this.#faults };
  }

  #punctuation(mark: string, index: number): void {
    const isNested = this.#rules.length > 0;
    const closer = CLOSERS[mark];
    if (mark === '{' && this.#closers.length === 0 && !(isNested && this.#isCustomProperty())) {
      if (this.#isCustomProperty()) this.#statement.isFaulty = true;
      this.#rules.push(this.#statement);
      this.#statement = this.#statementAt(index + 1);
    } else if (closer) this.#closers.push(closer);
    else if (this.#closers.length > 0) {
      if (mark === this.#closers.at(-1)) this.#closers.pop();
      else if (mark !== ';') this.#statement.isFaulty = true;
    } else if (mark === ';' && (isNested || this.#text[this.#statement.start] === '@')) {
      this.#endStatement(index);
      this.#statement = this.#statementAt(index + 1);
    } else if (mark === '}' && isNested) {
      this.#endStatement(index);
      const rule = this.#rules.pop();
      if (rule?.isFaulty) this.#skip(rule.start, index + 1);
      this.#statement = this.#statementAt(index + 1);
    } else this.#statement.isFaulty = true;
  }

  #endStatement(index: number): void {
    const { start, isFaulty } = this.#statement;
    if (start < index && (isFaulty || !this.#isDeclaration(this.#text.slice(start, index))))
      this.#skip(start, this.#text[index] === ';' ? index + 1 : index);
  }

  #skip(start: number, end: number): void {
    this.#skipped.push({ start, end });
    // A spare `;` at the end of a file loses nothing.
    if (/[^;\s]/.test(this.#text.slice(start, end))) this.#faults.push(start);
  }

  #close(closers: string, fault: number): void {
    this.#text += closers;
    this.#faults.push(fault);
  }

  #statementAt(offset: number): Statement {
    SPACES.lastIndex = offset;
    return { start: offset + (SPACES.exec(this.#text)?.[0].length ?? 0), isFaulty: false };
  }

  #isCustomProperty(): boolean {
    CUSTOM_PROPERTY.lastIndex = this.#statement.start;
    return CUSTOM_PROPERTY.test(this.#text);
  }
}
