/* The parts of the browser that the client uses. TypeScript's own types for them would leak into every package. */
import { HOT_REGISTRY, REGISTRY, type Definition, type Registry } from '#libs/globalized';

export interface Element {
  href: string;
  src: string;
  media: string;
  textContent: string;
  sheet: { disabled: boolean } | null;
  style: { cssText: string };
  onclick: (() => void) | null;
  addEventListener(type: string, listener: () => void): void;
  setAttribute(name: string, value: string): void;
  removeAttribute(name: string): void;
  attachShadow(options: { mode: 'open' }): Pick<Element, 'append'>;
  append(...children: Element[]): void;
  after(sibling: Element): void;
  cloneNode(): Element;
  remove(): void;
}

export interface Socket {
  readyState: number;
  onopen: (() => void) | null;
  onclose: (() => void) | null;
  onmessage: ((event: { data: string }) => void) | null;
  send(data: string): void;
}

export type TrackedDefinition = [definition: Definition, base?: string];

/** The array that globalize's code pushes to. The first client on a page takes it over. */
export interface HotRegistry extends Array<TrackedDefinition> {
  /** The URL of the base, for the code of an update. */
  base?(): string;
}

type Listener = (event: { error?: unknown }) => void;

interface Browser {
  document: {
    readyState: string;
    documentElement: Element;
    createElement(name: string): Element;
    querySelectorAll(selector: string): ArrayLike<Element>;
  };
  location: { href: string; hostname: string; pathname: string; port: string; reload(): void };
  sessionStorage: { getItem(key: string): string | null; setItem(key: string, value: string): void };
  performance: { timeOrigin: number; getEntriesByType(type: 'resource'): { name: string }[] };
  WebSocket: new (url: string) => Socket;
  fetch(
    url: string,
    options?: { cache: 'reload'; mode: 'no-cors'; credentials: 'include' },
  ): Promise<Response>;
  addEventListener(type: string, listener: Listener): void;
  removeEventListener(type: string, listener: Listener): void;
  eval(code: string): unknown;
  [REGISTRY]: Required<Registry>;
  [HOT_REGISTRY]?: HotRegistry;
  __REACT_DEVTOOLS_GLOBAL_HOOK__: { inject(renderer: { scheduleRefresh?: unknown }): unknown };
}

export const browser = globalThis as unknown as Browser;

export function select(selector: string): Element[] {
  return Array.from(browser.document.querySelectorAll(selector));
}
