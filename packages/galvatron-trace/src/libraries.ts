import { createRequire } from 'node:module';
import type { PatternSettings } from '@galvatron/core';
import { Scanner } from '@galvatron/core/scan';
import { parse } from 'es-module-lexer';
import { PLUGIN } from './errors.js';

/** Loads the libraries that most builds never need. */
export const lazyRequire = createRequire(import.meta.url);

/** How trace reads every glob. */
export const GLOBS: PatternSettings = { minimatch: () => lazyRequire('minimatch'), acceptsLargeBraces: true };

export function createScanner(): Scanner {
  return new Scanner({ plugin: PLUGIN, lex: parse, require: lazyRequire });
}
