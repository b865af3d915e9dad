import type { TraceRecord } from '@galvatron/core';
import {
  COMMON_JS_HOST_CODE,
  exportedNames,
  globalPath,
  IS_AMD_HOST_CODE,
  literal,
  spellName,
} from '@galvatron/core/bundle';
import type { Scan } from '@galvatron/core/scan';
import { lazyRequire } from '#libs/lazy';
import { REGISTRY_CODE, RUNTIME_OPENING } from '#libs/globalized';
import { setterOf } from './esm/index.js';
import type { GlobalizeOptions } from './options.js';
import RUNTIME from './runtime/install.ts?es5';

/** The code after an entry's definition: the runtime, and the call that starts the entry for its kind of consumer. */
export function startCode(
  record: TraceRecord,
  scan: Scan | undefined,
  { name, format }: GlobalizeOptions,
): string {
  const start = `${RUNTIME_OPENING}(function(){${RUNTIME}})();return registry})(${REGISTRY_CODE}).entry(${literal(record.id)})`;
  if (format === 'esm') return startAsModule(start, record, scan);
  if (name === undefined) return `${start}({${COMMON_JS_HOST_CODE}});\n`;

  const path = globalPath(name);
  const dependencies = literal(['require', ...(record.graph?.externals ?? [])]);
  return (
    `(function(start){if(${IS_AMD_HOST_CODE})` +
    `define(${dependencies},function(require){return start({require:require})});` +
    `else start({${COMMON_JS_HOST_CODE},name:${literal(path)}})})(${start});\n`
  );
}

function startAsModule(start: string, record: TraceRecord, scan: Scan | undefined): string {
  // Several entries may share a file, so each needs variables of its own.
  const { createHash } = process.getBuiltinModule('node:crypto');
  const prefix = `$${createHash('sha256').update(record.id).digest('hex').slice(0, 8)}`;
  const { externals = [], async = scan?.module?.async } = record.graph ?? {};
  const names = exportedNames(record, scan, lazyRequire);
  const variables = names.map((_name, number) => `${prefix}_e${number}`);

  const imports = externals.map((specifier, number) => `[${literal(specifier)},${prefix}_i${number}]`);
  const host = `imports:[${imports.join()}],exports:${literal(names)},setter:${setterOf(variables, prefix)}`;
  const list = names.map((name, number) => `${variables[number]} as ${spellName(name)}`);
  return [
    ...externals.map((specifier, number) => `import * as ${prefix}_i${number} from ${literal(specifier)};`),
    ...(variables.length > 0 ? [`var ${variables.join()};`] : []),
    async
      ? `await new Promise(function(resolve,reject){${start}({${host},resolve:resolve,reject:reject})});`
      : `${start}({${host}});`,
    `export {${list.join()}};\n`,
  ].join('\n');
}
