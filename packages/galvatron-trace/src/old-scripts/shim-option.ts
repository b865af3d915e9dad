import { resolve } from 'node:path';
import { posixRelative, type Shim } from '@galvatron/core';
import { traceError } from '../errors.js';
import type { Module } from '../module.js';
import type { ShimOptions } from '../options/options.js';
import { isPath, type Resolution } from '#libs/resolve';
import type { TraceContext } from '../context.js';

/** The `shim` option, by file. Its specifiers and paths start from `cwd`. */
export class ShimOption {
  readonly #context: TraceContext;
  readonly #byPath = new Map<string, ShimOptions>();

  constructor(context: TraceContext) {
    this.#context = context;
    for (const [key, options] of Object.entries(context.settings.shim ?? {})) {
      // A package may have one file for `import` and another for `require`.
      for (const found of this.#find(key)) if ('file' in found) this.#byPath.set(found.file, options);
    }
  }

  for(module: Module): Shim | undefined {
    const options = this.#byPath.get(module.path);
    if (!options) return undefined;
    const { needs = [], exports, globals } = options;
    const detected = module.scan?.format;
    // A UMD file sets its global only when it sees no module system.
    const wantsGlobals = detected === 'umd' && (globals === true || exports !== undefined);
    const pairs = Array.isArray(needs)
      ? needs.map((need) => [undefined, need] as const)
      : Object.entries(needs);
    return {
      format: options.format ?? (wantsGlobals || detected === 'script' ? 'script' : undefined),
      needs: pairs.map(([global, need]) => ({
        specifier: this.#spell(need, module),
        kind: 'require',
        global,
      })),
      exports,
      globals: globals || undefined,
    };
  }

  /** As the shimmed file would ask for it. That file may lie where the package which it needs cannot be seen. */
  #spell(need: string, { folder, path }: Module): string {
    const [found] = this.#find(need);
    if (!found || !('file' in found)) return need;
    const fromThere = this.#resolve(need, 'require', folder);
    if ('file' in fromThere && fromThere.file === found.file) return need;
    if (found.file === path)
      throw traceError('INVALID_OPTION', `In the \`shim\` option, '${need}' needs itself.`);
    return posixRelative(folder, found.file).replace(/^(?!\.\.\/|[a-z]:)/i, './');
  }

  #find(specifier: string): Resolution[] {
    const { settings, disk } = this.#context;
    const required = this.#resolve(specifier, 'require', settings.cwd);
    const found = [required, this.#resolve(specifier, 'import', settings.cwd)].filter(
      (one) => !('explain' in one),
    );
    if (found.length > 0 || !('explain' in required)) return found;
    // A path may leave off its `./`.
    const file = isPath(specifier) ? undefined : disk.file(resolve(settings.cwd, specifier));
    if (file) return [{ file }];
    const { code, reason } = required.explain();
    throw traceError(code, `In the \`shim\` option: ${reason}`);
  }

  #resolve(specifier: string, kind: 'require' | 'import', folder: string): Resolution {
    return this.#context.resolver.resolve(specifier, { folder, kind, typescript: false, baseUrl: folder });
  }
}
