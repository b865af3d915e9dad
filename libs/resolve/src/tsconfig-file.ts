import { basename, dirname, join, resolve } from 'node:path';
import type { TsConfigJsonResolved } from 'get-tsconfig';
import { library } from '#libs/lazy';
import type { Disk } from './disk.js';

const MAY_BRING_ALIASES = /"(?:paths|baseUrl|rootDirs|extends|references)"/;
const MAY_LEAVE_FILES_OUT = /"(?:files|include|exclude|extends|outDir)"/;

/** One `tsconfig.json` or `jsconfig.json`, with all that it extends. */
export interface Tsconfig {
  path: string;
  options: NonNullable<TsConfigJsonResolved['compilerOptions']>;
  /** The configs that it lists under `references`. */
  references: string[];
  /** Whether `files` and `include` cover a script, be it TypeScript or not. */
  covers(path: string): boolean;
  /** Where `paths`, or else `baseUrl`, sends a specifier. It throws if `paths` is malformed. */
  aliasesOf(specifier: string): string[];
}

export function readTsconfig(path: string, disk: Disk): Tsconfig {
  const { parseTsconfig, createFilesMatcher, createPathsMatcher } = library('get-tsconfig');
  const config = parseTsconfig(path, new ReadsThroughDisk(disk));
  const options = { ...(basename(path) === 'jsconfig.json' && { allowJs: true }), ...config.compilerOptions };
  const withScripts = { ...config, compilerOptions: { ...options, allowJs: true } };
  // Left to itself, the library may write a file to learn whether letter case counts.
  const matchFile = createFilesMatcher({ path, config: withScripts }, process.platform === 'linux');
  let matchPaths: ReturnType<typeof createPathsMatcher> | undefined;

  return {
    path,
    options,
    references: (config.references ?? []).map((reference) => {
      const target = resolve(dirname(path), reference.path);
      return target.endsWith('.json') ? target : join(target, 'tsconfig.json');
    }),
    covers: (file) => matchFile(file) !== undefined,
    aliasesOf(specifier) {
      matchPaths ??= createPathsMatcher({ path, config });
      return matchPaths?.(specifier).map((alias) => resolve(alias)) ?? [];
    },
  };
}

/** Tells from the text alone, so that a plain JavaScript build seldom loads the library. */
export function mayHaveAliases(path: string, disk: Disk): boolean {
  try {
    return MAY_BRING_ALIASES.test(disk.text(path));
  } catch {
    // The full reading reports it.
    return true;
  }
}

/** Whether the text alone shows that a config leaves out nothing below its folder. */
export function coversItsFolder(path: string, disk: Disk): boolean {
  try {
    return !MAY_LEAVE_FILES_OUT.test(disk.text(path));
  } catch {
    return false;
  }
}

/**
 * get-tsconfig asks its cache before it touches a file. Answering there is the only way to learn what a config
 * extends, and to read UTF-16, which it would take for an empty config.
 */
class ReadsThroughDisk extends Map<string, string> {
  readonly #disk: Disk;

  constructor(disk: Disk) {
    super();
    this.#disk = disk;
  }

  override get(key: string): string | undefined {
    const sought = /^existsSync:(.*\.json)$/s.exec(key)?.[1];
    if (sought && !this.#disk.kind(resolve(sought))) this.#disk.inputs.missing.add(resolve(sought));
    const path = /^readFileSync:(.*):utf8$/s.exec(key)?.[1];
    return path === undefined ? super.get(key) : this.#disk.text(resolve(path));
  }
}
