import { posix } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import { REGISTRY } from '#libs/globalized';
import { isSameBytes } from '#libs/memory';
import { hasScriptExtension } from '#libs/text';
import { isUrlOf } from './protocol.js';
import type { PipelineRun } from './run.js';

interface Asset {
  contents: Buffer;
  /** When its last change was on disk. 0 if it has never changed. */
  writtenAt: number;
  run: PipelineRun;
}

const PAGE = /\.html?$/i;
const FOLLOWS_ANOTHER_FILE = /\.(?:map|gz|br)$/i;

export const isSheet = (path: string): boolean => /\.css$/i.test(path);

/** The outputs that are not modules, such as stylesheets, images, pages and workers, by their paths from the base. */
export class Assets {
  readonly #byPath = new Map<string, Asset>();
  readonly #bundleNames = new Set<string>();
  readonly #unwritten = new Set<string>();

  take(path: string, contents: Buffer, run: PipelineRun): 'new' | 'changed' | 'same' {
    const known = this.#byPath.get(path);
    if (known && isSameBytes(known.contents, contents)) {
      known.run = run;
      return 'same';
    }
    this.#byPath.set(path, { contents, run, writtenAt: known?.writtenAt ?? 0 });
    if (known) this.#unwritten.add(path);
    return known ? 'changed' : 'new';
  }

  /** Takes a file that a later stage has emitted. A bundle or a source map changes with every module, and is no asset. */
  takeLater(path: string, { contents }: VinylFile, run: PipelineRun): void {
    if (!Buffer.isBuffer(contents) || FOLLOWS_ANOTHER_FILE.test(path)) return;
    if (hasScriptExtension(path) && contents.includes(REGISTRY)) this.#bundleNames.add(posix.basename(path));
    else this.take(path, contents, run);
  }

  /** Whether this is a page of the build that has no client, because it names no bundle. */
  needsClient(path: string): boolean {
    const page = PAGE.test(path) ? this.#byPath.get(path) : undefined;
    return page !== undefined && ![...this.#bundleNames].some((name) => page.contents.includes(name));
  }

  forgetReplacedBy(run: PipelineRun): void {
    this.#byPath.forEach((asset, path) => run.replaces(asset.run) && this.#byPath.delete(path));
  }

  /** Notes that all changes are now on disk, and gives their paths. */
  markWritten(): string[] {
    const paths = [...this.#unwritten];
    this.#unwritten.clear();
    for (const path of paths) {
      const asset = this.#byPath.get(path);
      if (asset) asset.writtenAt = performance.now();
    }
    return paths;
  }

  /** The other outputs whose URLs end in this path, as that of `admin/app.css` ends in `app.css`. */
  namesakesOf(path: string): string[] {
    return [...this.#byPath.keys()].filter((other) => other.endsWith(`/${path}`));
  }

  writtenSince(time: number): string[] {
    return [...this.#byPath].flatMap(([path, { writtenAt }]) => (writtenAt > Math.max(time, 0) ? path : []));
  }

  /** Those of these changes that a tab at this URL must reload for: all but stylesheets and other tabs' pages. */
  needingReload(paths: string[], pathname: string): string[] {
    const own = paths.some((path) => PAGE.test(path)) ? this.#pageAt(pathname) : undefined;
    return paths.filter((path) => !isSheet(path) && (own === undefined || path === own || !PAGE.test(path)));
  }

  #pageAt(pathname: string): string | undefined {
    const urls = [pathname, `${pathname}.html`, `${pathname.replace(/\/$/, '')}/index.html`];
    const pages = [...this.#byPath.keys()].filter(
      (path) => PAGE.test(path) && urls.some((url) => isUrlOf(url, path)),
    );
    return pages.sort((a, b) => b.length - a.length)[0];
  }
}
