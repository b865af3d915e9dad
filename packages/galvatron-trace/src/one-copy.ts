import { declaredExports } from '@galvatron/core/scan';
import type { Link, Roots, Module } from './module.js';
import { reachedFrom } from './order.js';
import type { TraceContext } from './context.js';

/** esbuild assigns a copy that still has the mark of an ES module. */
const REPLACES_EXPORTS = /\bmodule\.exports\s*=(?!\s*__toCommonJS\()/;

interface ModuleLink {
  importer: Module;
  link: Link;
  target: Module;
}

/**
 * A package with `main` and `module` would be there twice if it is both required and imported, with two sets of
 * its classes and its state. As in esbuild, the imports then get `main` too. That is known only when all is traced.
 */
export function keepOneCopy(graph: Roots, context: TraceContext): void {
  for (const { link, target } of planMoves(graph, context)) link.target = target;
}

/** The ES modules that `keepOneCopy` will give to a `require`, which may use any of their exports. */
export function newlyRequired(graph: Roots, context: TraceContext): Module[] {
  return planMoves(graph, context).flatMap(({ link, target }) => (isRequire(link) ? target : []));
}

/** The links that must change, each with its new target. */
function planMoves(graph: Roots, { resolver }: TraceContext): ModuleLink[] {
  const { moduleMains } = resolver;
  if (moduleMains.size === 0) return [];
  const requires: ModuleLink[] = [];
  const imports: ModuleLink[] = [];
  reachedFrom(graph.entries, graph.included).forEach((importer) => {
    importer.links.forEach((link) => {
      const { target } = link;
      if (!target?.scan) return;
      if (isRequire(link)) requires.push({ importer, link, target });
      else if (moduleMains.has(target.path)) imports.push({ importer, link, target });
    });
  });
  if (requires.length === 0) return [];

  const required = new Map(requires.map(({ target }) => [target.path, target]));
  const importsByMain = new Map<Module, ModuleLink[]>();
  for (const use of imports) {
    const { path: importer, folder, typescript, baseUrl } = use.importer;
    const query = { importer, folder, typescript, baseUrl, kind: 'import', skipsModule: true } as const;
    const found = resolver.resolve(use.link.value, query);
    const main = 'file' in found ? required.get(found.file) : undefined;
    if (main && main.path !== use.target.path)
      importsByMain.set(main, [...(importsByMain.get(main) ?? []), use]);
  }

  return [...importsByMain].flatMap(([main, uses]) => {
    // `require` can hardly tell a transpiled `main` from the `module` that it was made from, so that can serve all.
    const kept = isTranspiled(main) ? uses.find(takesDefaultAsNode)?.target : undefined;
    const moved = kept ? requires.filter(({ target }) => target === main) : uses;
    return moved.map((use) => ({ ...use, target: kept ?? main }));
  });
}

function isRequire({ kind }: Link): boolean {
  return kind === 'require' || kind === 'amd';
}

export function isTranspiled({ scan }: Module): boolean {
  const source = scan?.source ?? '';
  return source.includes('__esModule') && !REPLACES_EXPORTS.test(source);
}

/** Node ignores `__esModule`, so from `main` this importer would get all the exports in place of the default one. */
function takesDefaultAsNode({ importer, target }: ModuleLink): boolean {
  return importer.nodeModule && declaredExports(target.scan?.module).includes('default');
}
