import { browser } from './browser.js';
import type { HotModule, ModuleInstance } from './modules.js';
import { namespaceOf } from './runtime.js';

/** The part of react-refresh that the client uses. */
interface RefreshRuntime {
  injectIntoGlobalHook(global: unknown): void;
  register(type: unknown, id: string): void;
  createSignatureFunctionForTransform(): unknown;
  isLikelyComponentType(value: unknown): boolean;
  performReactRefresh(): void;
}

export type LoadRefresh = (exports: object, process: { env: { NODE_ENV: string } }) => void;

export interface Refresh {
  register(type: unknown, name: string): void;
  signature(): unknown;
  accept(): void;
}

let runtime: RefreshRuntime | undefined;
let hasRenderer = false;

/** React looks for the hook when it loads, so this must come first. */
export function installRefresh(load: LoadRefresh): void {
  runtime = {} as RefreshRuntime;
  load(runtime, { env: { NODE_ENV: 'development' } });
  runtime.injectIntoGlobalHook(browser);
  const hook = browser.__REACT_DEVTOOLS_GLOBAL_HOOK__;
  const { inject } = hook;
  hook.inject = (renderer) => {
    hasRenderer ||= typeof renderer.scheduleRefresh === 'function';
    return inject.call(hook, renderer);
  };
}

export function refreshFor({ id }: HotModule, instance: ModuleInstance): Refresh | undefined {
  const { register, createSignatureFunctionForTransform: signature } = runtime ?? {};
  if (!register || !signature) return undefined;
  return {
    register: (type, name) => register(type, `${id} ${name}`),
    signature,
    accept() {
      instance.hasComponents = true;
    },
  };
}

/**
 * Whether React can take an update of this instance. With Preact, or with React built for production, nothing can.
 * The first call notes what the instance exports, so it must come before a newer instance runs.
 */
export function isRefreshable(instance: ModuleInstance): boolean {
  if (!hasRenderer || !instance.hasComponents || instance.state !== 'done') return false;
  instance.ownExports ??= exportsOf(instance);
  return Object.values(instance.ownExports).some((value) => runtime?.isLikelyComponentType(value));
}

/** Tells React which components have been replaced. Returns false if something else that is exported has changed too. */
export function replaceComponents(
  { id, instance }: HotModule,
  { ownExports: before = {} }: ModuleInstance,
): boolean {
  const after = exportsOf(instance);
  const changed = Object.keys(before).filter((name) => !Object.is(before[name], after[name]));
  const components = changed.filter((name) =>
    [before[name], after[name]].every((value) => runtime?.isLikelyComponentType(value)),
  );
  // The compiler registers functions. A class is known only by its export.
  for (const name of components)
    for (const type of [before[name], after[name]]) runtime?.register(type, `${id} export ${name}`);
  return components.length === changed.length;
}

export function renderAgain(): void {
  if (hasRenderer) runtime?.performReactRefresh();
}

function exportsOf(instance: ModuleInstance): Record<string, unknown> {
  const exports = instance.object ? instance.object.exports : namespaceOf(instance);
  return runtime?.isLikelyComponentType(exports) ? { default: exports } : { ...(exports as object) };
}
