/* Calls the page's own code during an update. What it throws is reported, and does not stop the update. */
import { invalidations } from './context.js';
import {
  NeedsReload,
  type AcceptCall,
  type Callback,
  type HotModule,
  type ModuleInstance,
} from './modules.js';
import { progress } from './progress.js';
import { isRefreshable, replaceComponents } from './react.js';
import { namespaceOf, required } from './runtime.js';

export type ReportError = (error: unknown) => void;

/** As in Vite, it is the old instance that hears of the new one. */
export function tellItself(module: HotModule, old: ModuleInstance, report: ReportError): void {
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
  importer: ModuleInstance,
  { ids = [], isList, callback }: AcceptCall,
  accepted: Set<HotModule>,
  report: ReportError,
): void {
  const updated = ids.map((id) => [...accepted].find((module) => module.id === id));
  if (!callback || !updated.some(Boolean)) return;
  attempt(() => {
    const values = updated.map((module) => module && valueFor(importer, module));
    callback(isList ? values : values[0]);
  }, report);
}

/** An ES module gets what `import *` would give, and any other what `require` would. */
function valueFor({ built }: ModuleInstance, { instance }: HotModule): unknown {
  return built.format === 'esm' ? namespaceOf(instance) : required(instance);
}

export function callEach(callbacks: Callback[], value: unknown, report: ReportError): void {
  for (const callback of callbacks) attempt(() => callback(value), report);
}

/** Returns false if the code threw. */
export function attempt(code: () => void, report: ReportError): boolean {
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
