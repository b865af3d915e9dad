/* Calls the page's own code during an update. What it throws is reported, and does not stop the update. */
import { invalidations } from './context.js';
import { NeedsReload, type Acceptance, type Callback, type HotModule, type Instance } from './modules.js';
import { progress } from './progress.js';
import { isRefreshable, replaceComponents } from './react.js';
import { namespaceOf, required } from './runtime.js';

export type Report = (error: unknown) => void;

/** As in Vite, it is the old instance that hears of the new one. */
export function tellItself(module: HotModule, old: Instance, report: Report): void {
  const own = old.acceptances.filter(({ ids }) => !ids);
  for (const { callback } of own) attempt(() => callback?.(valueFor(old, module)), report);
  if (
    isRefreshable(old) &&
    module.instance.state === 'done' &&
    !replaceComponents(module, old) &&
    own.length === 0
  )
    invalidations.modules.add(module);
}

export function tellImporter(
  importer: Instance,
  { ids = [], isList, callback }: Acceptance,
  accepted: Set<HotModule>,
  report: Report,
): void {
  const updated = ids.map((id) => [...accepted].find((module) => module.id === id));
  if (!callback || !updated.some(Boolean)) return;
  attempt(() => {
    const values = updated.map((module) => module && valueFor(importer, module));
    callback(isList ? values : values[0]);
  }, report);
}

/** An ES module gets what `import *` would give, and any other what `require` would. */
function valueFor({ built }: Instance, { instance }: HotModule): unknown {
  return built.format === 'esm' ? namespaceOf(instance) : required(instance);
}

export function callEach(callbacks: Callback[], value: unknown, report: Report): void {
  for (const callback of callbacks) attempt(() => callback(value), report);
}

/** Returns false if the code threw. */
export function attempt(code: () => void, report: Report): boolean {
  progress.depth++;
  try {
    code();
    return true;
  } catch (error) {
    if (error instanceof NeedsReload) throw error;
    report(error);
    return false;
  } finally {
    progress.depth--;
  }
}
