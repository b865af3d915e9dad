import type { Edit } from '@galvatron/core/bundle';
import { importType, walk, type Scan } from '@galvatron/core/scan';
import type { Node } from 'oxc-parser';
import type { TraceContext } from '../context.js';
import { ifParsed } from '../if-parsed.js';
import type { Module } from '../module.js';
import { expandCssImport } from './css-import.js';
import { Expansion } from './expansion.js';
import { expandGlobCall } from './import-meta-glob.js';
import { expandRequireContext } from './require-context.js';
import { expandUrlTemplate } from './url-template.js';

/** These only say that a parse is worth it, so they may match in a comment. */
const MAY_GLOB = /\.\s*glob\s*[(<]/;
const MAY_COMPUTE_URL = /\bURL\s*\(\s*(?:`[^`]*\$\{|(['"`])[^'"`\n]*\1\s*[+.])/;
const MAY_REQUIRE_CONTEXT = /\brequire\s*\.context\s*\(/;

/**
 * The edits that spell out `import.meta.glob`, `require.context`, a template in `new URL` and `type: 'css'` as
 * ordinary imports. So no later stage has to know these forms.
 */
export function expansionsOf(module: Module, scan: Scan, context: TraceContext): Edit[] | undefined {
  if (!mayExpand(scan)) return undefined;
  return ifParsed(context.scanner, { path: module.path, ...scan }, ({ program }) => {
    const expansion = new Expansion(module, scan, program, context);
    walk(program, (node: Node, ancestors) => {
      if (node.type === 'CallExpression') {
        expandGlobCall(node, ancestors, expansion);
        expandRequireContext(node, ancestors, expansion);
      } else if (node.type === 'NewExpression') {
        expandUrlTemplate(node, ancestors, expansion);
      } else {
        expandCssImport(node, expansion);
      }
    });
    return expansion.finish();
  });
}

export function mayExpand({ source, metas, mentions, requests }: Scan): boolean {
  return (
    (metas.length > 0 && (MAY_GLOB.test(source) || MAY_COMPUTE_URL.test(source))) ||
    (mentions.includes('require') && source.includes('.context') && MAY_REQUIRE_CONTEXT.test(source)) ||
    requests.some((request) => importType(source, request) === 'css')
  );
}
