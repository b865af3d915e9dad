import { matcherFor, pathPatternAt, type Request, type Scan, type Scanner } from '#libs/scan';
import type { Import } from '#contracts';
import type { Edit } from './edits.js';
import { literal } from './literal.js';

const IMPORT = '__galvatron_import';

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
 * function calls with a constant specifier.
 */
export function computedImports(
  path: string,
  { source, requests, computed }: Scan,
  { id, load, scanner }: { id: string; load: string; scanner: Scanner },
): { declaration: string; edits: Edit[] } {
  const specifiers = requests.flatMap(({ specifier, kind, matched }) =>
    matched && kind === 'dynamic' ? specifier : [],
  );
  if (specifiers.length === 0) return { declaration: '', edits: [] };

  const edits = scanner.withTree({ path, source, language: 'js' }, ({ program }) =>
    computed.flatMap(({ start }) => {
      const pattern = pathPatternAt(program, source, start);
      if (pattern?.keyword === undefined) return [];
      const matcher = matcherFor(pattern);
      if (!specifiers.some((specifier) => matcher.test(specifier))) return [];
      return { start: pattern.keyword, end: pattern.keyword + 'import'.length, text: IMPORT };
    }),
  );
  const cases = specifiers.map(literal).map((text) => `case ${text}:return ${load}(${text});`);
  const message = `"Cannot find module '"+path+${literal(`' from '${id}'. It is not in the bundle.`)}`;
  const miss = `var error=new Error(${message});error.code="MODULE_NOT_FOUND";return Promise.reject(error)`;
  return { declaration: `function ${IMPORT}(path){switch(path){${cases.join('')}}${miss}}`, edits };
}
