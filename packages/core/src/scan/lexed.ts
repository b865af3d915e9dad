import { readFormat, readRequires } from './lexed-calls.js';
import { mayHideDeclarators, readModuleSyntax } from './lexed-module.js';
import { lexOrGiveUp, NeedsParser, offsetsInCode, type Lex, type LexedImport } from './lexer.js';
import type { Request, Scan } from './scan.js';
import { compiles, type Trial } from './trial.js';
import { findEmptyExports, findTags, findWords, mentionsOf } from './words.js';

const MODULE_KEYWORD = /\b(?:import|export)\b/;
const DECIDES_MODULE = new Set(['require', 'await']);
const DECIDES_SCRIPT = new Set([...DECIDES_MODULE, 'requirejs', 'define', 'module', 'exports']);
/** A static block forbids `await` outside its functions. */
const WITHOUT_AWAIT: Trial = { before: '(function(){class _{static{', after: '}}})' };

/** Scans JavaScript with the lexer alone. Throws `NeedsParser` rather than guess. */
export function scanByLexing(lex: Lex, source: string): Scan {
  const mayBeModule = MODULE_KEYWORD.test(source);
  const [imports, exports] = mayBeModule ? lexOrGiveUp(lex, source) : [[], []];
  const statics = imports.filter(({ type }) => type === 'static' || type === 'reexport-star');
  const hasStatements = statics.length > 0 || exports.length > 0;

  const allWords = findWords(source);
  const candidates = allWords.filter(({ text }) =>
    (hasStatements ? DECIDES_MODULE : DECIDES_SCRIPT).has(text),
  );
  const tags = findTags(source);
  const emptyExports = mayBeModule ? findEmptyExports(source) : [];
  const inCode = offsetsInCode(lex, source, [
    ...candidates.flatMap(({ start, dot }) => (dot === undefined ? start : [dot, start])),
    ...tags,
    ...emptyExports,
  ]);
  if (tags.some((offset) => inCode.has(offset))) throw new NeedsParser('The script may hold JSX.');
  const words = candidates.filter(({ start, dot = -1 }) => inCode.has(start) && !inCode.has(dot));
  const unreported = emptyExports.filter((offset) => inCode.has(offset));

  const requires = readRequires(source, words);
  const isModule = hasStatements || unreported.length > 0;
  const scan: Scan = {
    source,
    language: 'js',
    format: isModule ? 'esm' : readFormat(source, words, requires),
    requests: requires,
    computed: [],
    module: isModule ? readModuleSyntax(source, statics, exports, unreported) : undefined,
    metas: [],
    amdNames: [],
    mentions: mentionsOf(allWords),
    jsx: undefined,
    parsed: false,
  };
  if (scan.module && mayHideDeclarators(lex, source, scan.module)) {
    throw new NeedsParser('A line break may have cut a declaration short.');
  }
  for (const lexed of imports) addImport(scan, lexed);
  scan.requests.sort((a, b) => a.start - b.start);

  if (words.some(({ text }) => text === 'await') && !compiles(scan, WITHOUT_AWAIT)) {
    throw new NeedsParser('The script may await at the top level.');
  }
  return scan;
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
