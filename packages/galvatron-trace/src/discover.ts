import type { VinylFile } from '@galvatron/core';
import { EarlyChecks, importType } from '@galvatron/core/scan';
import { dropBrokenMatches } from './broken-matches.js';
import { computedLinks } from './computed-paths.js';
import { deadRequests } from './dead-branches.js';
import { errorAt, messageOf, traceError } from './errors.js';
import { Loader } from './loader.js';
import { isInPackage, type Graph, type Link, type Module } from './module.js';
import { Shims } from './old-scripts/shims.js';
import { newlyRequired } from './one-copy.js';
import type { Transformed } from './options.js';
import { Pruner, type Follower } from './prune/pruner.js';
import { isUrl } from './resolve/resolution.js';
import type { Run } from './run.js';
import { Targets } from './targets.js';
import { settleUnresolved, type Asked, type Unresolved } from './unresolved.js';
import { warnOfUnsupported } from './unsupported.js';
import { urlLinks } from './urls.js';
import type { Work } from './work.js';

/** Finds every module that the entries reach. It keeps a queue and does not recurse, so depth costs no stack. */
export class Discovery implements Follower {
  readonly #run: Run;
  readonly #loader: Loader;
  readonly #targets: Targets;
  readonly #pruner: Pruner | undefined;
  readonly #needed = new Set<Module>();
  /** The needed modules that have not been looked at. */
  readonly #queue: Module[] = [];
  readonly #loaded = new Set<Module>();
  readonly #checks = new EarlyChecks();
  readonly #shims: Shims;
  #unresolved: Unresolved[] = [];
  /** Once a computed path has matched, a failure waits until it is known whether its file is really needed. */
  #failures: Map<Module, unknown> | undefined;
  /** The UMD files that are followed a second time, and have had their warnings. */
  readonly #again = new Set<Module>();

  constructor(run: Run) {
    this.#run = run;
    this.#loader = new Loader(run);
    this.#targets = new Targets(run, this.#loader);
    this.#shims = new Shims(run, this.#targets);
    this.#pruner = run.settings.prune && !run.settings.matchers ? new Pruner(run, this) : undefined;
  }

  *from(files: VinylFile[]): Work<Graph> {
    try {
      return yield* this.#explore(files);
    } finally {
      this.#checks.finish();
    }
  }

  *#explore(files: VinylFile[]): Work<Graph> {
    const entries = this.#targets.addEntries(files);
    entries.forEach((entry) => this.need(entry));
    const included = entries[0] ? this.#include(entries[0]) : [];
    const pruner = this.#pruner;

