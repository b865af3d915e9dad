/* Replaces stylesheets. The old rules stay until the new ones are there, so the page is never unstyled. */
import { isUrlOf, type SheetText } from '../protocol.js';
import { browser, select, type Element } from './browser.js';

/** A comment or a string, which must stay as it is, or else a `url()` with its URL in double, single or no quotes. */
const URL_IN_SHEET =
  /\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\burl\(\s*(?:"([^"\\]*)"|'([^'\\]*)'|([^\s"'()\\]+))\s*\)/gi;
const ABSOLUTE_URL = /^(?:#|[a-z][a-z\d+.-]*:|$)/i;
/** These name files without `url()`. */
const HAS_OTHER_URLS = /@import|image-set\(/i;

interface SheetSwap {
  /** A `<style>` that stands in for the link until its new file has loaded. */
  preview?: Element;
  /** The link that is loading to take its place. */
  next?: Element;
}

const swaps = new Map<Element, SheetSwap>();

/** Shows a sheet's new text at once. Its file is not on disk yet. */
export function previewSheet({ path, text, namesakes }: SheetText): void {
  const [link, ...others] = linksTo(path).filter((each) => !namesakes.some((name) => leadsTo(each, name)));
  // Loading a wrong link again does no harm, but giving it this text would.
  if (!link?.sheet || others.length > 0 || HAS_OTHER_URLS.test(text)) return;
  const swap = restart(link);
  if (link.sheet.disabled && !swap.preview) return;
  const style = browser.document.createElement('style');
  style.media = link.media;
  style.textContent = withAbsoluteUrls(text, link.href);
  link.after(style);
  swap.preview?.remove();
  swap.preview = style;
  // A Content Security Policy may forbid the element.
  if (style.sheet) link.sheet.disabled = true;
}

export function reloadSheet(path: string): void {
  for (const link of linksTo(path)) {
    const swap = restart(link);
    const next = link.cloneNode();
    const url = new URL(link.href);
    url.searchParams.set('hot', String(Date.now()));
    next.href = url.href;
    next.removeAttribute('integrity');
    next.addEventListener('load', () => {
      if (swap.next !== next) return;
      swap.preview?.remove();
      link.remove();
      swaps.delete(link);
    });
    next.addEventListener('error', () => swap.next === next && restart(link));
    swap.next = next;
    (swap.preview ?? link).after(next);
  }
}

/** Gives up a load that a newer edit has overtaken. */
function restart(link: Element): SheetSwap {
  const swap = swaps.get(link) ?? {};
  swaps.set(link, swap);
  swap.next?.remove();
  swap.next = undefined;
  return swap;
}

function linksTo(path: string): Element[] {
  const loading = [...swaps.values()].map(({ next }) => next);
  return select('link[rel~=stylesheet][href]').filter(
    (link) => !loading.includes(link) && leadsTo(link, path),
  );
}

function leadsTo({ href }: Element, path: string): boolean {
  return isUrlOf(new URL(href, browser.location.href).pathname, path);
}

function withAbsoluteUrls(text: string, base: string): string {
  return text.replace(URL_IN_SHEET, (whole, double?: string, single?: string, bare?: string) => {
    const url = double ?? single ?? bare ?? '';
    return ABSOLUTE_URL.test(url) ? whole : `url("${new URL(url, base).href}")`;
  });
}
