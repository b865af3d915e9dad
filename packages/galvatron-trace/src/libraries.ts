import type { PatternSettings } from '@galvatron/core';
import { Scanner } from '@galvatron/core/scan';
import { parse } from 'es-module-lexer';
import { lazyRequire } from '#libs/lazy';
import { PLUGIN } from './errors.js';

/** How trace reads every glob. */
export const GLOBS: PatternSettings = { minimatch: () => lazyRequire('minimatch'), acceptsLargeBraces: true };

export function createScanner(): Scanner {
  return new Scanner({ plugin: PLUGIN, lex: parse, require: lazyRequire });
}
