import { basename, dirname, join, resolve } from 'node:path';
import { hasFile, isOpenToPackages, isPath, type Disk } from '#libs/resolve';
import { errorIn, type Position, type Warn } from '../errors.js';
import { CSS_FILE, needsCompiler, sourceOf, type StreamFile } from '../file-kinds.js';
import type { Sheet } from '../sheet.js';
import { splitUrl } from '#libs/urls';
import { Aliases } from './aliases.js';
import { CLIMBS, mentions, packageAuthorOf } from './authors.js';
import { originOf } from './origins.js';
import { Packages } from './packages.js';
import { readPartials } from './partials.js';

type UrlKind = 'sheet' | 'module' | 'asset';

interface Candidate {
  path: string;
  /** The same file through the link of its package. */
  reached?: string;
  /** Set when the user's `map` leads to it. */
  isGiven?: boolean;
}

/** The `~` of webpack's loaders. In `~/a` it is the name of an alias. */
const LOADER_MARK = /^~(?!\/)/;
const NO_PARTIALS = new Map<string, string>();

/** Says which file a URL in a stylesheet means. */
export class Finder {
  readonly #assets: StreamFile[];
  /** Their paths as they arrived, before styles moved any. */
  readonly #paths: string[];
  readonly #disk: Disk;
  readonly #warn: Warn;
  readonly #packages: Packages;
  readonly #aliases: Aliases;
  readonly #partials = new Map<Sheet, Map<string, string>>();
  #inStream: Map<string, StreamFile> | undefined;

  constructor(assets: StreamFile[], disk: Disk, warn: Warn) {
    this.#assets = assets;
    this.#disk = disk;
    this.#warn = warn;
    this.#packages = new Packages(disk);
    this.#aliases = new Aliases(disk, warn);
    this.#paths = assets.map(({ path }) => path);
  }

  inStream(path: string): StreamFile | undefined {
    this.#inStream ??= this.#indexStream();
    return this.#inStream.get(path) ?? this.#inStream.get(this.#disk.realPath(path));
  }

  /** The file's absolute path, or false if `map` says that it is empty. Undefined, with a warning, when there is none. */
  find(sheet: Sheet, url: string, at: Position | undefined, kind: UrlKind): string | false | undefined {
    const { path } = splitUrl(url);
    const warn = (code: string, reason: string): void => this.#warn(errorIn(sheet, { code, reason, at }));
    let refusal: string | undefined;
    for (const candidates of this.#search(sheet, path, at, kind)) {
      if (candidates === false) return false;
      const [found, other] = candidates.filter((candidate) => {
        const author = this.#forbiddenAuthor(sheet, path, candidate);
        if (author === undefined) return true;
        refusal ??=
          `'${url}' in ${author} names ${this.#disk.realPath(candidate.path)}, which is not in an installed package, ` +
          'so it is not read. To give a package one of your files, use `map` or a Sass variable.';
        return false;
      });
      if (found && other) {
        const reason =
          `'${url}' may mean ${found.path} or ${other.path}, and the first is used. ` +
          'Turn on source maps, as in gulp.src(…, { sourcemaps: true }), so that styles sees which file each URL came from.';
        warn('AMBIGUOUS_URL', reason);
      }
      if (found) return found.path;
    }
    const expected = resolve(dirname(sheet.source), path);
    const reason = `Cannot find '${url}', so the URL is left as it is. There is no file at ${expected}.`;
    if (refusal && kind === 'module') throw errorIn(sheet, { code: 'INVALID_MODULE', reason: refusal, at });
    if (refusal) warn('OUTSIDE_PACKAGE', refusal);
    else warn(kind !== 'asset' ? 'IMPORT_NOT_FOUND' : 'ASSET_NOT_FOUND', reason);
    return undefined;
  }

  /** What a sheet was compiled from. Asking also puts those files among the inputs. */
  partialsOf(sheet: Sheet): Map<string, string> {
    const { source, owner } = sheet;
    if (!needsCompiler(source)) return NO_PARTIALS;
    const partials = this.#partials.get(sheet) ?? readPartials(source, owner.cwd, this.#disk, this.#packages);
    this.#partials.set(sheet, partials);
    return partials;
  }

