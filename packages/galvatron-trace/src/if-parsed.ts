import { GalvatronError } from '@galvatron/core';
import type { Scan, Scanner, Tree } from '@galvatron/core/scan';

/** Undefined for a script that only the lexer can read. A later plugin may compile it, as with Flow, so that is no error here. */
export function ifParsed<Result>(
  scanner: Scanner,
  script: Scan & { path: string },
  use: (tree: Tree) => Result,
): Result | undefined {
  try {
    return scanner.withTree(script, use);
  } catch (error) {
    if (error instanceof GalvatronError && error.code === 'SYNTAX_ERROR') return undefined;
    throw error;
  }
}
