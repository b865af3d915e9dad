import { has, table } from './table.js';

export function emptyNamespace(): object {
  const namespace = table();
  if (typeof Symbol === 'function' && Symbol.toStringTag) {
    Object.defineProperty(namespace, Symbol.toStringTag, { value: 'Module' });
  }
  return namespace;
}

export function expose(namespace: object, name: string, get: () => unknown): void {
  Object.defineProperty(namespace, name, { enumerable: true, get });
}

export function keysOf(exports: unknown): string[] {
  return Object(exports) === exports ? Object.keys(exports as object) : [];
}

/** A namespace as `require` gives it: with the mark that makes transpiled code take `default` from it. */
export function facadeOf(namespace: object): unknown {
  const exports = namespace as Record<string, unknown>;
  if (has(exports, 'module.exports')) return exports['module.exports'];
  const facade = emptyNamespace();
  Object.keys(exports).forEach((name) => expose(facade, name, () => exports[name]));
  return has(facade, '__esModule') ? facade : Object.defineProperty(facade, '__esModule', { value: true });
}

/** A host shows CommonJS as a namespace whose default export has all the others on it. */
export function asRequired(namespace: { default?: unknown }): unknown {
  const isCommonJs = keysOf(namespace).every(
    (name) => name === 'default' || name in Object(namespace.default),
  );
  return isCommonJs && has(namespace, 'default') ? namespace.default : facadeOf(namespace);
}
