import { dirname } from 'node:path';
import { type Buffered, isStylesheet } from '#libs/text';
import type { Loader } from '../load/loader.js';
import { wrapperFor, type Wrapper } from '../load/wrappers.js';
import { type Link, type Module, type WantedAs } from '../module.js';
import { resolveId } from '../old-scripts/resolve-id.js';
import { isPath, type Failure, type Resolution } from '#libs/resolve';
import type { TraceContext } from '../context.js';

const QUERY = /[?#].*$/s;

/** What a link leads to, and in which way. */
interface ResolvedLink {
  found: Resolution;
  use: WantedAs;
  query?: URLSearchParams;
}

/** Knows the one module for each file and use, and points links at it. */
export class Targets {
  readonly #context: TraceContext;
  readonly #loader: Loader;
  readonly #modules = new Map<string, Module>();

  constructor(context: TraceContext, loader: Loader) {
    this.#context = context;
    this.#loader = loader;
  }

  addEntries(files: Buffered[]): Module[] {
    const { settings, disk } = this.#context;
    const baseUrl = settings.baseUrl && disk.realPath(settings.baseUrl);
    for (const file of files) {
      const path = disk.addEntry(file.path);
      if (!this.#modules.has(path))
        this.#modules.set(path, this.#loader.fromEntry(file, path, baseUrl ?? dirname(path)));
    }
    return this.all;
  }

  get all(): Module[] {
    return [...this.#modules.values()];
  }

  /** Points a link at what its specifier stands for, or returns the means to say why it cannot. */
  connect(link: Link, importer: Module): (() => Failure) | undefined {
    const { found, use, query } = this.#resolve(link, importer);
    if ('explain' in found) return found.explain;
    if (query && 'file' in found) {
      const wrapper = wrapperFor(found.file, query);
      if (wrapper) {
        link.target = this.#moduleOf(wrapper, importer);
        return undefined;
      }
      if (use === 'module' && query.has('inline') && isStylesheet(found.file)) link.sheetText = true;
    }
    if ('file' in found) link.target = this.#moduleAt(found.file, use, importer);
    else Object.assign(link, found);
    if (link.kind === 'amd' && link.target && !link.target.entry && importer.requireJs)
      link.target.amdId ??= importer.requireJs.idOf(link.value, importer.amdId).id;
    if (use === 'url') link.byUrl = true;
    return undefined;
  }

  resolves(link: Link, importer: Module): boolean {
    return !('explain' in this.#resolve(link, importer).found);
  }

  /** Why a link is not followed, if that is because a package may not name its file. */
  refusalOf(link: Link, importer: Module): Failure | undefined {
    const { found } = this.#resolve(link, importer);
    return 'explain' in found && found.isRefused ? found.explain() : undefined;
  }

  locate(link: Link, importer: Module): string | undefined {
    const { found } = this.#resolve(link, importer);
    return 'file' in found ? found.file : undefined;
  }

  #resolve({ value, kind, type }: Link, importer: Module): ResolvedLink {
    const { path, folder, typescript, baseUrl, requireJs, amdId, entry, shim } = importer;
    const { resolver } = this.#context;
    const isUsersChoice = shim?.needs?.some(({ specifier }) => specifier === value);
    const find = (specifier: string, how: 'import' | 'require' | 'amd'): Resolution => {
      const query = { importer: path, folder, kind: how, typescript, baseUrl, isUsersChoice };
      return requireJs
        ? resolveId(specifier, query, { requireJs, amdId, entry }, resolver)
        : resolver.resolve(specifier, query);
    };

    if (value.startsWith('text!')) return { found: find(value.slice('text!'.length), 'amd'), use: 'text' };
    if (kind === 'url' || kind === 'worker') {
      const specifier = decodePath(value.replace(QUERY, ''));
      // In a URL, `a.png` is a file beside the script. Failing that it may be in a package, as in other bundlers.
      const beside = find(isPath(specifier) ? specifier : `./${specifier}`, 'import');
      const found =
        'file' in beside || 'isRefused' in beside || isPath(specifier) ? beside : find(specifier, 'import');
      return { found, use: kind === 'url' ? 'url' : 'module' };
    }

    const how = kind === 'dynamic' ? 'import' : kind;
    const found = find(value, how);
    const cut = value.indexOf('?');
    // A file's own name may hold a question mark.
    if (cut < 1 || !('explain' in found) || found.isRefused) return { found, use: type ?? 'module' };
    const query = new URLSearchParams(value.slice(cut));
    const use = query.has('raw') ? 'text' : query.has('url') ? 'url' : (type ?? 'module');
    return { found: find(value.slice(0, cut), how), use, query };
  }

  #moduleOf(wrapper: Wrapper, { baseUrl }: Module): Module {
    const module = this.#modules.get(wrapper.path) ?? this.#loader.fromWrapper(wrapper, baseUrl);
    this.#modules.set(wrapper.path, module);
    return module;
  }

  #moduleAt(path: string, wanted: WantedAs, { baseUrl, requireJs }: Module): Module {
    // An image is the same asset however it is asked for.
    const use = wanted === 'url' && this.#loader.isAsset(path) ? 'module' : wanted;
    const key = use === 'module' ? path : `${use}!${path}`;
    let module = this.#modules.get(key);
    if (!module) {
      module = this.#loader.fromDisk(path, baseUrl, use);
      if (requireJs) module.requireJs = requireJs;
      this.#modules.set(key, module);
    }
    return module;
  }
}

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    // A lone `%` stands for itself.
    return path;
  }
}
