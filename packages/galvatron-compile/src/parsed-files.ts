import { languageOf } from '@galvatron/core/scan';
import type { ParseResult } from 'oxc-parser';
import { isDeclarationFile } from '#libs/text';
import { parse } from './syntax-tree.js';

/** The files that one build has parsed. A file is often asked about by its importers as well as compiled. */
export class ParsedFiles {
  readonly #files = new Map<string, { text: string; parsed: ParseResult }>();

  get(path: string, text: string): ParseResult {
    const known = this.#files.get(path);
    if (known?.text === text) return known.parsed;
    const language = languageOf(path);
    const parsed = parse(path, text, isDeclarationFile(path) ? 'dts' : language === 'js' ? 'jsx' : language);
    this.#files.set(path, { text, parsed });
    return parsed;
  }
}
