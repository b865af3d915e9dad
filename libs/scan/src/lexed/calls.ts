import { formatFrom } from '../format.js';
import { NeedsParser } from './lexer.js';
import type { Request, Scan } from '../scan.js';
import type { HostWord } from './words.js';

const CONSTANT_CALL = /(\s*(?:\?\.\s*)?\(\s*)(?:'([^'\\\n\r]*)'|"([^"\\\n\r]*)"|`([^`\\$\r]*)`)\s*\)/y;
const INDIRECT_CALL = /module\s*\??\.\s*require\b(?!\(['"]\w|,)|require\s*\??\.\s*call\b/y;
const CONFIG_CALL = /\s*\.\s*config\s*\(/y;
const MEMBER = /\s*(?:\.|\[|\?\.(?!\s*[(/]))/y;
const MAY_BE_CALLED = /\s*(?:[()/]|\?\.)/y;
const AFTER_FUNCTION = /\bfunction +$/;
const AFTER_TYPEOF = /\btypeof[\s(]*$/;
const AFTER_DEFINE_PROPERTY = /\.defineProperty\(\s*$/;

/**
 * Finds the `require` calls among the words in code. A variable cannot be declared without standing alone
 * somewhere, so `require` is the host's as long as it is only called, tested or has a property read.
 */
export function readRequires(source: string, words: HostWord[]): Request[] {
  const requests: Request[] = [];
  for (const word of words) {
    INDIRECT_CALL.lastIndex = word.start;
    if (INDIRECT_CALL.test(source)) throw new NeedsParser('`require` may be called indirectly.');
    if (word.text !== 'require') continue;
    CONFIG_CALL.lastIndex = word.end;
    if (CONFIG_CALL.test(source)) throw new NeedsParser('`require.config` returns another `require`.');
    CONSTANT_CALL.lastIndex = word.end;
    const call = CONSTANT_CALL.exec(source);
    if (call) {
      const specifier = call[2] ?? call[3] ?? call[4] ?? '';
      requests.push({ specifier, kind: 'require', start: word.end + (call[1]?.length ?? 0) });
    } else if (!isTested(source, word) && !hasMemberRead(source, word)) {
      throw new NeedsParser('`require` may be shadowed or computed.');
    }
  }
  return requests;
}

/** The format of a script that has no import or export statement. */
export function readFormat(source: string, words: HostWord[], requires: Request[]): Scan['format'] {
  const uses = (name: string): HostWord[] => words.filter((word) => word.text === name);
  const isTestedHere = (word: HostWord): boolean => isTested(source, word);
  const modules = uses('module');
  const exports = uses('exports');
  const defines = uses('define');
  const testsCommonJs = modules.some(isTestedHere) || exports.some(isTestedHere);

  if (uses('requirejs').length > 0 || mayOpenWithDefine(source, words)) {
    throw new NeedsParser('The script may be AMD.');
  }
  if (testsCommonJs && defines.some(isTestedHere)) return formatFrom({ holdsUmd: true });
  const isFree = (found: HostWord[]): boolean =>
    found.length > 0 &&
    found.every(
      (word) => hasMemberRead(source, word) || AFTER_DEFINE_PROPERTY.test(textBefore(source, word)),
    );
  const usesExports = isFree(modules) || isFree(exports);
  const mayCallAmd = defines.length > 0 && (!usesExports || defines.some(isTestedHere));
  if (testsCommonJs || mayCallAmd) throw new NeedsParser('The script may be AMD.');
  const callsRequire = requires.length > 0;
  if (!callsRequire && !usesExports && modules.length + exports.length > 0) {
    throw new NeedsParser('`module` or `exports` may be local.');
  }
  return formatFrom({ usesExports, callsRequire });
}

function mayOpenWithDefine(source: string, words: HostWord[]): boolean {
  const first = words.find(({ text }) => text === 'define' || text === 'module' || text === 'exports');
  if (first?.text !== 'define' || isTested(source, first)) return false;
  MAY_BE_CALLED.lastIndex = first.end;
  return MAY_BE_CALLED.test(source) && !AFTER_FUNCTION.test(textBefore(source, first));
}

function isTested(source: string, word: HostWord): boolean {
  return AFTER_TYPEOF.test(textBefore(source, word)) && !hasMemberRead(source, word);
}

function hasMemberRead(source: string, word: HostWord): boolean {
  MEMBER.lastIndex = word.end;
  return MEMBER.test(source);
}

function textBefore(source: string, { start }: HostWord): string {
  return source.slice(Math.max(0, start - 24), start);
}
