import { coded, expose, readGlobal, setGlobal } from '#libs/page';

/** What the place that loaded a bundle offers to it. */
export interface Host {
  require?: false | (((specifier: string) => unknown) & { main?: unknown });
  module?: false | null | { exports?: unknown };
  /** The bundle's own URL. */
  url?: string;
  /** Set when an AMD loader started the bundle. It then takes `exports`. */
  isAmd?: boolean;
  exports?: unknown;
}

export function moduleOf({ module }: Host): { exports?: unknown } | undefined {
  return module && 'exports' in module ? module : undefined;
}

export function publish(host: Host, exports: unknown): void {
  const module = moduleOf(host);
  if (module) module.exports = exports;
}

export function publishAs(host: Host, exports: unknown, name: string[]): void {
  host.exports = exports;
  if (moduleOf(host)) publish(host, exports);
  else if (!host.isAmd) setGlobal(name, exports);
}

export function fill(exports: object, namespace: Record<string, unknown>): void {
  Object.keys(namespace).forEach((name) => expose(exports, name, () => namespace[name]));
  if (!('__esModule' in exports)) Object.defineProperty(exports, '__esModule', { value: true });
}

export function fromHost(
  host: Host,
  specifier: string,
  globalName: string | undefined,
  importer: string,
): unknown {
  const value = globalName && readGlobal(globalName);
  if (value !== undefined) return value;
  if (host.require) return host.require(specifier);
  const lack = globalName ? `there is no global ${globalName}` : 'there is no require() here';
  throw coded('MODULE_NOT_FOUND', `'${importer}' needs the external module '${specifier}', but ${lack}.`);
}
