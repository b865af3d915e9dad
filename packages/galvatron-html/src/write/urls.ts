import { posix } from 'node:path';
import { posixRelative } from '#libs/paths';
import { percentEncode } from '#libs/source-maps';
import { hasHost, type UrlBase } from '../gather/url-base.js';

/** After encoding, a URL is plain text in any attribute, quoted or not, and in a `srcset`, in CSS and in JSON. */
const UNSAFE_IN_PATH = /[^\w./@~-]+/gu;
const UNSAFE_IN_PREFIX = /[^\w./@~:%+[\]-]+/gu;
const FOLLOWS_THE_PAGE = new Set([undefined, '', '.', './', 'auto']);

export interface UrlStyle {
  /** The path that the author wrote. One that starts with a slash gives another that does. */
  written?: string;
  /** Set when browsers refuse the file from another origin. */
  needsOwnOrigin?: boolean;
}

/** Writes the URLs of one page. */
export class UrlWriter {
  readonly #folder: string;
  readonly #rootUrl: string;
  readonly #prefix: string | undefined;

  constructor({ root, folder, rootUrl }: UrlBase, publicPath: string | undefined) {
    this.#folder = posixRelative(root, folder);
    this.#rootUrl = rootUrl;
    this.#prefix = FOLLOWS_THE_PAGE.has(publicPath)
      ? undefined
      : publicPath?.replace(UNSAFE_IN_PREFIX, percentEncode).replace(/\/?$/, '/');
  }

  /** Whether the files come from another origin than the page. */
  get isRemote(): boolean {
    return hasHost(this.#prefix ?? '');
  }

  urlOf(place: string, style: UrlStyle): string {
    return (this.#prefixFor(style) ?? '') + this.#pathTo(place, style).replace(UNSAFE_IN_PATH, percentEncode);
  }

  /** Whether what the author wrote leads there already. */
  isRight(place: string, style: UrlStyle): boolean {
    if (style.written === undefined || this.#prefixFor(style) !== undefined) return false;
    return posix.normalize(style.written) === this.#pathTo(place, style);
  }

  #prefixFor({ needsOwnOrigin }: UrlStyle): string | undefined {
    return needsOwnOrigin && this.isRemote ? undefined : this.#prefix;
  }

  #pathTo(place: string, style: UrlStyle): string {
    if (this.#prefixFor(style) !== undefined) return place;
    if (style.written?.startsWith('/')) return this.#rootUrl + place;
    return posix.relative(`/${this.#folder}`, `/${place}`);
  }
}
