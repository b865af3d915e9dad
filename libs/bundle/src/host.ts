import { declaredExports, type Scan } from '#libs/scan';
import type { TraceRecord } from '#contracts';
import { isIdentifier } from './literal.js';

/** The fields that give a bundle the `require` and `module` of whatever loaded it. */
export const COMMON_JS_HOST_CODE =
  'require:typeof require=="function"&&require,module:typeof module=="object"&&module';

/** Whether a library should register with an AMD loader. */
export const IS_AMD_HOST_CODE =
  'typeof define=="function"&&define.amd&&!(typeof module=="object"&&module&&module.exports)';

/** What an entry exports when its bundle is an ES module. `require` must reach cjs-module-lexer. */
export function exportedNames(
  { format, graph }: TraceRecord,
  scan: Scan | undefined,
  require: NodeJS.Require,
): string[] {
  const own = declaredExports(scan?.module);
  const assigned =
    scan?.format === 'cjs' || scan?.format === 'umd' ? lexCommonJs(scan.source, require).exports : [];
  const whole = format === 'esm' || scan?.module ? [] : ['default'];
  return [...new Set([...whole, ...own, ...assigned, ...(graph?.reexports ?? [])])].filter(
    (name) => name !== '__esModule',
  );
}

interface CommonJsExports {
  exports: string[];
  reexports: string[];
}

export function lexCommonJs(source: string, require: NodeJS.Require): CommonJsExports {
  const lexer = require('cjs-module-lexer') as { parse(source: string): CommonJsExports };
  try {
    return lexer.parse(source);
  } catch {
    // It cannot read JSX or TypeScript. As in Node, names that it cannot see are reached through `default`.
    return { exports: [], reexports: [] };
  }
}

/** The keys that lead to a library's global. Dots nest only between plain names. */
export function globalPath(name: string): string[] {
  return name.split('.').every(isIdentifier) ? name.split('.') : [name];
}
