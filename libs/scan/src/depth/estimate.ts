import type { Language } from '../scan.js';
import { keywordAt, type Keyword } from './keywords.js';
import { NestingLevel, type Enclosure } from './levels.js';
import { hasMoreSteps } from './steps.js';

/** Half of what rolldown's threads hold, and theirs are the smallest stacks that a script meets. */
const SAFE_DEPTH = 1000;

/**
 * Whether a script might overflow a native parser's stack. A no is certain. It reads tokens as a parser would, so
 * nothing in a string, comment, template, regular expression or JSX text counts. Where only a parser could tell
 * what a token is, the answer is yes.
 */
export function mayNestTooDeeply(source: string, language: Language = 'js'): boolean {
  return (
    source.length > SAFE_DEPTH &&
    hasMoreSteps(source, SAFE_DEPTH) &&
    !new DepthReader(source, language).isShallow()
  );
}

/** What may come next. That decides whether `/` starts a regular expression, and `<` an element. */
type ExpectedToken = 'statement' | 'operand' | 'operator' | 'property' | 'unknown';

/** oxc takes two more characters for spaces than the language does. */
const SPACE = /[\s\x85\u200b]/;
const LINE = /.*/y;
const STRING = /"[^"\\\r\n]*(?:\\(?:\r\n|[^])[^"\\\r\n]*)*"|'[^'\\\r\n]*(?:\\(?:\r\n|[^])[^'\\\r\n]*)*'/y;
const TEMPLATE_TEXT = /[^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(?:`|\$\{)/y;
const PATTERN = /\/(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.)*\])+\//y;
const LATER_SLASH = /.[^/\r\n]*\//y;
const NUMBER = /(?:0x[\da-f_]+|0[ob][\d_]+|\d[\d_]*\.?[\d_]*(?:e[\d_]*)?)n?(?![\w$])/iy;
const TYPE_PARAMETERS = /<\s*(?:const\s+)?[\w$]+(?:\s*[,=]|\s+extends\s+[\w${[(])/y;
/** In TSX, this may start a function's type as well as an element. */
const TYPE_OR_TAG = /<\s*(?:const\s+)?[\w$.]+\s*(?:\/[/*]|>\s*(?:\(|\/[/*])|\sextends\b)/y;
const TAG_PART = /\s+|[\w$:=-]+|"[^"]*"|'[^']*'|\/\/.*|\/\*[^]*?\*\//y;
const JSX_TEXT = /[^<{]*/y;
const CLOSING_TAG = /<\s*\/[\s\w$.:-]{0,200}>/y;

const IN_WORD = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w$#]/.test(String.fromCharCode(code))),
);

/** Each `read` method moves past what it reads. One that returns false could not tell what that was. */
class DepthReader {
  readonly #source: string;
  readonly #language: Language;
  #at = 0;
  #level = new NestingLevel('block');
  #expecting: ExpectedToken = 'statement';
  /** The token before this one, if it was a keyword. */
  #keyword: Keyword | undefined;
  /** The last character of the token before this one. */
  #previous = '';
  #isNewLine = true;

  constructor(source: string, language: Language) {
    this.#source = source;
    this.#language = language;
    if (source.startsWith('#!')) this.#skip(LINE);
  }

  isShallow(): boolean {
    try {
      while (this.#at < this.#source.length) {
        const { enclosure, depth, steps } = this.#level;
        if (depth + steps > SAFE_DEPTH) return false;
        const isRead =
          enclosure === 'tag'
            ? this.#readTag()
            : enclosure === 'children'
              ? this.#readChild()
              : this.#readCode();
        if (!isRead) return false;
      }
    } catch (error) {
      // A literal of many megabytes can exhaust the stack of a regular expression.
      if (error instanceof RangeError) return false;
      throw error;
    }
    return !this.#level.outer && this.#level.height <= SAFE_DEPTH;
  }

  #readCode(): boolean {
    const source = this.#source;
    let code = source.charCodeAt(this.#at);
    while (code <= 32 || (code > 127 && SPACE.test(source.charAt(this.#at)))) {
      if (code === 10 || code === 13 || code === 0x2028 || code === 0x2029) this.#isNewLine = true;
      this.#at++;
      if (this.#at === source.length) return true;
      code = source.charCodeAt(this.#at);
    }
    const character = source.charAt(this.#at);
    if (character === '/') {
      if (source[this.#at + 1] === '/') return this.#skip(LINE);
      if (source[this.#at + 1] === '*') return this.#readComment();
    }
    const isWord = (code > 127 || IN_WORD[code] === 1) && !(code >= 48 && code <= 57);
    const isRead = isWord ? this.#readWord() : this.#readMark(character);
    this.#previous = isWord ? '' : character;
    this.#isNewLine = false;
    return isRead;
  }

  #readComment(): boolean {
    const end = this.#source.indexOf('*/', this.#at + 2);
    if (end === -1) return false;
    this.#isNewLine ||= /[\n\r\u2028\u2029]/.test(this.#source.slice(this.#at, end));
    this.#at = end + 2;
    return true;
  }

  #readWord(): boolean {
    const source = this.#source;
    const start = this.#at;
    let end = start + 1;
    for (; end < source.length; end++) {
      const code = source.charCodeAt(end);
      if (code > 127 ? SPACE.test(source.charAt(end)) : IN_WORD[code] === 0) break;
    }
    this.#at = end;
    const keyword = this.#expecting === 'property' ? undefined : keywordAt(source, start, end);
    if (this.#mayStartStatement() && !continuesStatement(keyword)) this.#level.endStatement();
    if (keyword?.text === 'else') this.#level.resumeStatement();
    // The parentheses of `for await` are still those of `for`.
    if (keyword?.text !== 'await' || this.#keyword?.text !== 'for') this.#keyword = keyword;
    if (keyword) this.#level.steps++;
    this.#expecting = keyword ? AFTER_KEYWORD[keyword.role] : 'operator';
    return true;
  }

  #mayStartStatement(): boolean {
    if (this.#previous === ';') return true;
    const hasEnded = this.#previous === '}' || (this.#isNewLine && this.#expecting === 'operator');
    return hasEnded && this.#expecting !== 'operand' && !this.#level.decorated && this.#level.angles === 0;
  }

  #readMark(mark: string): boolean {
    const keyword = this.#keyword;
    this.#keyword = undefined;
    if (this.#previous === ';') this.#level.endStatement();
    switch (mark) {
      case '(':
        return this.#open(keyword?.role === 'head' ? 'head' : 'brackets', 'operand');
      case '[':
        return this.#open('brackets', 'operand');
      case '{':
        this.#level.decorated = false;
        return this.#open(this.#expecting === 'statement' ? 'block' : 'brackets', 'operand');
      case ')':
      case ']':
      case '}':
        return this.#readCloser(mark);
      case ',':
        this.#level.endPart();
        return this.#pass(1, 'operand');
      case ';':
        return this.#pass(1, this.#level.enclosure === 'head' ? 'operand' : 'statement');
      case '"':
      case "'":
        this.#expecting = 'operator';
        return this.#skip(STRING);
      case '`':
        this.#level.steps++;
        this.#at++;
        return this.#readTemplate();
      case '/':
        return this.#readSlash();
      case '<':
        return this.#readAngle();
      case '\\':
        return false;
      default:
        if (mark < '0' || mark > '9') return this.#readOperator(mark);
        this.#expecting = 'operator';
        return this.#skip(NUMBER);
    }
  }

  #readOperator(mark: string): boolean {
    const source = this.#source;
    const followsOperand = this.#expecting === 'operator' && !this.#isNewLine;
    const afterEitherFix = followsOperand
      ? 'operator'
      : this.#expecting === 'unknown'
        ? 'unknown'
        : 'operand';
    this.#level.steps++;
    switch (mark) {
      case '.':
        return source.startsWith('...', this.#at) ? this.#pass(3, 'operand') : this.#pass(1, 'property');
      case '+':
      case '-':
        if (source[this.#at + 1] !== mark) return this.#pass(1, 'operand');
        // In a script, `-->` at the start of a line is a comment.
        return !(this.#isNewLine && source[this.#at + 2] === '>') && this.#pass(2, afterEitherFix);
      case '!':
        return this.#pass(1, afterEitherFix);
      case '=':
        return this.#pass(source[this.#at + 1] === '>' ? 2 : 1, 'operand');
      case '>':
        if (this.#level.angles === 0) return this.#pass(1, 'operand');
        this.#level.angles--;
        return this.#pass(1, 'unknown');
      case '@':
        this.#level.decorated = true;
        return this.#pass(1, 'operand');
      default:
        return this.#pass(1, 'operand');
    }
  }

  #readCloser(mark: string): boolean {
    const { enclosure } = this.#level;
    if (!this.#close()) return false;
    if (enclosure === 'head' || enclosure === 'block') return this.#pass(1, 'statement');
    this.#pass(1, mark === '}' ? 'unknown' : 'operator');
    return enclosure !== 'hole' || this.#readTemplate();
  }

  #readTemplate(): boolean {
    if (!this.#skip(TEMPLATE_TEXT)) return false;
    const hasEnded = this.#source[this.#at - 1] === '`';
    if (!hasEnded) this.#level = this.#level.open('hole');
    this.#expecting = hasEnded ? 'operator' : 'operand';
    return true;
  }

  #readSlash(): boolean {
    const start = this.#at;
    if (this.#isUncertain() && this.#sees(LATER_SLASH)) return false;
    if (this.#expecting === 'operator' || this.#expecting === 'unknown') return this.#readOperator('/');
    if (!this.#skip(PATTERN)) return false;
    // Patterns are parsed too, and their groups and classes nest.
    this.#level.add(this.#source.slice(start, this.#at).split(/[([]/).length);
    this.#expecting = 'operator';
    return true;
  }

  #readAngle(): boolean {
    // In a script, that is a comment.
    if (this.#source.startsWith('<!--', this.#at)) return false;
    const language = this.#language;
    const isShift = this.#source[this.#at + 1] === '<';
    const mayBeTag = language !== 'ts' && !isShift && !(language === 'tsx' && this.#sees(TYPE_PARAMETERS));
    if (mayBeTag && this.#isUncertain()) return false;
    if (mayBeTag && this.#expecting !== 'operator') {
      return !(language === 'tsx' && this.#sees(TYPE_OR_TAG)) && this.#open('tag', 'operand');
    }
    const length = isShift ? 2 : 1;
    this.#level.steps += length;
    if (language !== 'js') this.#level.angles += length;
    return this.#pass(length, 'operand');
  }

  /** A line break may end a statement that cannot go on, such as `import 'a'`. */
  #isUncertain(): boolean {
    return this.#expecting === 'unknown' || (this.#expecting === 'operator' && this.#isNewLine);
  }

  #readTag(): boolean {
    if (this.#skip(TAG_PART)) return true;
    if (this.#source[this.#at] === '.') return this.#readOperator('.');
    if (this.#source[this.#at] === '{') return this.#readJsxHole();
    if (this.#source.startsWith('/>', this.#at)) return this.#pass(2, 'operator') && this.#closeElement();
    return this.#source[this.#at] === '>' && this.#close() && this.#open('children', 'operand');
  }

  #readChild(): boolean {
    this.#skip(JSX_TEXT);
    this.#level.endStatement();
    if (this.#source[this.#at] === '{') return this.#readJsxHole();
    return this.#skip(CLOSING_TAG) ? this.#closeElement() : this.#open('tag', 'operand');
  }

  #readJsxHole(): boolean {
    this.#previous = '{';
    return this.#open('brackets', 'operand');
  }

  #closeElement(): boolean {
    this.#expecting = 'operator';
    this.#previous = '>';
    return this.#close();
  }

  #open(enclosure: Enclosure, expecting: ExpectedToken): true {
    this.#level = this.#level.open(enclosure);
    return this.#pass(1, expecting);
  }

  #close(): boolean {
    const { outer, height } = this.#level;
    if (!outer) return false;
    outer.add(height);
    this.#level = outer;
    return true;
  }

  #pass(length: number, expecting: ExpectedToken): true {
    this.#at += length;
    this.#expecting = expecting;
    return true;
  }

  #sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    return pattern.test(this.#source);
  }

  #skip(pattern: RegExp): boolean {
    if (!this.#sees(pattern)) return false;
    this.#at = pattern.lastIndex;
    return true;
  }
}

const AFTER_KEYWORD: Record<Keyword['role'], ExpectedToken> = {
  head: 'statement',
  body: 'statement',
  prefix: 'operand',
  infix: 'operand',
  loose: 'unknown',
  looseInfix: 'unknown',
};

const LATER_CLAUSES = new Set(['else', 'while', 'catch', 'finally']);

function continuesStatement(keyword: Keyword | undefined): boolean {
  if (!keyword) return false;
  return keyword.role === 'infix' || keyword.role === 'looseInfix' || LATER_CLAUSES.has(keyword.text);
}
