import type { Root } from 'postcss';
import { errorIn, type Warn } from './errors.js';
import { lower } from './lower/lower.js';
import type { SheetMemory } from './memory.js';
import type { Settings } from './options.js';
import type { Sheet } from './sheet.js';
import { compile, type CompiledSheet } from './syntax/compile.js';
import type { ImportName } from './syntax/scope.js';

/** A tree takes about forty times the memory of its text, so not all of a large build may wait to be lowered. */
const MAX_WAITING_CHARACTERS = 2_000_000;
/** The text, the body, the body with its new URLs, and the map. */
const BYTES_PER_CHARACTER = 5;

interface UnloweredSheet {
  sheet: Sheet;
  scope: string | undefined;
  compiled: CompiledSheet;
  root: Root;
}

/** Gives each sheet's compiled form, from an earlier build if nothing that it was made from has changed. */
export class Compiler {
  readonly #memory: SheetMemory;
  readonly #settings: Settings;
  readonly #warn: Warn;
  #waiting: UnloweredSheet[] = [];
  #waitingCharacters = 0;

  constructor(memory: SheetMemory, settings: Settings, warn: Warn) {
    this.#memory = memory;
    this.#settings = settings;
    this.#warn = warn;
  }

  /** With `target`, the body is not final until `finish` has run. */
  compile(sheet: Sheet, scope: string | undefined, importName: ImportName): CompiledSheet {
    const known = this.#memory.get(keyOf(sheet));
    const isCurrent =
      known?.text === sheet.text &&
      known.scope === scope &&
      (known.compiled.importedNames?.every(({ url, name, value }) => importName(url, name) === value) ??
        true);
    if (isCurrent) return known.compiled;

    this.#memory.delete(keyOf(sheet));
    const [compiled, root] = compile(sheet, { minify: this.#settings.minify, scope, importName });
    if (root && !this.#settings.browsers) this.#remember(sheet, scope, compiled);
    else if (root) {
      this.#waiting.push({ sheet, scope, compiled, root });
      this.#waitingCharacters += sheet.text.length;
      if (this.#waitingCharacters > MAX_WAITING_CHARACTERS) this.finish();
    }
    return compiled;
  }

  /** Lowers the new sheets together, since starting lightningcss costs more than its work on one. */
  finish(): void {
    const { browsers, minify } = this.#settings;
    const waiting = this.#waiting.splice(0);
    this.#waitingCharacters = 0;
    const problems = browsers ? lower(waiting, browsers, minify) : [];
    for (const [index, { sheet, scope, compiled }] of waiting.entries()) {
      const problem = problems[index];
      if (problem) this.#warn(errorIn(sheet, problem));
      else this.#remember(sheet, scope, compiled);
    }
  }

  #remember(sheet: Sheet, scope: string | undefined, compiled: CompiledSheet): void {
    const { text } = sheet;
    this.#memory.set(keyOf(sheet), { text, scope, compiled }, text.length * BYTES_PER_CHARACTER);
  }
}

/** A plain sheet that a module composes from is compiled in both ways. */
function keyOf({ source, isModule }: Sheet): string {
  return isModule ? `${source}\0module` : source;
}
