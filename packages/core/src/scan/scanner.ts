import type { Program } from '@oxc-project/types';
import { GalvatronError } from '../error.js';
import { scanByLexing } from './lexed/index.js';
import { NeedsParser, offsetsInCode, type Lex } from './lexed/lexer.js';
import { nestedTooDeeply, wouldCrash } from './parsed/nesting.js';
import { scanTree } from './parsed/index.js';
import type { Language, Scan, Span } from './scan.js';
import { TooDeep } from './parsed/walk.js';

/** A script's text, and the path that errors name. */
export interface Script {
  path: string;
  source: string;
  language: Language;
}

export interface Tree {
  program: Program;
  comments: Span[];
}

interface Parsed extends Tree {
  errors: { message: string; labels: Span[] }[];
}

/** Core depends on nothing, so each package that scans brings the lexer and the parser. */
export interface ScannerTools {
  plugin: string;
  lex: Lex;
  /** A `require` that can reach oxc-parser, which is loaded only when a script needs it. */
  require: NodeJS.Require;
}

export class Scanner {
  private last: (Script & { tree: Tree }) | undefined;

  constructor(private readonly tools: ScannerTools) {}

  /** Lexes the script, and parses it only when the answer depends on that. */
  scan(script: Script): Scan {
    try {
      if (script.language === 'js') return scanByLexing(this.tools.lex, script.source);
    } catch (error) {
      if (!(error instanceof NeedsParser)) throw error;
    }
    return this.scanByParsing(script);
  }

  scanByParsing(script: Script): Scan {
    return this.withTree(script, ({ program }) => scanTree(program, script.source, script.language));
  }

  /** Which of the offsets lie in code, in a script that the lexer could read. */
  offsetsInCode(source: string, offsets: number[]): Set<number> {
    return offsetsInCode(this.tools.lex, source, offsets);
  }

  /** Trees are large, so only the latest is kept. */
  withTree<Result>(script: Script, use: (tree: Tree) => Result): Result {
    try {
      if (this.last?.source !== script.source || this.last.language !== script.language) {
        this.last = { ...script, tree: this.parse(script) };
      }
      return use(this.last.tree);
    } catch (error) {
      throw error instanceof TooDeep ? nestedTooDeeply(script.path, this.tools.plugin) : error;
    }
  }

  private parse({ path, source, language }: Script): Tree {
    const { plugin, require } = this.tools;
    const options = { lang: language === 'js' ? 'jsx' : language, preserveParens: false };
    if (wouldCrash(require, ['oxc-parser', 'parseSync'], source, options)) throw new TooDeep();

    const parser = require('oxc-parser') as {
      parseSync(name: string, source: string, options: object): Parsed;
    };
    let nearest: Parsed['errors'][number] | undefined;
    for (const sourceType of ['module', 'commonjs']) {
      const parsed = parser.parseSync('', source, { ...options, sourceType });
      const [error] = parsed.errors;
      if (!error) return parsed;
      // The reading that got further is the one that the author meant.
      if (!nearest || offsetOf(error) > offsetOf(nearest)) nearest = error;
    }
    throw new GalvatronError(`Syntax error: ${nearest?.message}`, {
      plugin,
      code: 'SYNTAX_ERROR',
      file: path,
      source,
      offset: nearest && offsetOf(nearest),
    });
  }
}

function offsetOf({ labels }: Parsed['errors'][number]): number {
  return labels[0]?.start ?? 0;
}
