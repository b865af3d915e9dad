import { resolve } from 'node:path';
import type { PagePart } from '@galvatron/core';
import { errorAt } from '../errors.js';
import type { Page } from '../read/page.js';
import type { Reference } from '../read/references.js';
import type { SourceFiles } from './source-files.js';
import type { UrlBase } from './url-base.js';

const RUNS_AS_IT_IS = /\.(?:m?js|json|css)$/i;

/** Turns import maps into what trace needs. One trace serves all pages, so their maps must agree. */
export class ImportMaps {
  readonly #sources: SourceFiles;
  /** With no target, the specifier is left to the browser. */
  readonly #known = new Map<string, { target: string | undefined; page: string }>();

  constructor(sources: SourceFiles) {
    this.#sources = sources;
  }

  entryPart(page: Page, base: UrlBase): Extract<PagePart, { role: 'entry' }> {
    const map = new Map<string, string>();
    const external: string[] = [];
    for (const { specifier, url } of page.importMap) {
      const found =
        url && (this.#sources.find(url.path, base) ?? this.#sources.candidates(url.path, base)[0]);
      const target = found && resolve(found.path);
      const first = this.#known.get(specifier) ?? { target, page: page.path };
      this.#known.set(specifier, first);
      if (first.target !== target) {
        const reason = `This import map and that of ${first.page} send '${specifier}' to different files. Build the two pages in separate tasks.`;
        throw errorAt(page, url?.start ?? 0, 'IMPORT_MAP_CLASH', reason);
      }
      if (target === undefined) external.push(specifier);
      else map.set(specifier, target);
    }
    return { role: 'entry', map: Object.fromEntries(map), external };
  }
}

/** A script that is not bundled may use the map too, so its files come along. */
export function referencesOfMap({ importMap }: Page): Reference[] {
  return importMap.flatMap(({ url }) =>
    url && RUNS_AS_IT_IS.test(url.path) ? [{ ...url, kind: 'optional' }] : [],
  );
}
