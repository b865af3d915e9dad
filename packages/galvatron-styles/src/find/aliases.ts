import { applyMap, Tsconfigs, type Disk } from '#libs/resolve';
import type { Warn } from '../errors.js';
import type { Sheet } from '../sheet.js';

/** What trace's `map` and the project's tsconfig say of a URL, so that it means the same as in a script. */
export class Aliases {
  readonly #disk: Disk;
  readonly #warn: Warn;
  readonly #tsconfigs = new Map<string, Tsconfigs>();

  constructor(disk: Disk, warn: Warn) {
    this.#disk = disk;
    this.#warn = warn;
  }

  /** A path from `cwd` or a package, or false for nothing. Undefined if no key of `map` matches. */
  fromMap({ owner }: Sheet, specifier: string): { target: string | false; cwd: string } | undefined {
    const { map, cwd = owner.cwd } = owner.trace?.resolving ?? {};
    const target = map && applyMap(new Map(Object.entries(map)), specifier);
    return target === undefined ? undefined : { target, cwd };
  }

  /** The absolute paths that `paths` or `baseUrl` give. */
  fromTsconfig(sheet: Sheet, specifier: string): string[] {
    const tsconfigs = this.#tsconfigsFor(sheet);
    // No config covers a stylesheet, so this asks for the one that a script beside it would have.
    const config = tsconfigs.forResolving(`${this.#disk.realPath(sheet.source)}.ts`);
    if (!config) return [];
    try {
      return config.aliasesOf(specifier);
    } catch (error) {
      tsconfigs.report(config.path, error);
      return [];
    }
  }

  #tsconfigsFor({ owner }: Sheet): Tsconfigs {
    const { tsconfig, cwd = owner.cwd } = owner.trace?.resolving ?? {};
    const key = JSON.stringify([cwd, tsconfig]);
    const settings = {
      cwd,
      tsconfig,
      map: new Map(),
      lookups: new Map(),
      external: new Map(),
      extensions: [],
      conditions: [],
      platform: 'browser' as const,
    };
    const tsconfigs = this.#tsconfigs.get(key) ?? new Tsconfigs(settings, this.#disk, this.#warn);
    this.#tsconfigs.set(key, tsconfigs);
    return tsconfigs;
  }
}
