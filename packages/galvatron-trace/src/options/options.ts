import { resolve } from 'node:path';
import type { GalvatronError, TraceRecord, Transform, VinylFile } from '@galvatron/core';
import { isObject } from '#libs/options';
import type { ResolveSettings } from '#libs/resolve';
import type { Remember } from '#libs/memory';
import { settleDefines } from './defines.js';

export type Matcher = (file: VinylFile) => string[];

/** How to run a script that was not written for a bundler. */
export interface ShimOptions {
  /** Modules to run first. As an object: from the name of a global to the module whose value it gets. */
  needs?: string[] | Record<string, string>;
  /** The global or top-level variable that becomes the module's value. */
  exports?: string;
  /** Makes its top-level declarations global, as a script tag would. Default: false. */
  globals?: boolean;
  /** Default: what the contents show. With `exports` or `globals`, a UMD file is a `script`. */
  format?: 'script' | 'cjs' | 'amd' | 'umd';
}

export interface TraceOptions {
  /** The folder that relative paths in these options start from. Default: the entry's `cwd`. */
  cwd?: string;
  /** The base of every emitted file. Default: `cwd`. */
  base?: string;
  /** Where bare AMD ids are looked for first. Default: the entry's folder. */
  baseUrl?: string;
  /** Where a specifier such as `/src/a.js` is looked for, if the disk has no such path. Default: `base`. */
  roots?: string[];
  /** From a specifier, or the start of one, to a path, a package, or `false` for an empty module. */
  map?: Record<string, string | false>;
  /** From a specifier or a path to the way to run that script. */
  shim?: Record<string, ShimOptions>;
  /** The config for `paths` and `baseUrl`, or `false` for none. Default: the one that covers each file. */
  tsconfig?: string | false;
  /** From a packages folder to the name of its manifests. Added to `node_modules` and `bower_components`. */
  lookups?: Record<string, string | string[] | false>;
  /** Lists a script's specifiers, in place of detection. */
  matchers?: Matcher | Matcher[];
  /** What to try after a specifier. Default: `.js .json .mjs .cjs .jsx .ts .tsx .mts .cts`. */
  extensions?: string[];
  /** Conditions for `exports` and `imports`, beside the platform's. */
  conditions?: string[];
  /** Default: `browser`. `node` leaves built-ins to the host and ignores the `browser` field. */
  platform?: 'browser' | 'node';
  /** Packages left to the host's `require`. As an object: to `true` for that, or to the name of a global. */
  external?: string | string[] | Record<string, string | true>;
  /** What modules see in `process.env`. `NODE_ENV` defaults to the build's own, or else `development`. */
  env?: Record<string, string | number | boolean | undefined>;
  /** From a global name, such as `__DEV__`, to the code that takes its place: JSON, or another name. */
  define?: Record<string, unknown>;
  /** What comes before an imported asset's path, or `auto` for a URL that follows the bundle. Default: nothing. */
  publicPath?: string;
  /** Follows only the names that are asked of a barrel, where `sideEffects` in its manifest allows. Default: false. */
  prune?: boolean;
  /** Prepares the modules for galvatron-hot, which gives them `import.meta.hot` or `module.hot`. Default: false. */
  hot?: boolean;
  /** What an import of a name that is not exported is. Default: `error`. */
  missingExports?: 'error' | 'warn';
  /** Specifiers that a later transpiler will inject, such as `react/jsx-runtime`. */
  include?: string | string[];
  /** Runs on each file before it is scanned. A list runs in order. */
  transform?: Transform | Transform[];
  /**
   * Keeps the work in this process, so that the next build is quick. `shared` also saves the copies that protect it, if no
   * plugin edits a buffer, a source map or a record in place. Default: true.
   */
  remember?: boolean | 'shared';
  /**
   * The absolute paths of all the files that have changed since the last trace of these entries ended. trace then does
   * not check the others. Give it only if you watch all of `stream.inputs`. Default: check every file.
   */
  changed?: string[];
  /** List what entries re-export, which `format: 'esm'` of globalize or link needs. Default: true. */
  reexports?: boolean;
  /** Receives each warning. Default: emit `warning`, or print it when nobody listens. */
  onWarning?: (warning: GalvatronError) => void;
}

