/*
 * rolldown runs a CommonJS module from the importer that comes first in the bundle. That need not be the importer that
 * asks first. Say that main imports a.cjs and then x.js, which imports b.cjs and then a.cjs. Then b would run before a.
 * So the import that comes first gets a tiny ES module behind it, which takes the right place in the bundle.
 */
import { applyRewrite, insert, literal } from '@galvatron/core/bundle';
import type { Graph } from './graph.js';
import { keyOf, type Module } from './module.js';

const STRING = /(['"])(?:\\[^]|(?!\1)[^\\])*\1/y;

interface StaticLink {
  importer: Module;
  target: Module;
  /** Where the specifier starts. */
  start: number;
}

export function keepCommonJsOrder({ modules, standIns }: Graph): void {
  if (![...modules.keys()].some((id) => id.endsWith('.cjs'))) return;
  const links = new Map([...modules.values()].map((module) => [module, linksOf(module, modules)]));
  const overtaken = new Set(rootsOf(modules).flatMap((root) => overtakenLinks(root, links)));

  const edited = new Set<Module>();
  for (const { importer, target, start } of overtaken) {
    STRING.lastIndex = start;
    if (!STRING.test(importer.source?.text ?? '')) continue;
    const runner = standIns.add(`run/${importer.id}/${target.id}.js`, `import ${literal(target.id)}`, {});
    importer.rewrite?.edits.push(insert(STRING.lastIndex, `;import ${literal(runner)}`));
    edited.add(importer);
  }
  for (const module of edited)
    if (module.source && module.rewrite) module.code = applyRewrite(module.source.text, module.rewrite);
}

/** The ES modules at which a run of imports can begin. */
function rootsOf(modules: Map<string, Module>): Module[] {
  const asked = new Set<string | null>();
  modules.forEach(({ targets }) =>
    targets?.forEach((id, key) => {
      if (!key.startsWith('import-statement')) asked.add(id);
    }),
  );
  return [...modules.values()].filter(
    ({ id, source }) =>
      source?.format === 'esm' && (source.record.entry || source.record.worker?.starts || asked.has(id)),
  );
}

function linksOf(importer: Module, modules: Map<string, Module>): StaticLink[] {
  return (importer.source?.scan?.module?.imports ?? []).flatMap(({ specifier, start }) => {
    const target = modules.get(importer.targets?.get(keyOf('import-statement', specifier)) ?? '');
    return target ? { importer, target, start } : [];
  });
}

/** The first import of each CommonJS module that another importer, which ends sooner, imports too. */
function overtakenLinks(root: Module, links: Map<Module, StaticLink[]>): StaticLink[] {
  const first = new Map<Module, StaticLink | undefined>([[root, undefined]]);
  const ended = new Set<Module>();
  const overtaken: StaticLink[] = [];
  // A list in place of recursion, since a chain of imports may be very long.
  const path = [{ module: root, next: 0 }];
  for (let step = path.at(-1); step; step = path.at(-1)) {
    const link = links.get(step.module)?.[step.next++];
    if (!link) {
      ended.add(step.module);
      path.pop();
    } else if (!first.has(link.target)) {
      first.set(link.target, link);
      path.push({ module: link.target, next: 0 });
    } else if (link.target.id.endsWith('.cjs') && !link.target.isFree) {
      const earlier = first.get(link.target);
      if (earlier && earlier.importer !== step.module && !ended.has(earlier.importer))
        overtaken.push(earlier);
    }
  }
  return overtaken;
}
