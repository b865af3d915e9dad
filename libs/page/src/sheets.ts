import { coded } from './host.js';
import { page } from './page.js';

interface Parent {
  appendChild(link: Link): void;
  replaceChild(link: Link, old: Link): void;
  contains(link: Link): boolean;
}

interface Link {
  rel: string;
  href: string;
  nonce?: string;
  parentNode: Parent;
  sheet: { cssRules: { length: number } };
  onload(): void;
  onerror(): void;
  /** On a link that we added. It is false once the sheet has failed. */
  galvatronLoading?: Promise<void> | false;
}

interface Document {
  baseURI: string;
  head: Parent;
  createElement(name: 'link'): Link;
  querySelectorAll(selector: string): ArrayLike<Link>;
}

/** A stylesheet's URL, and then those of the pages' own sheets that have its rules already. */
export type SheetUrls = [url: string, ...within: string[]];

const HASH_BEFORE_EXTENSION = /[-.][\da-f]{8,}(?=\.css$)/;

/** A page's own sheet is known by its plain name, so that an edit to it changes no script. */
export function withoutHash(url: string): string {
  return url.replace(HASH_BEFORE_EXTENSION, '');
}

/**
 * Links the sheets that the page lacks, in order, and resolves when all have loaded. The page's links are the only
 * memory, so any number of bundles may each have a copy of this.
 */
export function loadSheets(base: string | undefined, sheets: SheetUrls[]): Promise<unknown> {
  const document = page.document as Document | undefined;
  const load = (urls: SheetUrls): Promise<void> | undefined => document && loadSheet(document, base, urls);
  return Promise.all(sheets.map(load));
}

function loadSheet(document: Document, base: string | undefined, urls: SheetUrls): Promise<void> | undefined {
  const hrefs = urls.map((url) => new URL(url, base || document.baseURI).href);
  const links: Link[] = [].slice.call(document.querySelectorAll('link[rel~=stylesheet]'));
  const known = links.filter((other) => {
    const href = other.href.replace(/[?#].*/, '');
    return href === hrefs[0] || hrefs.indexOf(withoutHash(href), 1) > 0;
  })[0];
  if (known && known.galvatronLoading !== false) return known.galvatronLoading;

  const link = document.createElement('link');
  const last = links[links.length - 1];
  link.rel = 'stylesheet';
  link.href = hrefs[0] || '';
  if (last && last.nonce) link.nonce = last.nonce;
  // A sheet that is tried again keeps its place in the cascade.
  if (known) known.parentNode.replaceChild(link, known);
  else (last && !document.head.contains(last) ? last.parentNode : document.head).appendChild(link);
  link.galvatronLoading = new Promise((resolve, reject) => {
    link.onload = () => resolve();
    link.onerror = () => {
      if (hasRules(link)) return resolve();
      link.galvatronLoading = false;
      reject(coded('SHEET_NOT_LOADED', `Cannot load the stylesheet ${link.href}, which an import() needs.`));
    };
  });
  return link.galvatronLoading;
}

/** A browser also reports an error when only an `@import` in the sheet has failed, such as a font that is blocked. */
function hasRules(link: Link): boolean {
  try {
    return link.sheet.cssRules.length > 0;
  } catch {
    // The rules of a sheet from another origin cannot be read.
    return false;
  }
}
