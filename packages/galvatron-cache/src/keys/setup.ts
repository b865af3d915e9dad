import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type * as Tinyglobby from 'tinyglobby';
import { globBelow, isWithin, toPosix } from '../paths.js';
import type { CacheOptions } from '../types.js';
import { digest, digestPath } from './digest.js';
import { memo } from './memo.js';

const BUILD_FILE =
  /^(package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?|[Gg]ulpfile\..+)$/;
const CONFIG_FILE =
  /^(package\.json|\.(babel|postcss|browserslist)rc(\..+)?|\.babelignore|(babel|postcss)\.config\..+|browserslist|tsconfig.*\.json)$/;
const VARIABLES = ['NODE_ENV', 'BABEL_ENV', 'BROWSERSLIST', 'BROWSERSLIST_ENV'];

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
export class Setup {
  readonly #inputs: string[];
  readonly #readsConfigs: boolean;

  constructor(inputs: CacheOptions['inputs']) {
    this.#inputs = [inputs || []].flat();
    this.#readsConfigs = inputs !== false;
  }

  /** The lockfile, the gulpfile, the environment and the `inputs`. */
  ofProject(cwd: string): string {
    const folders = [process.cwd(), cwd];
    const facts = [
      folders.map((folder) => [this.#upFrom(folder), this.#listedIn(folder)]),
      buildScripts().map(stateOf),
      VARIABLES.map((name) => process.env[name] ?? null),
    ];
    return digest(JSON.stringify(facts));
  }

  /** The configs that tools would find for a file in this folder. */
  ofFolder(folder: string): string {
    return this.#readsConfigs ? this.#upFrom(folder) : '';
  }

  /** Climbs to the top of the repository. Folders with nothing to add leave no mark, so depth does not matter. */
  readonly #upFrom: (folder: string) => string = memo((folder) => {
    const names = namesIn(folder);
    const parent = dirname(folder);
    const above = parent === folder || names.includes('.git') ? '' : this.#upFrom(parent);
    const own = names
      .filter((name) => BUILD_FILE.test(name) || (this.#readsConfigs && CONFIG_FILE.test(name)))
      .sort()
      .map((name) => [name, stateOf(join(folder, name))]);
    return own.length === 0 ? above : digest(above, JSON.stringify(own));
  });

  readonly #listedIn = memo((cwd): string[][] => {
    if (this.#inputs.length === 0) return [];
    const { globSync } = createRequire(import.meta.url)('tinyglobby') as typeof Tinyglobby;
    const globs = this.#inputs.map((glob) =>
      glob.replace(/^(!?)(.*)/s, (_, not, rest) => not + globBelow(cwd, rest)),
    );
    return globSync(globs, { cwd, dot: true })
      .sort()
      .map((name) => [toPosix(relative(cwd, resolve(cwd, name))), stateOf(resolve(cwd, name))]);
  });
}

/** A gulpfile under another name, or the script that runs the build without gulp. */
function buildScripts(): string[] {
  const [, main = '', ...rest] = process.argv;
  const args = basename(main).startsWith('gulp') ? rest : [];
  const named = args.flatMap((arg, index) =>
    ['--gulpfile', '-f'].includes(args[index - 1] ?? '') ? arg : (/^--gulpfile=(.+)/.exec(arg)?.[1] ?? []),
  );
  const isOwn = isWithin(process.cwd(), main) && !main.split(sep).includes('node_modules');
  // gulp moves into the gulpfile's folder, and notes where it was started.
  return [...(isOwn ? [main] : []), ...named.map((path) => resolve(process.env.INIT_CWD ?? '', path))];
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A virtual file's folder need not exist, and one above the project may be closed to us.
    return [];
  }
}
