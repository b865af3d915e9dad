import type { Callback, HotModule, ModuleInstance } from './modules.js';
import { refreshFor, type Refresh } from './react.js';

/** `import.meta.hot` and `module.hot`. */
interface HotContext {
  readonly data: Record<string, unknown>;
  accept(dependencies?: string | string[] | Callback, callback?: Callback): void;
  dispose(callback: Callback): void;
  prune(callback: Callback): void;
  invalidate(): void;
  decline(): void;
  on(): void;
  off(): void;
  send(): void;
  /** For the code that `compile({ refresh: true })` adds. */
  refresh: Refresh | undefined;
}

/** What a specifier may have at its end, or leave out. */
const OPTIONAL_ENDING = /(?:\/index)?(?:\.[cm]?[jt]sx?)?$/;

/** The modules that have accepted an update, and then found that they cannot apply it. */
export const invalidations = { modules: new Set<HotModule>(), onAdded: (): void => {} };

export function createContext(module: HotModule, instance: ModuleInstance): HotContext {
  const ignore = (): void => {};
  return {
    data: module.data,
    accept(dependencies, callback) {
      if (dependencies === undefined || typeof dependencies === 'function') {
        instance.acceptances.push({ callback: dependencies });
      } else {
        const ids = [dependencies].flat().map((specifier) => resolve(specifier, instance));
        instance.acceptances.push({ ids, isList: Array.isArray(dependencies), callback });
      }
    },
    dispose: (callback) => void instance.onDispose.push(callback),
    prune: (callback) => void instance.onPrune.push(callback),
    invalidate() {
      // Before its first update it has nothing to pass on, and a reload would only bring it here again.
      if (module.earlier.length === 0) return;
      invalidations.modules.add(module);
      invalidations.onAdded();
    },
    decline() {
      instance.isFixed = true;
    },
    // Code that was written for Vite may call these. There are no events, and no plugins to send any to.
    on: ignore,
    off: ignore,
    send: ignore,
    refresh: refreshFor(module, instance),
  };
}

function resolve(specifier: string, { built }: ModuleInstance): string | undefined {
  const known = built.hot?.specifiers ?? [];
  const stem = specifier.replace(OPTIONAL_ENDING, '');
  const found =
    known.find(([written]) => written === specifier) ??
    known.find(([written]) => written.replace(OPTIONAL_ENDING, '') === stem);
  return found?.[1];
}
