import { GalvatronError } from '#contracts';
import { scanByLexing } from './lexed/index.js';
import { MayBeMisread, NeedsParser, offsetsInCode, type Lex } from './lexed/lexer.js';
import { scanTree } from './parsed/index.js';
import { Parser, type SourceType, type Tree } from './parsed/parser.js';
import type { Scan, Script } from './scan.js';

/** Core depends on nothing, so each package that scans brings the lexer and the parser. */
export interface ScannerTools {
  plugin: string;
  lex: Lex;
  /** A `require` that can reach oxc-parser, which is loaded only when a script needs it. */
  require: NodeJS.Require;
}

/** Chooses between the lexer and the parser. */
export class Scanner {
  readonly #lex: Lex;
  readonly #parser: Parser;

  constructor({ plugin, lex, require }: ScannerTools) {
    this.#lex = lex;
    this.#parser = new Parser(plugin, require);
  }

  /** Lexes the script, and parses it only when the answer depends on that. */
  scan(script: Script): Scan {
    const lexed = script.language === 'js' ? this.#tryLexer(script, 'wary') : undefined;
    if (lexed && !(lexed instanceof NeedsParser)) return lexed;
    try {
      return this.scanByParsing(script);
    } catch (error) {
      // A later plugin may compile what the parser cannot read, such as Flow. Then the lexer's reading is the best one.
      const isUnreadable = error instanceof GalvatronError && error.code === 'SYNTAX_ERROR';
      const trusted = isUnreadable && lexed instanceof MayBeMisread && this.#tryLexer(script, 'trusting');
      if (!trusted || trusted instanceof NeedsParser) throw error;
      return trusted;
    }
  }

  /** With `format`, the script is read as that, whatever its contents show. */
  scanByParsing(script: Script, format?: Scan['format']): Scan {
    return this.withTree(script, ({ program }) => scanTree(program, script.source, script.language, format));
  }

  /** Which of the offsets lie in code, in a script that the lexer could read. */
  offsetsInCode(source: string, offsets: number[]): Set<number> {
    return offsetsInCode(this.#lex, source, offsets);
  }

  withTree<Result>(script: Script, use: (tree: Tree) => Result): Result {
    return this.#parser.withTree(script, use);
  }

  /** Throws for the script's first syntax error. Those that take knowledge of scopes count too. */
  checkSyntax(script: Script, sourceType: SourceType): void {
    this.#parser.checkSyntax(script, sourceType);
  }

  #tryLexer({ source }: Script, attitude: 'wary' | 'trusting'): Scan | NeedsParser {
    try {
      return scanByLexing(this.#lex, source, attitude);
    } catch (error) {
      if (error instanceof NeedsParser) return error;
      throw error;
    }
  }
}
