import { literal } from '@galvatron/core/bundle';
import { importType } from '@galvatron/core/scan';
import type { Node } from 'oxc-parser';
import { isUrl } from '#libs/resolve';
import { isStylesheet } from '#libs/text';
import { SHEET_QUERY } from '../load/wrappers.js';
import { queryFrom } from '../module.js';
import type { Expansion } from './expansion.js';
import { literalValue } from './literal-value.js';

/**
 * Puts a query in place of `with { type: 'css' }`. The import then gives a script, which a browser would refuse to
 * load with that type. One that names no stylesheet stays, and gets a warning later.
 */
export function expandCssImport(node: Node, expansion: Expansion): void {
  const isCall = node.type === 'ImportExpression';
  if (!isCall && node.type !== 'ImportDeclaration' && node.type !== 'ExportNamedDeclaration') return;
  const { module, scan, context } = expansion;
  const specifier = literalValue(node.source);
  if (!node.source || typeof specifier !== 'string' || isUrl(specifier)) return;
  const { start } = node.source;
  if (importType(scan.source, { kind: 'import', start }) !== 'css') return;
  const found = context.resolver.resolve(specifier, queryFrom(module, 'import'));
  if ('external' in found || !isStylesheet('file' in found ? found.file : specifier)) return;
  expansion.replace({ start, end: node.end }, literal(`${specifier}?${SHEET_QUERY}`) + (isCall ? ')' : ';'));
}
