import { posixRelative, type Shim } from '@galvatron/core';
import { assignmentsToThis, shimmedScan, type Scan } from '@galvatron/core/scan';
import { errorAt, PLUGIN } from '../errors.js';
import { ifParsed } from '../if-parsed.js';
import type { Link, Module } from '../module.js';
import type { TraceContext } from '../context.js';
import type { Targets } from '../discover/targets.js';
import { readConfig } from './read-config.js';
import { RequireJs } from './requirejs.js';
import { ShimOption } from './shim-option.js';
import { amdBranchOf } from './umd.js';
import { usesValue } from './value-use.js';

const ASSIGNS_TO_THIS = /\bthis\s*\.\s*[\w$]+\s*=(?!=)/;
const CALLS_DEFINE = /\bdefine\s*\(/;

/** Decides which scripts run otherwise than their contents alone would say. */
export class Shims {
  readonly #context: TraceContext;
  readonly #targets: Targets;
  #option: ShimOption | undefined;
  /** The scripts with no shim whose importers may yet call for one. */
  readonly #open = new Set<Module>();
  /** The AMD modules that files have defined by name so far. */
  readonly #names = new Set<string>();

  constructor(context: TraceContext, targets: Targets) {
    this.#context = context;
    this.#targets = targets;
  }

  /** Takes a script that has just been scanned. The option comes before a RequireJS configuration. */
  take(module: Module): void {
    const { scan, entry, format } = module;
    if (!scan) return;
    scan.amdNames.forEach((name) => this.#names.add(name));
    this.#option ??= new ShimOption(this.#context);
    const configured = this.#configure(module, scan);
    const shim = this.#option.for(module) ?? configured ?? this.#underRequireJs(module, scan);
    if (shim) this.#apply(module, scan, shim);
    else if (!entry && (format === 'umd' || (format === 'script' && ASSIGNS_TO_THIS.test(scan.source))))
      this.#open.add(module);
  }

  /** Applies the rules that depend on all importers. Gives the modules that must be followed again. */
  settle(modules: Iterable<Module>, included: Link[]): Module[] {
    if (this.#open.size === 0) return [];
    const { scanner } = this.#context;
    const used = new Set(included.map(({ target }) => target));
    const usedAsInNode = new Set<Module>();
    for (const importer of modules) {
      for (const link of importer.links) {
        const { target } = link;
        if (!target || !this.#open.has(target) || usedAsInNode.has(target)) continue;
        if (!usesValue(importer, link, scanner)) continue;
        used.add(target);
        if (link.kind !== 'amd') usedAsInNode.add(target);
      }
    }

    const changed: Module[] = [];
    for (const module of this.#open) {
      const { path, format, scan } = module;
      if (!scan) continue;
      if (format === 'umd' && !used.has(module)) {
        // Plugins such as select2 install themselves only on their AMD branch.
        const branch = amdBranchOf(path, scan, scanner);
        if (!branch?.isFirst || !branch.isLast || !this.#canRunAsAmd(module, scan)) continue;
        this.#apply(module, scan, { format: 'amd' });
        changed.push(module);
      } else if (format === 'script' && usedAsInNode.has(module)) {
        const found = ifParsed(scanner, { path, ...scan }, ({ program }) => assignmentsToThis(program));
        if (found?.length) module.shim = { exportsThis: true };
      }
    }
    this.#open.clear();
    return changed;
  }

  /** Obeys an entry's `require.config`, and gives the shim that the entry itself then needs. */
  #configure(module: Module, scan: Scan): Shim | undefined {
    const config = readConfig(module, this.#context);
    if (!config) return undefined;
    const requireJs = new RequireJs(config, module, this.#context);
    module.requireJs = requireJs;
    const id = posixRelative(requireJs.baseUrl, module.path).replace(/\.\w+$/, '');
    // RequireJS starts a relative id from `baseUrl`, unless a module asks for it.
    if (CALLS_DEFINE.test(scan.source)) module.amdId = id;
    const starts = requireJs.starts.filter((specifier) => this.#isFound(specifier, module));
    if (scan.module || scan.format === 'cjs') return undefined;
    const shim = { config: requireJs.shimOf(id).config, starts };
    if (scan.format === 'script') return { ...shim, format: 'amd' };
    return starts.length > 0 || shim.config !== undefined ? shim : undefined;
  }

  /** RequireJS loads every file with a script tag, and offers it `define` and no `module`. */
  #underRequireJs(module: Module, scan: Scan): Shim | undefined {
    const { requireJs, amdId, path, entry } = module;
    if (!requireJs || amdId === undefined || entry || scan.module) return undefined;
    const given = requireJs.shimOf(amdId);
    const needs = given.needs?.filter(({ specifier }) => this.#isFound(specifier, module));
    const shim = { ...given, needs };
    if (amdBranchOf(path, scan, this.#context.scanner) && this.#canRunAsAmd(module, scan))
      return { ...shim, format: 'amd' };
    const givesValue = shim.exports !== undefined || shim.init !== undefined;
    const isPlain = scan.format === 'script' && (module.format === 'script' || scan.metas.length === 0);
    if (isPlain || (scan.format === 'umd' && givesValue)) return { ...shim, format: 'script', globals: true };
    return needs?.length || shim.config !== undefined ? { needs, config: shim.config } : undefined;
  }

  #isFound(specifier: string, module: Module): boolean {
    if (this.#resolves(specifier, module)) return true;
    const reason = `The RequireJS configuration lists '${specifier}' in \`deps\`, but it cannot be found, so it is left out.`;
    this.#context.warn(errorAt(module, undefined, { code: 'REQUIREJS_CONFIG', reason }));
    return false;
  }

  #resolves(id: string, module: Module): boolean {
    return this.#names.has(id) || this.#targets.resolves({ value: id, kind: 'amd' }, module);
  }

  #canRunAsAmd(module: Module, scan: Scan): boolean {
    const { requests, computed } = this.#scanWith(module, scan, { format: 'amd' });
    const isFound = ({ specifier, kind, optional }: Scan['requests'][number]): boolean =>
      optional === true || kind !== 'amd' || this.#resolves(specifier, module);
    return computed.length === scan.computed.length && requests.every(isFound);
  }

  #apply(module: Module, scan: Scan, shim: Shim): void {
    module.scan = this.#scanWith(module, scan, shim);
    module.format = module.scan.format;
    module.shim = shim;
  }

  #scanWith({ path }: Module, scan: Scan, shim: Shim): Scan {
    return shimmedScan(scan, shim, { path, scanner: this.#context.scanner, plugin: PLUGIN });
  }
}
