import { matcherFor, nodesAt, pathPatternAt, type Request, type Scan, type Scanner } from '#libs/scan';
import type { Import } from '#contracts';
import type { Edit } from './edits.js';
import { literal } from './literal.js';

const IMPORT = '__galvatron_import';

/** What browsers and Node say when they cannot load a module. Any other error comes from the module's own code. */
const NOT_LOADED = /dynamic(ally)? import|module script|MIME type|Cannot find module|Directory import/i;

interface ComputedImportContext {
  id: string;
  load: string;
  /** What to call in place of `load`, for some specifiers. */
  loads?: Map<string, string>;
  scanner: Scanner;
  isNative?: boolean;
}

/** Adds a request for each file that trace matched to a computed specifier. */
export function withMatches(scan: Scan, imports: Import[] = []): Scan {
  const [first] = scan.computed;
  if (!first) return scan;
  const hasImport = scan.computed.some(({ kind }) => kind === 'dynamic');
  const hasRequire = scan.computed.some(({ kind }) => kind !== 'dynamic');
  const added = imports.flatMap(({ value: specifier, kind, matched }): Request[] => {
    // A transpiler may have turned `import()` into `require`, and hidden its pattern on the way.
    const now = kind === 'dynamic' && !hasImport ? 'require' : kind;
    const isAsked = now === 'dynamic' || ((now === 'require' || now === 'amd') && hasRequire);
    return matched && isAsked ? [{ specifier, kind: now, start: first.start, matched }] : [];
  });
  return added.length > 0 ? { ...scan, requests: scan.requests.concat(added) } : scan;
}

/**
 * Sends each computed `import()` that has matches to a function, which `declaration` declares. `load` is what that
 * function calls with a constant specifier. Any other name goes to the host. `isNative` says that the bundle may hold
 * the syntax of `import()`.
 */
export function computedImports(
  path: string,
  { source, requests, computed }: Scan,
  { id, load, loads, scanner, isNative = false }: ComputedImportContext,
): { declaration: string; edits: Edit[] } {
  const specifiers = requests.flatMap(({ specifier, kind, matched }) =>
    matched && kind === 'dynamic' ? specifier : [],
  );
  if (specifiers.length === 0) return { declaration: '', edits: [] };

  let hasOptions = false;
  const edits = scanner.withTree({ path, source, language: 'js' }, ({ program }) =>
    computed.flatMap(({ start }) => {
      const pattern = pathPatternAt(program, source, start);
      if (pattern?.keyword === undefined) return [];
      const matcher = matcherFor(pattern);
      if (!specifiers.some((specifier) => matcher.test(specifier))) return [];
      const call = nodesAt(program, pattern.keyword).at(-1);
      hasOptions ||= call?.type === 'ImportExpression' && call.options !== null;
      return { start: pattern.keyword, end: pattern.keyword + 'import'.length, text: IMPORT };
    }),
  );
  const cases = specifiers.map((specifier) => {
    const text = literal(specifier);
    return `case ${text}:return ${loads?.get(specifier) ?? load}(${text});`;
  });
  const parameters = hasOptions ? 'path,options' : 'path';
  const miss = askHost(id, parameters, isNative);
  return { declaration: `function ${IMPORT}(${parameters}){switch(path){${cases.join('')}}${miss}}`, edits };
}

/**
 * Tools that read only ES5 refuse `import()`, so in a script it is compiled from a string, and only when it is needed.
 * The module may have its own variable called `Function`.
 */
function askHost(id: string, parameters: string, isNative: boolean): string {
  const call = `import(${parameters})`;
  const compiled = `${IMPORT}.constructor(${literal(parameters)},${literal(`return ${call}`)})(${parameters})`;
  const reason = literal(`' from '${id}'. It is not in the bundle, and the host could not load it: `);
  const fail =
    `var fail=function(cause){var error=new Error("Cannot find module '"+path+${reason}+cause.message);` +
    'error.code="MODULE_NOT_FOUND";error.cause=cause;return Promise.reject(error)};';
  const onError = `function(cause){if(cause&&${NOT_LOADED}.test(cause.message))return fail(cause);throw cause}`;
  return `${fail}try{return ${isNative ? call : compiled}.then(null,${onError})}catch(cause){return fail(cause)}`;
}
