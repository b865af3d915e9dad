import type { TraceRecord } from '@galvatron/core';
import type { Scan } from '@galvatron/core/scan';
import { setterOf } from './esm/index.js';
import { isIdentifier, literal } from '@galvatron/core/bundle';
import type { GlobalizeOptions } from './options.js';
import { REGISTRY_CODE } from './registration.js';
import RUNTIME from './runtime/install.ts?es5';
import { lazyRequire } from './scanner.js';

const COMMON_JS_HOST = 'require:typeof require=="function"&&require,module:typeof module=="object"&&module';

/** The code after an entry's definition: the runtime, and the call that starts the entry for its kind of consumer. */
export function startCode(
  record: TraceRecord,
  scan: Scan | undefined,
  { name, format }: GlobalizeOptions,
): string {
  const start = `(function(registry){if(!registry.entry)(function(){${RUNTIME}})();return registry})(${REGISTRY_CODE}).entry(${literal(record.id)})`;
  if (format === 'esm') return startAsModule(start, record, scan);
  if (name === undefined) return `${start}({${COMMON_JS_HOST}});\n`;

  const path = name.split('.').every(isIdentifier) ? name.split('.') : [name];
  const dependencies = literal(['require', ...(record.graph?.externals ?? [])]);
  return (
    `(function(start){if(typeof define=="function"&&define.amd&&!(typeof module=="object"&&module&&module.exports))` +
    `define(${dependencies},function(require){return start({require:require})});` +
    `else start({${COMMON_JS_HOST},name:${literal(path)}})})(${start});\n`
  );
}

function startAsModule(start: string, record: TraceRecord, scan: Scan | undefined): string {
  // Several entries may share a file, so each needs variables of its own.
  const { createHash } = process.getBuiltinModule('node:crypto');
  const prefix = `$${createHash('sha256').update(record.id).digest('hex').slice(0, 8)}`;
  const { externals = [], async = scan?.module?.async } = record.graph ?? {};
  const names = exportedNames(record, scan);
  const variables = names.map((_name, number) => `${prefix}_e${number}`);

  const imports = externals.map((specifier, number) => `[${literal(specifier)},${prefix}_i${number}]`);
  const host = `imports:[${imports.join()}],exports:${literal(names)},setter:${setterOf(variables, prefix)}`;
  const list = names.map(
    (name, number) => `${variables[number]} as ${isIdentifier(name) ? name : literal(name)}`,
  );
  return [
    ...externals.map((specifier, number) => `import * as ${prefix}_i${number} from ${literal(specifier)};`),
    ...(variables.length > 0 ? [`var ${variables.join()};`] : []),
    async
      ? `await new Promise(function(resolve,reject){${start}({${host},resolve:resolve,reject:reject})});`
      : `${start}({${host}});`,
    `export {${list.join()}};\n`,
  ].join('\n');
}

function exportedNames({ format, graph }: TraceRecord, scan: Scan | undefined): string[] {
  const { exports = [], imports = [] } = scan?.module ?? {};
  const own = [...exports, ...imports.flatMap(({ reexports }) => reexports)].map(({ name }) => name);
  const isCommonJs = scan?.format === 'cjs' || scan?.format === 'umd';
  const assigned = isCommonJs ? assignedNames(scan.source) : [];
  const whole = format === 'esm' || scan?.module ? [] : ['default'];
  return [...new Set([...whole, ...own, ...assigned, ...(graph?.reexports ?? [])])].filter(
    (name) => name !== '__esModule',
  );
}

function assignedNames(source: string): string[] {
  const lexer = lazyRequire('cjs-module-lexer') as typeof import('cjs-module-lexer');
  try {
    return lexer.parse(source).exports;
  } catch {
    // It misreads some valid code. As in Node, names that it cannot see are reached through `default`.
    return [];
  }
}
