import type { Program } from '@oxc-project/types';
import { GalvatronError } from '#contracts';
import { nestedTooDeeply, wouldCrash } from '../depth/nesting.js';
import type { Script, Span } from '../scan.js';
import { findInvalidPattern } from './patterns.js';
import { TooDeep } from './walk.js';

export interface Tree {
  program: Program;
  comments: Span[];
}

/** Whether a script is read as an ES module, or as the body of a function. */
export type SourceType = 'module' | 'commonjs';

interface ParseError {
  message: string;
  labels: Span[];
}

interface ParseResult extends Tree {
  errors: ParseError[];
}

/** The start of a placeholder such as `@@VERSION`, which a later plugin fills in. A specifier may hold the same signs. */
const PLACEHOLDER = /(?<!['"/])@@(?=[A-Za-z_])/g;
const DECLARED_TWICE = /already been declared|^Duplicate/;

/** oxc-parser, loaded when it is first needed, with its failures turned into our errors. */
export class Parser {
  readonly #plugin: string;
  readonly #require: NodeJS.Require;
  #last: (Script & { tree: Tree }) | undefined;

  constructor(plugin: string, require: NodeJS.Require) {
    this.#plugin = plugin;
    this.#require = require;
  }

  /** Trees are large, so only the latest is kept. */
  withTree<Result>(script: Script, use: (tree: Tree) => Result): Result {
    if (this.#last?.source !== script.source || this.#last.language !== script.language) {
      this.#last = { ...script, tree: this.#treeOf(script) };
    }
    try {
      return use(this.#last.tree);
    } catch (error) {
      throw error instanceof TooDeep ? nestedTooDeeply(script.path, this.#plugin) : error;
    }
  }

  checkSyntax(script: Script, sourceType: SourceType): void {
    const [fault] = this.#parse(script, { sourceType, showSemanticErrors: true }).errors;
    if (!fault) {
      const invalid = this.withTree(script, ({ program }) => findInvalidPattern(program));
      if (invalid) throw this.#syntaxError(script, invalid, invalid.start);
      return;
    }
    // A name that is declared twice has a label at each place, and the later one is the mistake.
    const isRepeat = DECLARED_TWICE.test(fault.message);
    const offset = isRepeat ? Math.max(0, ...fault.labels.map(({ start }) => start)) : offsetOf(fault);
    throw this.#syntaxError(script, fault, offset);
  }

  #treeOf(script: Script): Tree {
    const asModule = this.#parse(script, { sourceType: 'module' });
    const [moduleFault] = asModule.errors;
    if (!moduleFault) return asModule;
    const asBody = this.#parse(script, { sourceType: 'commonjs' });
    const [bodyFault] = asBody.errors;
    if (!bodyFault) return asBody;
    // A placeholder is read as a name of the same length, so every position holds. `checkSyntax` still refuses it.
    const masked = script.source.replace(PLACEHOLDER, '__');
    if (masked !== script.source) {
      for (const sourceType of ['module', 'commonjs']) {
        const parsed = this.#parse({ ...script, source: masked }, { sourceType });
        if (parsed.errors.length === 0) return parsed;
      }
    }
    // The reading that got further is the one that the author meant.
    const fault = offsetOf(bodyFault) > offsetOf(moduleFault) ? bodyFault : moduleFault;
    throw this.#syntaxError(script, fault, offsetOf(fault));
  }

  #parse({ path, source, language }: Script, reading: object): ParseResult {
    const options = { lang: language === 'js' ? 'jsx' : language, preserveParens: false, ...reading };
    if (wouldCrash(this.#require, ['oxc-parser', 'parseSync'], source, options)) {
      throw nestedTooDeeply(path, this.#plugin);
    }
    const parser = this.#require('oxc-parser') as {
      parseSync(name: string, source: string, options: object): ParseResult;
    };
    return parser.parseSync('', source, options);
  }

  #syntaxError({ path, source }: Script, { message }: { message: string }, offset: number): GalvatronError {
    const details = { plugin: this.#plugin, code: 'SYNTAX_ERROR', file: path, source, offset };
    return new GalvatronError(`Syntax error: ${message}`, details);
  }
}

function offsetOf({ labels }: ParseError): number {
  return labels[0]?.start ?? 0;
}
