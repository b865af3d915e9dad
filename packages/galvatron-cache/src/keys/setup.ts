import { dirname, join, relative } from 'node:path';
import { toPosix } from '#libs/paths';
import { filesLoadedBy } from '../dependencies/loaded-files.js';
import { filesBelow, namesIn } from '#libs/resolve';
import { inputFiles } from '../globs.js';
import { memo } from '../memo.js';
import type { CacheOptions } from '../types.js';
import { buildScripts } from './build-scripts.js';
import { digest, digestPath } from './digest.js';

const BUILD_FILE =
  /^(package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?|[Gg]ulpfile\..+)$/;
const CONFIG_FILES = [
  /^(package\.json|tsconfig.*\.json|\.babelignore|browserslist)$/,
  /^\.(babel|postcss|browserslist|swc|cssnano|posthtml)rc(\..+)?$/,
  /^(babel|postcss|cssnano|posthtml|svgo)\.config\..+$/,
];
const VARIABLES = ['NODE_ENV', 'BABEL_ENV', 'BROWSERSLIST', 'BROWSERSLIST_ENV'];

const isConfig = (name: string): boolean => CONFIG_FILES.some((pattern) => pattern.test(name));

/** The build files and configs in a folder and above it. */
interface Configs {
  digest: string;
  /** What the digest covers. */
  files: string[];
}

const NO_CONFIGS: Configs = { digest: '', files: [] };

/**
 * A process goes on running the gulpfile, plugins and configs that it first loaded. After an edit its
 * output may follow the old file or the new, so it gets keys of its own, which a fresh process never reads.
 */
const firstSeen = new Map<string, string>();

function stateOf(path: string): string {
  const now = digestPath(path);
  const first = firstSeen.get(path) ?? now;
  firstSeen.set(path, first);
  return first === now ? now : `${first} then ${now}`;
}

/** The digests of what configures a build, as opposed to what flows through it. */
export class BuildSetup {
  readonly #inputs: string[];
  readonly #readsConfigs: boolean;

  constructor(inputs: CacheOptions['inputs']) {
    this.#inputs = [inputs || []].flat();
    this.#readsConfigs = inputs !== false;
  }

  /** The files that `inputs` matches. */
  readonly inputsIn = memo((cwd) => inputFiles(this.#inputs, cwd));

  /** The lockfile, the gulpfile, the environment and the `inputs`. */
  ofProject(cwd: string): string {
    const folders = [process.cwd(), cwd];
    const scripts = buildScripts();
    const named = [...scripts, ...folders.flatMap(this.inputsIn)];
    const facts = [
      folders.map((folder) => [this.#upFrom(folder).digest, this.#describeInputs(folder)]),
      scripts.map(stateOf),
      VARIABLES.map((name) => process.env[name] ?? null),
      ...loadedBeyond(named, this.#upFrom(cwd).files).map(stateOf),
    ];
    return digest(JSON.stringify(facts));
  }

  /** The configs that tools would find for a file in this folder. */
  ofFolder(folder: string): string {
    return this.#readsConfigs ? this.#upFrom(folder).digest : '';
  }

  /** Climbs to the top of the repository. Folders with nothing to add leave no mark, so depth does not matter. */
  readonly #upFrom: (folder: string) => Configs = memo((folder) => {
    const names = namesIn(folder);
    const parent = dirname(folder);
    const above = parent === folder || names.includes('.git') ? NO_CONFIGS : this.#upFrom(parent);
    const own = names.filter((name) => BUILD_FILE.test(name) || (this.#readsConfigs && isConfig(name)));
    if (own.length === 0) return above;

    // A gulpfile may be a folder.
    const files = own.map((name) => join(folder, name)).flatMap((path) => [path, ...filesBelow(path)]);
    const loaded = loadedBeyond(files, above.files);
    const states = [...own.map((name) => [name, stateOf(join(folder, name))]), ...loaded.map(stateOf)];
    return {
      digest: digest(above.digest, JSON.stringify(states)),
      files: [...above.files, ...files, ...loaded],
    };
  });

  #describeInputs(cwd: string): string[][] {
    return this.inputsIn(cwd).map((path) => [toPosix(relative(cwd, path)), stateOf(path)]);
  }
}

/** What `files` load. Those that the key covers already are left out, or they would change it for nothing. */
const loadedBeyond = (files: string[], covered: string[]): string[] =>
  filesLoadedBy(files).filter((path) => !covered.includes(path));
