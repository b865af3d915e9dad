import { createRequire } from 'node:module';
import { Scanner } from '@galvatron/core/scan';
import { parse } from 'es-module-lexer';
import { PLUGIN } from './errors.js';

/** Loads the libraries that most builds never need. */
export const lazyRequire = createRequire(import.meta.url);

export function createScanner(): Scanner {
  return new Scanner({ plugin: PLUGIN, lex: parse, require: lazyRequire });
}