  /** Gives the files that each way of looking finds, with the likeliest way first. */
  *#search(
    sheet: Sheet,
    path: string,
    at: Position | undefined,
    kind: UrlKind,
  ): Generator<Candidate[] | false> {
    const partials = this.partialsOf(sheet);
    const origin = originOf(sheet, at);
    const first = (candidates: Candidate[]): Candidate[] => this.#first(candidates, kind);
    const beside = (files: string[]): Candidate[] =>
      this.#distinct(files.flatMap((file) => first(this.#beside(file, path, sheet))));
    if (origin !== undefined) yield beside([origin]);
    yield beside([...partials].filter(([, text]) => mentions(text, path)).map(([file]) => file));
    yield beside([sheet.source]);
    yield beside([...partials.keys()]);
    yield beside([sheet.path]);
    if (isPath(path)) return;

    const specifier = path.replace(LOADER_MARK, '');
    const mapped = this.#aliases.fromMap(sheet, path) ?? this.#aliases.fromMap(sheet, specifier);
    if (mapped) {
      const { target, cwd } = mapped;
      if (target === false) return yield false;
      const targets = [{ path: resolve(cwd, target) }, ...this.#inPackage(target, cwd, sheet)];
      return yield first(targets).map((found) => ({ ...found, isGiven: !CLIMBS.test(path) }));
    }
    yield first(this.#inPackage(path, dirname(sheet.source), sheet));
    const aliases = [...new Set([path, specifier])].flatMap((each) =>
      this.#aliases.fromTsconfig(sheet, each),
    );
    yield first(aliases.map((alias) => ({ path: alias })));
  }

  /** Where the file is reached through a link, `..` may start from either end of it. */
  #beside(file: string, path: string, { file: own }: Sheet): Candidate[] {
    const real = file === own?.trace?.path ? file : this.#disk.realPath(file);
    return [...new Set([dirname(file), dirname(real)])].map((folder) => ({ path: resolve(folder, path) }));
  }

  #inPackage(specifier: string, from: string, { owner: { trace } }: Sheet): Candidate[] {
    const conditions = [trace?.platform ?? 'browser', ...(trace?.resolving?.conditions ?? [])];
    const { folder = '', subpaths = [] } = this.#packages.find(specifier, from, conditions) ?? {};
    return subpaths.map((subpath) => ({
      path: join(this.#disk.realPath(folder), subpath),
      reached: join(folder, subpath),
    }));
  }

  #first(candidates: Candidate[], kind: UrlKind): Candidate[] {
    for (const candidate of candidates) {
      const { path } = candidate;
      const spellings = kind !== 'asset' && !CSS_FILE.test(path) ? [`${path}.css`, path] : [path];
      const found = spellings.find((each) => this.inStream(each) !== undefined || hasFile(this.#disk, each));
      if (found === undefined) continue;
      return [{ path: found, reached: candidate.reached && candidate.reached + found.slice(path.length) }];
    }
    return [];
  }

  #distinct(candidates: Candidate[]): Candidate[] {
    if (candidates.length < 2) return candidates;
    const real = candidates.map(({ path }) => this.#disk.realPath(path));
    return candidates.filter((_, index) => real.indexOf(real[index] ?? '') === index);
  }

  /** The file of an installed package that names this one, if it may not. */
  #forbiddenAuthor(sheet: Sheet, written: string, { path, reached, isGiven }: Candidate): string | undefined {
    if (isGiven) return undefined;
    const isOpen = (each: string): boolean => isOpenToPackages(each, sheet.owner.cwd, this.#disk);
    if (isOpen(path) || (reached !== undefined && isOpen(reached))) return undefined;
    return packageAuthorOf(sheet, written, this.partialsOf(sheet), this.#disk);
  }

  /** A file that a plugin renamed answers to its old path and its new one, unless another file really has that path. */
  #indexStream(): Map<string, StreamFile> {
    // trace's paths are real already.
    const real = (file: StreamFile, path: string): string =>
      path === file.trace?.path ? path : this.#disk.realPath(path);
    const index = new Map(this.#assets.map((file) => [real(file, sourceOf(file)), file]));
    for (const [at, file] of this.#assets.entries()) {
      const path = this.#paths[at] ?? file.path;
      const { trace } = file;
      const renamed = trace && path !== trace.path ? join(dirname(trace.path), basename(path)) : path;
      index.set(real(file, renamed), file);
    }
    return index;
  }
}
