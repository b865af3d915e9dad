import { stripVTControlCharacters } from 'node:util';
import { isInstalled, type GalvatronError } from '@galvatron/core';
import { offsetBeforeRewrite } from '@galvatron/core/bundle';
import { languageOf } from '@galvatron/core/scan';
import type { RolldownLog } from 'rolldown';
import { library } from '#libs/lazy';
import { isObject } from '#libs/options';
import { linkError } from './errors.js';
import type { Graph } from './modules/graph.js';
import type { Module } from './modules/module.js';

const CODES: Record<string, string> = {
  PARSE_ERROR: 'SYNTAX_ERROR',
  MISSING_EXPORT: 'MISSING_EXPORT',
  REQUIRE_TLA: 'REQUIRE_ASYNC_MODULE',
};

/** The warnings that point at a likely fault in the project's own code. The rest are advice on using rolldown. */
const WORTH_TELLING =
  /^(?:IMPORT_IS_UNDEFINED|CANNOT_CALL_NAMESPACE|COMMONJS_VARIABLE_IN_ESM|EVAL|NAMESPACE_CONFLICT)$/;

const LINE_END = /[\n\u2028\u2029]/;
const AFTER_LINE_END = /(?<=[\n\u2028\u2029])/;
/** How rolldown starts a message, as in `[PARSE_ERROR] Error: `. */
const CODE_AND_LEVEL = /^\[\w+\] (?:(?:Error|Warning): )?/;
const QUOTED_ID = /"([^"]+)"/g;

/** The first of rolldown's errors, as one of ours. */
export function explainFailure(error: unknown, graph: Graph): unknown {
  // rolldown finds them on several threads, in any order.
  const [first] = logsOf(error).toSorted(
    (a, b) => (a.id ?? '').localeCompare(b.id ?? '', 'en') || (a.pos ?? 0) - (b.pos ?? 0),
  );
  if (!first) return linkError('LINK_FAILED', reasonOf(error as Error), { cause: error });
  const code = CODES[first.code ?? ''] ?? 'LINK_FAILED';
  return explain(
    code,
    code === 'SYNTAX_ERROR' ? `Syntax error: ${reasonOf(first)}` : reasonOf(first),
    first,
    graph,
  );
}

/** Babel compiles one file at a time, so it cannot tell that `export { Shape } from` names a type, and leaves it in. */
export function isOnlyTypesMissing(error: unknown, { modules }: Graph): boolean {
  const isPassedOnByTypeScript = ({ code, id = '', pos = 0 }: RolldownLog): boolean => {
    const { source, rewrite } = modules.get(id) ?? {};
    if (code !== 'MISSING_EXPORT' || !source || !rewrite || languageOf(source.record.path) === 'js')
      return false;
    const offset = offsetBeforeRewrite(rewrite, pos);
    return (
      source.scan?.module?.imports.some(({ reexports }) =>
        reexports.some(({ start }) => start === offset),
      ) === true
    );
  };
  return logsOf(error).length > 0 && logsOf(error).every(isPassedOnByTypeScript);
}

function logsOf(error: unknown): RolldownLog[] {
  return isObject(error) && Array.isArray(error.errors) ? error.errors : [];
}

export function explainWarning(log: RolldownLog, graph: Graph): GalvatronError | undefined {
  const source = graph.modules.get(log.id ?? '')?.source;
  const isOwn = source && !isInstalled(source.record);
  return isOwn && WORTH_TELLING.test(log.code ?? '')
    ? explain('SUSPECT_CODE', reasonOf(log), log, graph)
    : undefined;
}

function reasonOf({ message }: { message: string }): string {
  return (stripVTControlCharacters(message).split('\n')[0] ?? '').replace(CODE_AND_LEVEL, '');
}

function explain(code: string, reason: string, log: RolldownLog, { modules }: Graph): GalvatronError {
  const named = reason.replace(QUOTED_ID, (quoted, id: string) => {
    const relative = modules.get(id)?.source?.record.relative;
    return relative === undefined ? quoted : `"${relative}"`;
  });
  return linkError(code, named, { ...placeOf(modules.get(log.id ?? ''), log.pos), cause: log });
}

/** Goes back through our own edits, and then through the source map of any plugin before us. */
function placeOf(
  module: Module | undefined,
  position: number | undefined,
): { file?: string; source?: string; offset?: number } {
  if (!module?.source) return {};
  const { file, text, record } = module.source;
  if (position === undefined || !module.rewrite) return { file: file.path };
  const offset = Math.min(offsetBeforeRewrite(module.rewrite, position), text.length);
  const map = file.sourceMap;
  const original = map?.mappings && map.sources.length === 1 && map.sourcesContent?.[0];
  if (!map || !original) return { file: file.path, source: text, offset };

  const { TraceMap, originalPositionFor } = library('@jridgewell/trace-mapping');
  const before = text.slice(0, offset).split(LINE_END);
  const { line, column } = originalPositionFor(new TraceMap({ ...map, version: 3 }), {
    line: before.length,
    column: before.at(-1)?.length ?? 0,
  });
  if (line === null) return { file: file.path, source: text, offset };
  return {
    file: record.path,
    source: original,
    offset: original.split(AFTER_LINE_END, line - 1).join('').length + column,
  };
}
