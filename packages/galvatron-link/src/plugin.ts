import { pathToBase } from '@galvatron/core/bundle';
import type { Plugin } from 'rolldown';
import { freeModules } from './modules/effects.js';
import type { Graph } from './modules/graph.js';
import { keyOf } from './modules/module.js';
import { TO_BASE } from './modules/stand-ins.js';
import { lostLicences } from './output/licences.js';

/** rolldown's own helper gives a module that threw its unfinished exports the next time. Node runs it again. */
const RUN_COMMON_JS = `(run, module) => () => {
  if (!module) try { run((module = { exports: {} }).exports, module, module.exports); } catch (error) { module = 0; throw error; }
  return module.exports;
}`;

/** rolldown does not lower its own helpers, and the one for top-level `await` holds `||=`. */
const OR_ASSIGN = /\(([\w.]+) \|\|= \[\]\)/g;

/** Answers all of rolldown's questions from the graph, so that it resolves nothing and reads nothing. */
export function graphPlugin(graph: Graph): Plugin {
  const { modules } = graph;
  const free = freeModules(modules);
  const licencesFor = lostLicences(modules);
  return {
    name: 'galvatron',
    resolveId(specifier, importer, { kind }) {
      const target = modules.get(importer ?? '')?.targets?.get(keyOf(kind, specifier));
      if (target !== undefined) return target ?? { id: specifier, external: true };
      if (modules.has(specifier)) return specifier;
      // The helpers for `target` are built into rolldown.
      return specifier.startsWith('@oxc-project/runtime') || !modules.has(importer ?? '')
        ? null
        : { id: specifier, external: true };
    },
    load(id) {
      const module = modules.get(id);
      if (!module) return null;
      return {
        code: module.code,
        moduleType: module.isJson ? 'json' : 'js',
        moduleSideEffects: !free.has(id),
      };
    },
    transform: {
      filter: { id: /^.rolldown\/runtime\.js$/ },
      handler: (code) => ({
        code: code
          .replace('export var __commonJSMin =', `$& ${RUN_COMMON_JS};\nvar __replaced =`)
          .replace(OR_ASSIGN, '($1 || ($1 = []))'),
        map: null,
      }),
    },
    renderChunk(code, chunk) {
      const licences = licencesFor(code, chunk);
      if (!graph.standIns.uses.base && licences.length === 0) return null;
      // The line with the base has no source, and the licences come last, so the map stays right.
      const placed = code.replace(TO_BASE, pathToBase(chunk.fileName) || './');
      return { code: [placed, ...licences].join('\n'), map: null };
    },
  };
}
