import { dirname } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import { isFunction, nodesAt, type Request } from '@galvatron/core/scan';
import { deadRequests } from './dead-branches.js';
import { errorAt, messageOf, traceError } from './errors.js';
import { Loader } from './loader.js';
import type { Graph, Link, Module } from './module.js';
import type { Transformed } from './options.js';
import { realPath } from './resolve/disk.js';
import { isUrl, type Failure } from './resolve/resolution.js';
import type { Run, Work } from './run.js';

type Asked = Omit<Request, 'start'> & { start?: number };

interface Unresolved {
  importer: Module;
  link: Link;
  request: Asked;
  explain: () => Failure;
}

/** Finds every module that the entries reach. It keeps a queue and does not recurse, so depth costs no stack. */
export class Discovery {
  private readonly loader: Loader;
  /** Grows while it is being walked. A file that `text!` asks for has a key of its own. */
  private readonly modules = new Map<string, Module>();
  private readonly unresolved: Unresolved[] = [];

  constructor(private readonly run: Run) {
    this.loader = new Loader(run);
  }

  *from(files: VinylFile[]): Work<Graph> {
    const { settings, disk } = this.run;
    const baseUrl = settings.baseUrl && realPath(settings.baseUrl);
    for (const file of files) {
      const path = disk.addEntry(file.path);
      if (!this.modules.has(path))
        this.modules.set(path, this.loader.fromEntry(file, path, baseUrl ?? dirname(path)));
    }
    const entries = [...this.modules.values()];
    const included = entries[0] ? this.include(entries[0]) : [];

    for (const module of this.modules.values()) {
      if (settings.transform) {
        try {
          const result = this.loader.transform(module);
          const isPromise = typeof (result as Promise<unknown> | undefined)?.then === 'function';
          this.loader.accept(module, (isPromise ? yield Promise.resolve(result) : result) as Transformed);
        } catch (cause) {
          throw this.loader.transformFailed(module, cause);
        }
      }
      this.loader.inspect(module);
      this.follow(module);
    }
    this.settleUnresolved();
    return { entries, included };
  }

  /** A transpiler may inject a specifier as an import or as a require, and the two may resolve apart. */
  private include(entry: Module): Link[] {
    return this.run.settings.include.flatMap((value) => {
      const tries = (['import', 'require'] as const).map((kind) => {
        const link: Link = { value, kind };
        return { link, explain: this.connect(link, entry) };
      });
      const links = tries.filter(({ explain }) => !explain).map(({ link }) => link);
      const failure = links.length === 0 ? tries[0]?.explain?.() : undefined;
      if (failure)
        throw traceError(failure.code, `In the \`include\` option: ${failure.reason}`, { file: entry.path });
      return links;
    });
  }

  private follow(importer: Module): void {
    const { settings, scanner } = this.run;
    const { scan, path } = importer;
    const requests = settings.matchers ? this.match(importer) : scan?.requests;
    if (scan && !settings.matchers) this.warnOfComputed(importer);
    if (!requests?.length) return;

    const dead = scan && deadRequests(path, scan, settings.env.NODE_ENV ?? '', scanner);
    const links = new Map<string, Link>();
    requests.forEach((request: Asked) => {
      const { specifier, kind } = request;
      const key = kind === 'import' ? specifier : `${kind}\0${specifier}`;
      let link = links.get(key);
      if (!link) {
        links.set(key, (link = { value: specifier, kind, target: undefined }));
        importer.links.push(link);
      }
      if (dead?.has(request as Request) || (kind === 'dynamic' && isUrl(specifier))) return;
      const explain = this.connect(link, importer);
      // A named AMD module may lie elsewhere than its name says, with its neighbours beside it.
      if (explain && request.written && !this.connect(link, importer, request.written.specifier)) return;
      if (explain && !request.optional) this.unresolved.push({ importer, link, request, explain });
    });
  }

  /** Points a link at what its specifier stands for, or returns the means to say why it cannot. */
  private connect(
    link: Link,
    { folder, typescript, baseUrl }: Module,
    value = link.value,
  ): Unresolved['explain'] | undefined {
    const asText = value.startsWith('text!');
    const kind = asText ? 'amd' : link.kind === 'require' || link.kind === 'amd' ? link.kind : 'import';
    const specifier = asText ? value.slice('text!'.length) : value;
    const found = this.run.resolver.resolve(specifier, { folder, kind, typescript, baseUrl });
    if (!('file' in found)) return 'explain' in found ? found.explain : void Object.assign(link, found);

    const key = asText ? `text!${found.file}` : found.file;
    link.target = this.modules.get(key);
    if (!link.target)
      this.modules.set(key, (link.target = this.loader.fromDisk(found.file, baseUrl, asText)));
    return undefined;
  }

  private match({ file, format, scan, path }: Module): Asked[] {
    if (format === 'asset' || format === 'json' || format === 'text') return [];
    try {
      const specifiers = this.run.settings.matchers?.flatMap((matcher) => matcher(file)) ?? [];
      if (specifiers.some((specifier) => typeof specifier !== 'string')) {
        throw new TypeError('It must return an array of strings.');
      }
      return specifiers.map(
        (specifier) =>
          scan?.requests.find((request) => request.specifier === specifier) ?? { specifier, kind: 'require' },
      );
    } catch (cause) {
      throw traceError('MATCHER_FAILED', `A matcher failed: ${messageOf(cause)}`, { file: path, cause });
    }
  }

  private warnOfComputed(importer: Module): void {
    for (const { kind, start, indirect } of importer.scan?.computed ?? []) {
      const call = kind === 'dynamic' ? 'import()' : kind === 'amd' ? 'dependency' : 'require';
      const reason = indirect
        ? 'This call of require is indirect, so it is not followed. Call require itself to get the module into the bundle.'
        : `This ${call} is computed, so it cannot be followed. Use a plain string to get the module into the bundle.`;
      this.run.warn(errorAt(importer, start, { code: 'COMPUTED_SPECIFIER', reason }));
    }
  }

  /** An AMD id may turn out to be defined by name in another file, so failures wait until all files are known. */
  private settleUnresolved(): void {
    if (this.unresolved.length === 0) return;
    const definers = new Map<string, Module>();
    for (const module of this.modules.values())
      for (const name of module.scan?.amdNames ?? []) definers.set(name, module);

    for (const { importer, link, request, explain } of this.unresolved) {
      const definer = link.kind === 'amd' ? definers.get(link.value) : undefined;
      if (definer) Object.assign(link, { target: definer, named: true });
      else if (!this.isInsideTry(importer, request)) throw errorAt(importer, request.start, explain());
    }
  }

  private isInsideTry({ path, scan }: Module, { kind, start }: Asked): boolean {
    if (!scan || start === undefined || kind === 'import' || !/\btry\b/.test(scan.source)) return false;
    const nodes = this.run.scanner.withTree({ path, ...scan }, ({ program }) => nodesAt(program, start));
    // A function that is only written inside the `try` may be called outside it.
    const inFunction = nodes.slice(Math.max(0, nodes.findLastIndex(isFunction)));
    return inFunction.some(
      (node, index) => node.type === 'TryStatement' && node.block === inFunction[index + 1],
    );
  }
}
