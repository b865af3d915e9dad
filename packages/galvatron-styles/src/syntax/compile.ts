import { GalvatronError } from '@galvatron/core';
import { messageOf } from '#libs/errors';
import { errorIn, type Problem } from '../errors.js';
import { keyOf, Memory } from '../memory.js';
import { compact } from './compact.js';
import { reportDirectives } from './directives.js';
import { isSyntaxError, parse, positionOf } from './parse.js';
import { toPieces, type Piece } from './pieces.js';
import { takePrelude, type Prelude } from './prelude.js';
import { scopeNames, type Borrow, type Scoped } from './scope.js';

/** All that a build needs to know of a sheet's text. It holds no paths, and is never changed. */
export interface Compiled extends Prelude, Partial<Scoped> {
  pieces: Piece[];
  problems: Problem[];
  /** Set when the text could not be read at all. */
  isOpaque?: true;
}

interface Request {
  minify: boolean;
  /** Given for a CSS module. */
  scope: string | undefined;
  borrow: Borrow;
}

const memory = new Memory<Compiled>();

export function compile(sheet: { path: string; text: string }, request: Request): Compiled {
  const key = keyOf(sheet.text, request.minify, request.scope);
  const known = memory.get(key);
  const isCurrent = known?.borrowed?.every(({ url, name, value }) => request.borrow(url, name) === value);
  if (known && isCurrent !== false) return known;

  const compiled = compileOrGiveUp(sheet, request);
  if (!compiled.isOpaque) memory.set(key, compiled, sheet.text.length);
  return compiled;
}

function compileOrGiveUp(sheet: { path: string; text: string }, request: Request): Compiled {
  try {
    return compileText(sheet.text, request);
  } catch (error) {
    if (error instanceof GalvatronError) throw error;
    if (error instanceof RangeError) return opaque('it is nested too deeply');
    const at = isSyntaxError(error) ? positionOf(error) : undefined;
    const reason = isSyntaxError(error) ? error.reason : messageOf(error);
    if (request.scope !== undefined && /compos|:global|:local/.test(reason))
      throw errorIn(sheet, { code: 'INVALID_MODULE', reason, at }, error);
    return opaque(reason.replace(/\.$/, ''), at);
  }
}

function compileText(text: string, { minify, scope, borrow }: Request): Compiled {
  const problems: Problem[] = [];
  const root = parse(text, problems);
  reportDirectives(root, problems);
  const prelude = takePrelude(root, problems);
  const scoped = scope === undefined ? {} : scopeNames(root, scope, borrow);
  if (minify) compact(root);
  return { ...prelude, ...scoped, pieces: toPieces(root, minify), problems };
}

function opaque(cause: string, at?: Problem['at']): Compiled {
  const reason = `Cannot read this stylesheet: ${cause}. It is not joined or inlined, and the files that it names are not copied.`;
  const problems = [{ code: 'UNPARSABLE', reason, at }];
  return { leadingLayers: [], imports: [], namespaces: [], layers: [], pieces: [], problems, isOpaque: true };
}
