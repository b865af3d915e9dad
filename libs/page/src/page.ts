interface Page {
  document?: { readyState: string; baseURI: string };
  location?: { href: string };
  addEventListener?(type: string, listener: () => void): void;
  define?: ((...parameters: unknown[]) => void) & { amd?: unknown };
  [name: string]: unknown;
}

declare const self: unknown;

export const page = (typeof globalThis === 'object' ? globalThis : self) as Page;

const hasTimers = typeof setTimeout === 'function';

/** Calls back when no more of the page's scripts are to come. Returns false where there is no way to wait. */
export function afterLoad(callback: () => void): boolean {
  if (page.document && page.document.readyState !== 'complete' && page.addEventListener) {
    page.addEventListener('load', callback);
    return true;
  }
  if (hasTimers) setTimeout(callback, 0);
  return hasTimers;
}

export function soon(callback: () => void): void {
  if (typeof Promise === 'function') Promise.resolve().then(callback);
  else setTimeout(callback, 0);
}

/** Makes an error uncaught without stopping the script that is running. */
export function report(error: unknown): void {
  (hasTimers ? setTimeout : soon)(() => {
    throw error;
  });
}

/** Like an asset's path, a module's URL is taken from the page. */
export function urlOf(path: string): string {
  const encoded = path.split('/').map(encodeURIComponent).join('/');
  const base = page.document ? page.document.baseURI : page.location && page.location.href;
  return base && /^(https?|file):/.test(base) && typeof URL === 'function'
    ? new URL(encoded, base).href
    : 'file:///' + encoded;
}
