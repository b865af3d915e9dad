import { attributeOf, contentOf, keywordsOf, type Excerpt, type Tag } from './tag.js';
import { localUrl, urlsInCss, urlsInSrcset, wholeValue, type FoundUrl, type LocalUrl } from './urls.js';

/**
 * - `asset`: the page needs the file, which goes through the stream.
 * - `optional`: the same, but the value may be no URL at all, so a missing file is no problem.
 * - `link`: a visitor may ask for it. It may be a page or a route. Any other file is copied under its own name.
 * - `manifest`: a web app manifest.
 */
export type ReferenceKind = 'asset' | 'optional' | 'link' | 'manifest';

export interface Reference extends LocalUrl {
  kind: ReferenceKind;
  tag?: Tag;
}

/** By attribute, and then by element. */
const URL_ATTRIBUTES = new Map<string, Record<string, ReferenceKind>>([
  ['src', { ...all('asset', 'img image script source video audio track embed input'), iframe: 'link' }],
  ['href', { ...all('asset', 'image use feimage'), ...all('link', 'a area') }],
  ['xlink:href', { ...all('asset', 'image use feimage script'), a: 'link' }],
  ['poster', { video: 'asset' }],
  ['data', { object: 'asset' }],
  ['background', all('asset', 'body table td th')],
  ['data-src', all('optional', 'img source video')],
  ['srcset', all('asset', 'img source')],
  ['imagesrcset', { link: 'asset' }],
  ['data-srcset', all('optional', 'img source')],
]);

const LOADING_REL = /(?:^|\s)(?:stylesheet|(?:mask-)?icon|apple-touch-[\w-]+|(?:module)?preload)(?:\s|$)/;
const MEDIA_META =
  /^(?:og:(?:image|audio|video)(?::url|:secure_url)?|twitter:image|msapplication-\w*(?:image|logo))$/;

function all(kind: ReferenceKind, elements: string): Record<string, ReferenceKind> {
  return Object.fromEntries(elements.split(' ').map((element) => [element, kind]));
}

/** The local URLs in a tag's attributes, and in what a `<style>` holds. */
export function referencesIn(tag: Tag, masked: string, meaningOf: (piece: string) => string): Reference[] {
  const references: Reference[] = [];
  const add = (kind: ReferenceKind, excerpt: Excerpt, find: (value: string) => FoundUrl[]): void => {
    for (const found of find(excerpt.value)) {
      const url = localUrl(found, excerpt, meaningOf);
      if (url) references.push({ ...url, kind, tag });
    }
  };
  for (const attribute of tag.attributes) {
    const { name } = attribute;
    const kind = name === 'style' ? 'asset' : kindOf(tag, name);
    // Browsers keep the first of two attributes with one name, but a template may choose between them.
    if (kind)
      add(
        kind,
        attribute,
        name === 'style' ? urlsInCss : name.endsWith('srcset') ? urlsInSrcset : wholeValue,
      );
  }
  if (tag.name === 'style') add('asset', contentOf(tag, masked), urlsInCss);
  return references;
}

function kindOf(tag: Tag, attribute: string): ReferenceKind | undefined {
  const { name } = tag;
  if (attribute === 'href' && name === 'link') {
    const rel = keywordsOf(tag, 'rel');
    return rel === 'manifest' ? 'manifest' : LOADING_REL.test(rel) ? 'asset' : 'link';
  }
  if (attribute === 'href' && name === 'script') return tag.inSvg ? 'asset' : undefined;
  if (attribute === 'content' && name === 'meta')
    return MEDIA_META.test(keywordsOf(tag, attributeOf(tag, 'property') ? 'property' : 'name'))
      ? 'optional'
      : undefined;
  const kinds = URL_ATTRIBUTES.get(attribute);
  return kinds && Object.hasOwn(kinds, name) ? kinds[name] : undefined;
}
