import { GalvatronError } from '@galvatron/core';
import type { Root } from 'postcss';
import { messageOf } from '#libs/errors';
import { errorIn, type Problem } from '../errors.js';
import { NotTransformedYet } from '../transform-imported.js';
import { NO_BODY, toBody, type Body } from './body.js';
import { compact } from './compact.js';
import { reportDirectives } from './directives.js';
import { isSyntaxError, parse, positionOf } from './parse.js';
import { takePrelude, type Prelude } from './prelude.js';
import { scopeNames, type ImportName, type ScopedNames } from './scope.js';
import { checkSize } from './size.js';

const ABOUT_MODULE_SYNTAX = /compos|:global|:local/;

/** All that a build needs to know of a sheet's text. It holds no paths, and never changes once it is remembered. */
export interface CompiledSheet extends Prelude, Partial<ScopedNames> {
  body: Body;
  /** False when the body has only comments and `@layer` statements. */
  hasRules: boolean;
  problems: Problem[];
  /** Set when the text could not be read at all. */
  isOpaque?: true;
}

interface CompileSettings {
  minify: boolean;
  /** Given for a CSS module. */
  scope: string | undefined;
  importName: ImportName;
}

/** The tree is for `target`, which makes the body again from it. */
export function compile(
  sheet: { path: string; text: string },
  settings: CompileSettings,
): [CompiledSheet, Root?] {
  checkSize(sheet);
  try {
    return compileText(sheet.text, settings);
  } catch (error) {
    if (error instanceof GalvatronError || error instanceof NotTransformedYet) throw error;
    if (error instanceof RangeError) return [opaque('it is nested too deeply')];
    const at = isSyntaxError(error) ? positionOf(error) : undefined;
    const reason = isSyntaxError(error) ? error.reason : messageOf(error);
    if (settings.scope !== undefined && ABOUT_MODULE_SYNTAX.test(reason))
      throw errorIn(sheet, { code: 'INVALID_MODULE', reason, at }, error);
    return [opaque(reason.replace(/\.$/, ''), at)];
  }
}

function compileText(text: string, { minify, scope, importName }: CompileSettings): [CompiledSheet, Root] {
  const problems: Problem[] = [];
  const root = parse(text, problems);
  reportDirectives(root, problems);
  const prelude = takePrelude(root, problems);
  const scoped = scope === undefined ? {} : scopeNames(root, scope, importName);
  const hasRules = root.nodes.some((node) => 'nodes' in node && node.nodes !== undefined);
  return [{ ...prelude, ...scoped, body: write(root, minify), hasRules, problems }, root];
}

export function write(root: Root, minify: boolean): Body {
  if (minify) compact(root);
  return toBody(root, minify);
}

function opaque(cause: string, at?: Problem['at']): CompiledSheet {
  const reason = `Cannot read this stylesheet: ${cause}. It is not joined or inlined, and the files that it names are not copied.`;
  const problems = [{ code: 'UNPARSABLE', reason, at }];
  return {
    leadingLayers: [],
    imports: [],
    namespaces: [],
    layers: [],
    body: NO_BODY,
    hasRules: false,
    problems,
    isOpaque: true,
  };
}
