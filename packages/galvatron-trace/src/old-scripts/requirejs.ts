import { dirname, join, posix, resolve } from 'node:path';
import { isOutside, posixRelative, type Shim } from '@galvatron/core';
import type { AmdLoader, Module } from '../module.js';
import { isUrl } from '#libs/resolve';
import { isObject } from '#libs/options';
import type { TraceContext } from '../context.js';
import { FunctionSource } from './read-config.js';

/** Where RequireJS would look, for one guess at the page's folder. */
interface PageLayout {
  page: string;
  baseUrl: string;
}

/** What an entry's `require.config` says about ids and files. */
export class RequireJs implements AmdLoader {
  /** What `deps` lists. */
  readonly starts: string[];
  readonly #disk: TraceContext['disk'];
  readonly #paths: Map<string, unknown>;
  /** From a package's name to the id of its main module. */
  readonly #mains = new Map<string, string>();
  readonly #map: Map<string, unknown>;
  readonly #shims: Map<string, unknown>;
  readonly #configs: Map<string, unknown>;
  readonly #layout: PageLayout;

  constructor(config: Record<string, unknown>, entry: Module, context: TraceContext) {
    this.#disk = context.disk;
    this.#paths = tableOf(config.paths);
    this.#map = tableOf(config.map);
    for (const listed of [config.packages].flat()) {
      const { name, location, main = 'main' } = isObject(listed) ? listed : { name: listed, location: '' };
      if (typeof name !== 'string') continue;
      if (location) this.#paths.set(name, location);
      this.#mains.set(name, posix.join(name, String(main).replace(/\.js$/, '')));
    }
    this.#shims = tableOf(config.shim);
    this.#configs = tableOf(config.config);
    this.starts = stringsOf(config.deps);
    this.#layout = this.#findLayout(stringsOf(config.baseUrl)[0], entry, context);
  }

  get baseUrl(): string {
    return this.#layout.baseUrl;
  }

  /** The id that a specifier comes to in the module `within`, and whether `map` had a say. */
  idOf(specifier: string, within = ''): { id: string; isMapped: boolean } {
    const plain = /^\.\.?\//.test(specifier) ? posix.join(posix.dirname(within), specifier) : specifier;
    // The longest start of the id wins, and then the longest start of the asker. `*` is the last resort.
    for (const askers of [prefixesOf(within), ['*']]) {
      for (const prefix of prefixesOf(plain)) {
        const [target] = askers.flatMap((asker) => stringsOf(tableOf(this.#map.get(asker)).get(prefix)));
        if (target === undefined) continue;
        const id = target + plain.slice(prefix.length);
        return { id: this.#mains.get(id) ?? id, isMapped: true };
      }
    }
    return { id: this.#mains.get(plain) ?? plain, isMapped: false };
  }

  /** The first of an id's places that is a file. Those on other servers are passed over. */
  fileOf(id: string, { page, baseUrl } = this.#layout): string | undefined {
    for (const place of this.placesOf(id).filter((one) => !isUrl(one))) {
      const path = place.startsWith('/') ? join(page, place) : resolve(baseUrl, place);
      const file = this.#disk.file(`${path}.js`) ?? this.#disk.file(path);
      if (file) return file;
    }
    return id.endsWith('.js') && !isUrl(id) ? this.#disk.file(join(page, id)) : undefined;
  }

  placesOf(id: string): string[] {
    const prefix = prefixesOf(id).find((one) => this.#paths.has(one));
    if (prefix === undefined) return [id];
    return stringsOf(this.#paths.get(prefix)).map((place) => place + id.slice(prefix.length));
  }

  shimOf(id: string): Shim {
    const given = this.#shims.get(id);
    const { deps, exports, init } = isObject(given) ? given : { deps: given, exports: null, init: null };
    return {
      needs: stringsOf(deps).map((specifier) => ({ specifier, kind: 'amd' })),
      exports: stringsOf(exports)[0],
      init: init instanceof FunctionSource ? init.code : undefined,
      config: this.#configs.get(id),
    };
  }

  /**
   * `baseUrl` starts from the page, and we never see the page. It lies in the entry's folder or above it, so the
   * nearest folder from which the most ids are found is taken.
   */
  #findLayout(written: string | undefined, entry: Module, { settings }: TraceContext): PageLayout {
    const top = this.#disk.realPath(settings.cwd);
    const pages = [entry.folder];
    for (let page = entry.folder; page !== top && !isOutside(posixRelative(top, page)); page = dirname(page))
      pages.push(dirname(page));
    const isSettled = written === undefined || settings.baseUrl !== undefined;
    const ownFolder = { page: entry.folder, baseUrl: entry.baseUrl };
    const layouts = pages
      .map((page) => ({ page, baseUrl: isSettled ? entry.baseUrl : join(page, written) }))
      // A server may offer the entry's folder under any URL.
      .concat(ownFolder);

    const asked = entry.scan?.requests.map(({ specifier }) => specifier) ?? [];
    const ids = [...asked, ...this.starts, ...this.#paths.keys()].map((one) => this.idOf(one).id);
    const scores = layouts.map((layout) => ids.filter((id) => this.fileOf(id, layout)).length);
    return layouts[scores.indexOf(Math.max(...scores))] ?? ownFolder;
  }
}

function tableOf(value: unknown): Map<string, unknown> {
  return new Map(isObject(value) ? Object.entries(value) : []);
}

function stringsOf(value: unknown): string[] {
  return [value].flat().filter((one) => typeof one === 'string');
}

/** `a/b/c`, `a/b` and `a`. */
function prefixesOf(id: string): string[] {
  return id.split('/').map((_part, index, parts) => parts.slice(0, parts.length - index).join('/'));
}