/** The options, checked and with their defaults. Paths are absolute. */
export interface Settings
  extends ResolveSettings, Pick<TraceOptions, 'publicPath' | 'prune' | 'missingExports' | 'shim'> {
  base: string;
  baseUrl: string | undefined;
  matchers: Matcher[] | undefined;
  env: Record<string, string>;
  define: Record<string, string> | undefined;
  include: string[];
  reexports: boolean;
  hot: boolean;
  transforms: Transform[];
  remember: Remember;
  changed: Set<string> | undefined;
  /** By path, the text of the modules that html sent and that are no entries. */
  streamModules?: Map<string, string>;
  resolving: TraceRecord['resolving'];
}

const EXTENSIONS = ['.js', '.json', '.mjs', '.cjs', '.jsx', '.ts', '.tsx', '.mts', '.cts'];
const LOOKUPS = { node_modules: 'package.json', bower_components: ['bower.json', '.bower.json'] };

export function settle(options: TraceOptions, defaultCwd: string): Settings {
  const cwd = resolve(options.cwd ?? defaultCwd);
  const { external = [], matchers } = options;
  const transforms = [options.transform ?? []].flat();
  const defined = settleDefines(options.define);
  const given = { ...options.env, ...defined.env };
  const env = { ...given, NODE_ENV: given.NODE_ENV ?? (process.env.NODE_ENV || 'development') };
  return {
    cwd,
    base: resolve(cwd, options.base ?? '.'),
    baseUrl: options.baseUrl === undefined ? undefined : resolve(cwd, options.baseUrl),
    roots: (options.roots ?? [options.base ?? '.']).map((root) => resolve(cwd, root)),
    map: new Map(
      [...transforms.map(({ imports }) => imports), options.map].flatMap((map) => Object.entries(map ?? {})),
    ),
    tsconfig: options.tsconfig && resolve(cwd, options.tsconfig),
    lookups: new Map(
      Object.entries<string | string[] | false>({ ...LOOKUPS, ...options.lookups }).flatMap(
        ([folder, names]) => (names === false ? [] : [[folder, [names].flat()]]),
      ),
    ),
    matchers: matchers && [matchers].flat(),
    extensions: (options.extensions ?? EXTENSIONS).map((extension) => extension.replace(/^(?=\w)/, '.')),
    conditions: options.conditions ?? [],
    platform: options.platform ?? 'browser',
    external: new Map(
      isObject(external) ? Object.entries(external) : [external].flat().map((name) => [name, true]),
    ),
    env: Object.fromEntries(
      Object.entries(env)
        .flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)] as const]))
        .sort(([a], [b]) => (a < b ? -1 : 1)),
    ),
    include: [options.include ?? []].flat(),
    define: defined.define,
    publicPath: options.publicPath,
    shim: options.shim,
    prune: options.prune,
    hot: options.hot ?? false,
    missingExports: options.missingExports,
    transforms,
    remember: options.remember ?? true,
    changed: options.changed && new Set(options.changed),
    resolving: resolvingOptions(options, cwd),
    reexports: options.reexports ?? true,
  };
}

/** Only what the user gave. A record is part of cache's keys, which should not change for nothing. */
function resolvingOptions(
  { map = {}, tsconfig, conditions = [] }: TraceOptions,
  cwd: string,
): TraceRecord['resolving'] {
  const given = {
    ...(Object.keys(map).length > 0 && { cwd, map: { ...map } }),
    ...(tsconfig !== undefined && { tsconfig: tsconfig && resolve(cwd, tsconfig) }),
    ...(conditions.length > 0 && { conditions: [...conditions] }),
  };
  return Object.keys(given).length > 0 ? given : undefined;
}
