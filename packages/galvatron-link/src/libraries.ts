import { createRequire } from 'node:module';
import { Scanner } from '@galvatron/core/scan';
import { parse } from 'es-module-lexer';
import { PLUGIN } from './errors.js';

/** Loads libraries on first use, so that a build that does not link never loads rolldown. */
export const lazyRequire = createRequire(import.meta.url);

export function createScanner(): Scanner {
  return new Scanner({ plugin: PLUGIN, lex: parse, require: lazyRequire });
}
