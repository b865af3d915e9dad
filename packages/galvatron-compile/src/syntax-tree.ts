import { nestedTooDeeply, wouldCrash } from '@galvatron/core/scan';
import type { BindingIdentifier, ModuleExportName, Node, ParseResult, ParserOptions } from 'oxc-parser';
import { lazyRequire, library } from '#libs/lazy';
import { PLUGIN } from './errors.js';

/** The result builds its tree only when `program` is read. */
export function parse(path: string, source: string, lang: ParserOptions['lang']): ParseResult {
  const options = { lang, sourceType: 'unambiguous', preserveParens: false } as const;
  if (wouldCrash(lazyRequire, ['oxc-parser', 'parseSync'], source, options))
    throw nestedTooDeeply(path, PLUGIN);
  return library('oxc-parser').parseSync(path, source, options);
}

export function nameOf(node: ModuleExportName | BindingIdentifier): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

/** Whether an identifier is a use of a variable or its declaration, and not the name of a property. */
export function isVariable(node: Node, parent: Node | undefined): boolean {
  if (!parent) return false;
  const isProperty =
    ('property' in parent && parent.property === node) || ('key' in parent && parent.key === node);
  if (isProperty) return 'computed' in parent && parent.computed;
  return !('label' in parent && parent.label === node);
}
