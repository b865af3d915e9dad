import type { Node } from 'postcss-value-parser';
import { library } from '#libs/lazy';

/** A URL and the span of its string, or of its bare text. */
export interface UrlSpan {
  url: string;
  start: number;
  end: number;
}

/** Most text has no URL that could name a file, and this says so without a parse. */
export const MAY_NAME_FILE = /image-set\(|url\((?!["']?(?:data:|#))/i;
/** Nothing, a path from the root, a fragment, a query or a URL with a scheme. */
const NOT_RELATIVE = /^(?:$|[/\\#?]|[a-z][a-z\d+.-]*:)/i;
const IMAGE_SET = /^(?:-\w+-)?image-set$/i;
const CSS_ESCAPE = /\\(?:([\da-f]{1,6})\s?|\r?\n|([^]))/gi;
const PERCENT_ESCAPES = /(?:%[\da-f]{2})+/gi;

/** False for `data:`, remote, root-relative and fragment-only URLs. */
export function isLocal(url: string): boolean {
  return !NOT_RELATIVE.test(url);
}

/** The local URLs in a declaration, in order. */
export function findUrls(declaration: string): UrlSpan[] {
  return MAY_NAME_FILE.test(declaration) ? allUrls(declaration).filter(({ url }) => isLocal(url)) : [];
}

/** Every URL in some CSS, in order. That includes the string of an `@import`. */
export function allUrls(css: string): UrlSpan[] {
  const found: Node[] = [];
  // The parser takes bare text as one word only after `url` in lower case.
  walk(library('postcss-value-parser')(css.replace(/url\(/gi, 'url(')).nodes, (node, index, siblings) => {
    if (node.type === 'string' && followsImport(siblings, index)) found.push(node);
    if (node.type === 'function' && IMAGE_SET.test(node.value))
      found.push(...node.nodes.filter(({ type }) => type === 'string'));
    const target = urlIn(node);
    if (target) found.push(target);
  });
  return found
    .map(({ value, sourceIndex, sourceEndIndex }) => ({
      url: unescape(value).trim(),
      start: sourceIndex,
      end: sourceEndIndex,
    }))
    .sort((a, b) => a.start - b.start);
}

/** The parser's own walk recurses, and so fails on brackets that are nested thousands deep. */
function walk(nodes: Node[], visit: (node: Node, index: number, siblings: Node[]) => void): void {
  const lists = [nodes];
  for (const list of lists) {
    list.forEach(visit);
    for (const node of list) if (node.type === 'function') lists.push(node.nodes);
  }
}

function followsImport(nodes: Node[], index: number): boolean {
  const before = nodes[index - (nodes[index - 1]?.type === 'space' ? 2 : 1)];
  return before?.type === 'word' && before.value.toLowerCase().endsWith('@import');
}

/** What is inside a `url()`. */
export function urlIn(node: Node): Node | undefined {
  if (node.type !== 'function' || node.value.toLowerCase() !== 'url') return undefined;
  const [first] = node.nodes;
  if (first === undefined || first.type === 'string') return first;
  const value = library('postcss-value-parser').stringify(node.nodes);
  return {
    type: 'word',
    value,
    sourceIndex: first.sourceIndex,
    sourceEndIndex: first.sourceIndex + value.length,
  };
}

export function unescape(text: string): string {
  return text.replace(CSS_ESCAPE, (_, hex?: string, character?: string) => {
    if (hex === undefined) return character ?? '';
    const point = parseInt(hex, 16);
    return point === 0 || point > 0x10ffff ? '\uFFFD' : String.fromCodePoint(point);
  });
}

export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/[\n\r\f]/g, '')}"`;
}

/** Parts a URL into the path that it names, and its query and fragment. */
export function splitUrl(url: string): { path: string; suffix: string } {
  const cut = url.search(/[?#]|$/);
  // Browsers take a backslash for a slash, and leave a `%` that starts no escape.
  const path = url
    .slice(0, cut)
    .replaceAll('\\', '/')
    .replace(PERCENT_ESCAPES, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString());
  return { path, suffix: url.slice(cut) };
}

export function encodePath(path: string): string {
  return encodeURI(path).replace(/[?#:]/g, encodeURIComponent);
}
