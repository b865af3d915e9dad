import { EarlyChecks } from '@galvatron/core/scan';
import type { Buffered } from '#libs/text';
import { dropBrokenMatches } from './broken-matches.js';
import { traceError } from '../errors.js';
import { Loader } from '../load/loader.js';
import { isInPackage, targetsOf, type Graph, type Link, type Module } from '../module.js';
import { Shims } from '../old-scripts/shims.js';
import { newlyRequired } from '../one-copy.js';
import { Pruner, type GraphBuilder } from '../prune/pruner.js';
import type { TraceContext } from '../context.js';
import { RequestLinker } from './requests.js';
import { Targets } from './targets.js';
import { settleUnresolved, type Unresolved } from './unresolved.js';
import type { Pausable } from '../pausable.js';

/** Finds every module that the entries reach. It keeps a queue and does not recurse, so depth costs no stack. */
export class Discovery implements GraphBuilder {
  readonly #context: TraceContext;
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
  readonly #again = new Set<Module>();

  constructor(context: TraceContext) {
    this.#context = context;
    this.#loader = new Loader(context);
    this.#targets = new Targets(context, this.#loader);
    this.#shims = new Shims(context, this.#targets);
    this.#pruner =
      context.settings.prune && !context.settings.matchers ? new Pruner(context, this) : undefined;
  }

  *from(files: Buffered[]): Pausable<Graph> {
    try {
      return yield* this.#explore(files);
    } finally {
      this.#checks.finish();
    }
  }

  *#explore(files: Buffered[]): Pausable<Graph> {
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
      pruner?.protect(newlyRequired({ entries, included }, this.#context)) ||
      this.#settleShims(included) ||
      this.#findLateFiles()
    );
    pruner?.narrow();
    settleUnresolved(this.#unresolved, this.#needed, this.#context.scanner, (module, error) =>
      this.#fail(module, error),
    );
    if (this.#failures) dropBrokenMatches({ entries, included }, this.#failures, this.#context);
    return { entries, included, read: this.#targets.all };
  }

  #fail(module: Module, error: unknown): void {
    if (!this.#failures) throw error;
    if (!this.#failures.has(module)) this.#failures.set(module, error);
  }

  /** Returns whether a UMD file has changed its branch, which leaves more to follow. */
  #settleShims(included: Link[]): boolean {
    return this.#followAgain(this.#shims.settle(this.#needed, included));
  }

  /** A transform may have written or added a file that an earlier module asked for. Returns whether one has. */
  #findLateFiles(): boolean {
    if (this.#context.settings.transforms.length === 0) return false;
    const found = this.#unresolved.filter(({ link, importer }) => this.#targets.resolves(link, importer));
    return this.#followAgain(new Set(found.map(({ importer }) => importer)));
  }

  #followAgain(modules: Iterable<Module>): boolean {
    for (const module of modules) {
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

  *load(module: Module): Pausable<void> {
    if (this.#loaded.has(module)) return;
    this.#loaded.add(module);
    yield* this.#loader.load(module);
    if (module.scan && !isInPackage(module)) this.#checks.add(module.scan, module.format === 'esm');
    this.#shims.take(module);
  }

  rewrite(module: Module, source: string): void {
    this.#loader.rewrite(module, source);
  }

  follow(importer: Module): void {
    // A module that is followed a second time has had its warnings.
    const context = this.#again.has(importer) ? { ...this.#context, warn: () => {} } : this.#context;
    const { unresolved, hasMatches } = new RequestLinker(importer, this.#targets, context).link();
    this.#unresolved.push(...unresolved);
    if (hasMatches) this.#failures ??= new Map();
    importer.links.forEach(({ target }) => {
      if (target) this.need(target);
    });
  }

  /** A transpiler may inject a specifier as an import or as a require, and the two may resolve apart. */
  #include(entry: Module): Link[] {
    const included = this.#context.settings.include.flatMap((value) => {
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
    for (const target of targetsOf(included)) {
      this.#pruner?.wantAll(target);
      this.need(target);
    }
    return included;
  }
}
