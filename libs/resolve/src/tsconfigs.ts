import { basename, dirname, join, sep } from 'node:path';
import type { GalvatronError } from '#contracts';
import { errorsOf, messageOf } from '#libs/errors';
import type { ResolveSettings } from './settings.js';
import type { Disk } from './disk.js';
import { coversItsFolder, mayHaveAliases, readTsconfig, type Tsconfig } from './tsconfig-file.js';

const NAMES = ['tsconfig.json', 'jsconfig.json'];
const IN_PACKAGES = /[/\\](?:node_modules|bower_components)(?:[/\\]|$)/;

/**
 * Finds the config that governs a file, as an editor does: the nearest one that covers it, itself or through its
 * `references`. A file that none covers belongs to its importer's config, as in tsc, or else to the nearest.
 * Installed packages have none, since theirs may extend files that were never published.
 */
export class Tsconfigs {
  readonly #settings: ResolveSettings;
  readonly #disk: Disk;
  readonly #warn: (warning: GalvatronError) => void;
  readonly #realCwd: string;
  /** What the `tsconfig` option names. */
  readonly #named: string | undefined;
  readonly #byPath = new Map<string, Tsconfig | Error>();
  readonly #byFile = new Map<string, Tsconfig | undefined>();
  readonly #coveringByFile = new Map<string, Tsconfig | undefined>();
  readonly #pathsByFolder = new Map<string, string[]>();
  readonly #importers = new Map<string, string>();
  readonly #reported = new Set<string>();
  #anyHasAliases = false;

  constructor(settings: ResolveSettings, disk: Disk, warn: (warning: GalvatronError) => void) {
    this.#settings = settings;
    this.#disk = disk;
    this.#warn = warn;
    this.#realCwd = disk.realPath(settings.cwd);
    this.#named = settings.tsconfig ? this.#readNamed(disk.realPath(settings.tsconfig)) : undefined;
  }

  /** Notes how a file came into the build. */
  noteImport(file: string, importer: string): void {
    if (!this.#importers.has(file)) this.#importers.set(file, importer);
  }

  /** For another build on the same disk, in which a file may have another importer. */
  forgetImports(): void {
    this.#importers.clear();
    this.#byFile.clear();
  }

  /** For resolving. A broken config is a warning, since the build may well not need it. */
  forResolving(file: string): Tsconfig | undefined {
    if (!this.#byFile.has(file)) this.#pathsAbove(dirname(file));
    return this.#anyHasAliases ? this.#governing(file) : undefined;
  }

  /** For compiling. If the nearest `tsconfig.json` is broken it throws, since any result would be a guess. */
  forCompiling(file: string): Tsconfig | undefined {
    const nearest = this.#pathsAbove(dirname(file)).find((path) => basename(path) === 'tsconfig.json');
    if (nearest) this.#demand(nearest);
    return this.#governing(file);
  }

  /** Warns, once, that a config cannot be obeyed. */
  report(path: string, cause: unknown): void {
    if (this.#reported.has(path)) return;
    this.#reported.add(path);
    const reason = `This config cannot be used, so the build goes on without it: ${messageOf(cause)}`;
    this.#warn(errorsOf(this.#disk.plugin)('INVALID_TSCONFIG', reason, { file: path, cause }));
  }

  #governing(file: string): Tsconfig | undefined {
    if (this.#byFile.has(file)) return this.#byFile.get(file);
    if (this.#settings.tsconfig === false || this.#isInstalled(dirname(file))) return undefined;
    // A set that grows while it is walked, and so ends at a cycle.
    const chain = new Set([file]);
    let config: Tsconfig | undefined;
    for (const link of chain) {
      config = this.#byFile.has(link) ? this.#byFile.get(link) : this.#covering(link);
      const importer = this.#importers.get(link);
      if (config || this.#byFile.has(link)) break;
      if (importer !== undefined) chain.add(importer);
    }
    const [nearest] = this.#pathsAbove(dirname(file));
    config ??= nearest === undefined ? undefined : this.#usable(nearest);
    this.#byFile.set(file, config);
    return config;
  }

  #covering(file: string): Tsconfig | undefined {
    if (!this.#coveringByFile.has(file)) this.#coveringByFile.set(file, this.#findCovering(file));
    return this.#coveringByFile.get(file);
  }

  #findCovering(file: string): Tsconfig | undefined {
    const seen = new Set<string>();
    const search = (paths: string[]): Tsconfig | undefined => {
      for (const path of paths) {
        if (seen.has(path)) continue;
        seen.add(path);
        const config = this.#usable(path);
        const found = config && (config.covers(file) ? config : search(config.references));
        if (found) return found;
      }
      return undefined;
    };
    return search(this.#pathsAbove(dirname(file)));
  }

  /** The configs in a folder and above it, nearest first. */
  #pathsAbove(folder: string): string[] {
    const paths = this.#pathsByFolder.get(folder) ?? this.#findAbove(folder);
    this.#pathsByFolder.set(folder, paths);
    return paths;
  }

  #findAbove(folder: string): string[] {
    if (this.#settings.tsconfig === false || this.#isInstalled(folder)) return [];
    if (this.#named) return [this.#named];
    const found: string[] = [];
    for (const name of NAMES) {
      const path = join(folder, name);
      if (this.#disk.kind(path) === 'file') found.push(path);
      else if (path.startsWith(this.#realCwd + sep)) this.#disk.inputs.missing.add(path);
    }
    this.#anyHasAliases ||= found.some((path) => mayHaveAliases(path, this.#disk));
    const parent = dirname(folder);
    // Nothing above can govern a file that a config here covers.
    const isLast = parent === folder || found.some((path) => coversItsFolder(path, this.#disk));
    return isLast ? found : [...found, ...this.#pathsAbove(parent)];
  }

  #isInstalled(folder: string): boolean {
    return IN_PACKAGES.test(folder);
  }

  #readNamed(given: string): string {
    const path = this.#disk.kind(given) === 'folder' ? join(given, 'tsconfig.json') : given;
    this.#demand(path);
    this.#anyHasAliases = true;
    return path;
  }

  #demand(path: string): void {
    const cause = this.#read(path);
    if (!(cause instanceof Error)) return;
    throw errorsOf(this.#disk.plugin)('INVALID_TSCONFIG', `Cannot use this config: ${cause.message}`, {
      file: path,
      cause,
    });
  }

  #usable(path: string): Tsconfig | undefined {
    const config = this.#read(path);
    if (!(config instanceof Error)) return config;
    this.report(path, config);
    return undefined;
  }

  #read(path: string): Tsconfig | Error {
    let config = this.#byPath.get(path);
    if (config) return config;
    try {
      if (this.#disk.kind(path) === 'file') {
        config = readTsconfig(path, this.#disk);
      } else {
        this.#disk.inputs.missing.add(path);
        config = new Error('There is no such file.');
      }
    } catch (error) {
      config = new Error(messageOf(error), { cause: error });
    }
    this.#byPath.set(path, config);
    return config;
  }
}
