import { isUrlOf } from '../protocol.js';
import { browser, select } from './browser.js';

const KEY = 'galvatron-hot';
const MOST_REPEATS = 3;

/** A browser that reloads takes scripts and sheets from its cache, if their server has let it. So they are fetched first. */
export async function reloadPage(changed: string[], isServedByHot: boolean): Promise<void> {
  const loaded = browser.performance.getEntriesByType('resource').map(({ name }) => name);
  const urls = [
    ...select('script[src]').map(({ src }) => src),
    ...select('link[rel~=stylesheet][href]').map(({ href }) => href.replace(/[?&]hot=\d+$/, '')),
  ].filter((url) => new URL(url).hostname === browser.location.hostname);
  urls.push(...loaded.filter((url) => changed.some((path) => isUrlOf(new URL(url).pathname, path))));

  const fetchAgain = async (url: string): Promise<unknown> =>
    (await browser.fetch(url, { cache: 'reload', mode: 'no-cors', credentials: 'include' })).arrayBuffer();
  if (!isServedByHot) await Promise.allSettled([...new Set(urls)].map(fetchAgain));
  browser.location.reload();
}

/** Whether the page keeps reloading for one reason, as it would if its server sent some other bundle than the one built. */
export function isInLoop(reason: string): boolean {
  try {
    const [last, count] = JSON.parse(browser.sessionStorage.getItem(KEY) ?? '[]') as [string?, number?];
    const repeats = last === reason ? (count ?? 0) + 1 : 1;
    browser.sessionStorage.setItem(KEY, JSON.stringify([reason, repeats]));
    return repeats > MOST_REPEATS;
  } catch {
    // A sandboxed frame has no storage.
    return false;
  }
}

export function forgetReloads(): void {
  isInLoop('');
}
