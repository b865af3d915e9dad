import { readFormat, readRequires } from './calls.js';
import { readModuleSyntax } from './module.js';
import { findEmptyExports, mayHideDeclarators } from './lexer-gaps.js';
import {
  lexOrGiveUp,
  MayBeMisread,
  NeedsParser,
  offsetsInCode,
  type Lex,
  type LexedImport,
} from './lexer.js';
import type { Request, Scan } from '../scan.js';
import { findMisreads, hasWideLineBreak } from './misreads.js';
import { findTags } from './tags.js';
import { compiles, type TrialCompilation } from './trial.js';
import { findWords, mentionsOf, type HostWord } from './words.js';

const MODULE_KEYWORD = /\b(?:import|export)\b/;
const DECIDES_MODULE = new Set(['require', 'await']);
const DECIDES_SCRIPT = new Set([...DECIDES_MODULE, 'requirejs', 'define', 'module', 'exports']);
/** A static block forbids `await` outside its functions. */
const WITHOUT_AWAIT: TrialCompilation = { before: '(function(){class _{static{', after: '}}})' };

/** Scans JavaScript with the lexer alone. Throws `NeedsParser` rather than guess, and if `wary`, rather than risk a misreading. */
export function scanByLexing(lex: Lex, source: string, attitude: 'wary' | 'trusting'): Scan {
  const lexed = MODULE_KEYWORD.test(source) ? lexOrGiveUp(lex, source) : undefined;
  const imports = lexed?.[0] ?? [];
  const exports = lexed?.[1] ?? [];
  const statics = imports.filter(isStatic);
  const hasStatements = statics.length > 0 || exports.length > 0;

  const allWords = findWords(source);
  const deciding = hasStatements ? DECIDES_MODULE : DECIDES_SCRIPT;
  const found: TextMatches = {
    words: allWords.filter(({ text }) => deciding.has(text)),
    emptyExports: lexed ? findEmptyExports(source) : [],
  };
  const isWary = attitude === 'wary' && (lexed !== undefined || found.words.length > 0);
  if (isWary && hasWideLineBreak(source)) throw new MayBeMisread('A comment may end unseen.');
  const { words, emptyExports } = keepCode(lex, source, found, isWary ? findMisreads(source, imports) : []);

  const requires = readRequires(source, words);
  const isModule = hasStatements || emptyExports.length > 0;
  const scan: Scan = {
    source,
    language: 'js',
    format: isModule ? 'esm' : readFormat(source, words, requires),
    requests: requires,
    computed: [],
    module: isModule ? readModuleSyntax(source, statics, exports, emptyExports) : undefined,
    metas: [],
    amdNames: [],
    mentions: mentionsOf(allWords),
    jsx: undefined,
    parsed: false,
  };
  if (scan.module && mayHideDeclarators(lex, source, scan.module)) {
    throw new NeedsParser('A line break may have cut a declaration short.');
  }
  const isMixed = requires.length > 0 && imports.length > 0;
  imports.forEach((lexedImport) => addImport(scan, lexedImport));
  if (isMixed || imports.length > statics.length) scan.requests.sort((a, b) => a.start - b.start);

  if (words.some(({ text }) => text === 'await') && !compiles(scan, WITHOUT_AWAIT)) {
    throw new NeedsParser('The script may await at the top level.');
  }
  return scan;
}

function isStatic({ type }: LexedImport): boolean {
  return type === 'static' || type === 'reexport-star';
}

/** What a search of the bare text found. */
interface TextMatches {
  words: HostWord[];
  emptyExports: number[];
}

/** Drops what lies in a string or a comment. The same run of the lexer looks for JSX and for misreadings. */
function keepCode(lex: Lex, source: string, found: TextMatches, misreads: number[]): TextMatches {
  const tags = findTags(source);
  const offsets = tags.concat(found.emptyExports, misreads);
  found.words.forEach(({ start, dot }) => {
    if (dot !== undefined) offsets.push(dot);
    offsets.push(start);
  });
  if (offsets.length === 0) return found;

  const inCode = offsetsInCode(lex, source, offsets);
  if (misreads.some((offset) => inCode.has(offset))) throw new MayBeMisread('The lexer may lose its way.');
  if (tags.some((offset) => inCode.has(offset))) throw new NeedsParser('The script may hold JSX.');
  return {
    words: found.words.filter(({ start, dot = -1 }) => inCode.has(start) && !inCode.has(dot)),
    emptyExports: found.emptyExports.filter((offset) => inCode.has(offset)),
  };
}

function addImport(scan: Scan, { type, specifier, start, end, importStart, glob, phase }: LexedImport): void {
  if (type === 'import-meta') {
    scan.metas.push({ start, end });
  } else if (type !== 'dynamic') {
    scan.requests.push({ specifier: specifier ?? '', kind: 'import', start: start - 1 });
  } else if (typeof specifier === 'string' && !glob && !phase) {
    scan.requests.push({ specifier, kind: 'dynamic', start, keyword: importStart } satisfies Request);
  } else {
    throw new NeedsParser('The `import()` is computed, or is a method of that name.');
  }
}