    do {
      for (const module of this.#queue.splice(0)) {
        try {
          yield* this.load(module);
          if (pruner) pruner.take(module);
          else this.follow(module);
        } catch (error) {
          this.#fail(module, error);
        }
      }
      if (pruner) yield* pruner.answer();
    } while (
      this.#queue.length > 0 ||
      pruner?.protectCycles() ||
      pruner?.protect(newlyRequired({ entries, included }, this.#run)) ||
      this.#settleShims(included)
    );
    pruner?.narrow();
    settleUnresolved(this.#unresolved, this.#needed, this.#run.scanner, (module, error) =>
      this.#fail(module, error),
    );
    if (this.#failures) dropBrokenMatches({ entries, included }, this.#failures, this.#run);
    return { entries, included };
  }

  #fail(module: Module, error: unknown): void {
    if (!this.#failures) throw error;
    if (!this.#failures.has(module)) this.#failures.set(module, error);
  }

  /** Returns whether a UMD file has changed its branch, which leaves more to follow. */
  #settleShims(included: Link[]): boolean {
    for (const module of this.#shims.settle(this.#needed, included)) {
      module.links = [];
      this.#unresolved = this.#unresolved.filter(({ importer }) => importer !== module);
      this.#again.add(module);
      this.#queue.push(module);
    }
    return this.#queue.length > 0;
  }

  need(module: Module): void {
    if (this.#needed.has(module)) return;
    this.#needed.add(module);
    this.#queue.push(module);
  }

  find(importer: Module, specifier: string): Module | undefined {
    const link: Link = { value: specifier, kind: 'import' };
    this.#targets.connect(link, importer);
    return link.target;
  }

  locate(importer: Module, specifier: string): string | undefined {
    return this.#targets.locate({ value: specifier, kind: 'import' }, importer);
  }

  *load(module: Module): Work<void> {
    if (this.#loaded.has(module)) return;
    this.#loaded.add(module);
    if (this.#run.settings.transform && module.use !== 'url') {
      try {
        const result = this.#loader.transform(module);
        const isPromise = typeof (result as Promise<unknown> | undefined)?.then === 'function';
        this.#loader.accept(module, (isPromise ? yield Promise.resolve(result) : result) as Transformed);
      } catch (cause) {
        throw this.#loader.transformFailed(module, cause);
      }
    }
    this.#loader.inspect(module);
    if (module.scan && !isInPackage(module)) this.#checks.add(module.scan, module.format === 'esm');
    this.#shims.take(module);
  }

  rewrite(module: Module, source: string): void {
    this.#loader.rewrite(module, source);
  }

  follow(importer: Module): void {
    const { settings } = this.#run;
    const { scan, path } = importer;
    const requests: Asked[] = (settings.matchers ? this.#match(importer) : scan?.requests) ?? [];
    const dead = scan && deadRequests(path, scan, this.#run);
    const links = new Map<string, Link>();

    requests.forEach((request) => {
      const { specifier, kind } = request;
      const type = this.#typeOf(importer, request);
      const key = kind === 'import' && !type ? specifier : `${kind} ${type} ${specifier}`;
      const link = links.get(key) ?? { value: specifier, kind, target: undefined, type };
      if (!links.has(key)) importer.links.push(link);
      links.set(key, link);
      if (dead?.has(request.start ?? -1) || (kind === 'dynamic' && isUrl(specifier))) return;
      const explain = this.#connect(link, importer, request);
      if (explain && !request.optional) this.#unresolved.push({ importer, link, request, explain });
      if (link.target?.path.endsWith('.node')) this.#warnOfAddon(importer, request);
    });
    if (scan && !settings.matchers) {
      const run = this.#again.has(importer) ? { ...this.#run, warn: () => {} } : this.#run;
      const computed = scan.computed.filter(({ start }) => !dead?.has(start));
      for (const match of computedLinks(importer, computed, this.#targets, run)) {
        this.#failures ??= new Map();
        const key = `${match.kind} matched ${match.value}`;
        if (!links.has(key)) importer.links.push(match);
        links.set(key, match);
      }
      warnOfUnsupported(importer, run);
      if (scan.metas.length > 0) importer.links.push(...urlLinks(importer, this.#targets, run));
    }
    importer.links.forEach(({ target }) => target && this.need(target));
  }

  /** A named AMD module may lie elsewhere than its name says, with its neighbours beside it. */
  #connect(link: Link, importer: Module, { written }: Asked): Unresolved['explain'] | undefined {
    const explain = this.#targets.connect(link, importer);
    if (!explain || !written) return explain;
    const beside = { ...link, value: written.specifier };
    if (this.#targets.connect(beside, importer)) return explain;
    Object.assign(link, beside, { value: link.value });
    return undefined;
  }

  /** A transpiler may inject a specifier as an import or as a require, and the two may resolve apart. */
  #include(entry: Module): Link[] {
    const included = this.#run.settings.include.flatMap((value) => {
      const tries = (['import', 'require'] as const).map((kind) => {
        const link: Link = { value, kind };
        return { link, explain: this.#targets.connect(link, entry) };
      });
      const links = tries.filter(({ explain }) => !explain).map(({ link }) => link);
      const failure = links.length === 0 ? tries[0]?.explain?.() : undefined;
      if (failure)
        throw traceError(failure.code, `In the \`include\` option: ${failure.reason}`, { file: entry.path });
      return links;
    });
    for (const target of included.flatMap((link) => link.target ?? [])) {
      this.#pruner?.askAll(target);
      this.need(target);
    }
    return included;
  }

  #typeOf(importer: Module, { kind, start }: Asked): Link['type'] {
    const type = start === undefined ? undefined : importType(importer.scan?.source ?? '', { kind, start });
    if (type === undefined || type === 'json') return undefined;
    if (type === 'text') return type;
    const reason = `A bundle knows the import types 'json' and 'text', so '${type}' is ignored here.`;
    this.#run.warn(errorAt(importer, start, { code: 'NOT_SUPPORTED', reason }));
    return undefined;
  }

  #match({ file, format, scan, path, shim }: Module): Asked[] {
    if (format === 'asset' || format === 'json' || format === 'text') return [];
    try {
      const specifiers = this.#run.settings.matchers?.flatMap((matcher) => matcher(file)) ?? [];
      if (specifiers.some((specifier) => typeof specifier !== 'string')) {
        throw new TypeError('It must return an array of strings.');
      }
      const needs = shim?.needs?.map(({ specifier }) => specifier) ?? [];
      return [...needs, ...specifiers, ...(shim?.starts ?? [])].map(
        (specifier) =>
          scan?.requests.find((request) => request.specifier === specifier) ?? { specifier, kind: 'require' },
      );
    } catch (cause) {
      throw traceError('MATCHER_FAILED', `A matcher failed: ${messageOf(cause)}`, { file: path, cause });
    }
  }

  #warnOfAddon(importer: Module, { specifier, start }: Asked): void {
    const reason = `'${specifier}' is a native addon, which a bundle cannot hold, so this gives only its path. List its package in \`external\`.`;
    this.#run.warn(errorAt(importer, start, { code: 'NOT_SUPPORTED', reason }));
  }
}
