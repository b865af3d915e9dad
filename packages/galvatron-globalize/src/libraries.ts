import { Scanner } from '@galvatron/core/scan';
import { parse } from 'es-module-lexer';
import { lazyRequire } from '#libs/lazy';
import { PLUGIN } from './errors.js';

export function createScanner(): Scanner {
  return new Scanner({ plugin: PLUGIN, lex: parse, require: lazyRequire });
}
