import { basename, dirname, join, resolve } from 'node:path';
import { errorIn, type Position, type Warn } from '../errors.js';
import { isAsset, needsCompiler, sourceOf, type StreamFile } from '../file-kinds.js';
import type { Sheet } from '../sheets.js';
import { splitUrl } from '../syntax/urls.js';
import { hasFile, type Disk } from '#libs/resolve';
import { isMapped, originOf } from './origins.js';
import { Packages } from './packages.js';
import { readPartials } from './partials.js';

type Kind = 'sheet' | 'asset';

/** Says which file a URL in a stylesheet means. */
export class Finder {
  readonly #disk: Disk;
  readonly #warn: Warn;
  readonly #packages: Packages;
  readonly #inStream = new Map<string, StreamFile>();
  readonly #partials = new Map<Sheet, Map<string, string>>();

  constructor(files: StreamFile[], disk: Disk, warn: Warn) {
    this.#disk = disk;
    this.#warn = warn;
    this.#packages = new Packages(disk);
    // A file that a plugin renamed answers to its old path and its new one, unless another file really has that path.
    const assets = files.filter(isAsset);
    const renamed = (file: StreamFile): string =>
      file.trace ? join(dirname(file.trace.path), basename(file.path)) : file.path;
    for (const file of assets) this.#inStream.set(disk.realPath(sourceOf(file)), file);
    for (const file of assets) this.#inStream.set(disk.realPath(renamed(file)), file);
  }

  inStream(path: string): StreamFile | undefined {
    return this.#inStream.get(this.#disk.realPath(path));
  }

  /** The file's absolute path. Undefined, with a warning, when there is none. */
  find(sheet: Sheet, url: string, at: Position | undefined, kind: Kind): string | undefined {
    const { path } = splitUrl(url);
    const [found, other] = this.#candidates(sheet, path, at, kind);
    if (found === undefined) {
      const expected = resolve(dirname(sheet.source), path);
      const reason = `Cannot find '${url}', so the URL is left as it is. There is no file at ${expected}.`;
      this.#warn(
        errorIn(sheet, { code: kind === 'sheet' ? 'IMPORT_NOT_FOUND' : 'ASSET_NOT_FOUND', reason, at }),
      );
    } else if (other !== undefined) {
      const reason =
        `'${url}' may mean ${found} or ${other}, and the first is used. ` +
        'Turn on source maps, as in gulp.src(…, { sourcemaps: true }), so that styles sees which file each URL came from.';
      this.#warn(errorIn(sheet, { code: 'AMBIGUOUS_URL', reason, at }));
    }
    return found;
  }

  /** Tries the likeliest folders first, and gives the files from the first step that finds any. */
  #candidates(sheet: Sheet, path: string, at: Position | undefined, kind: Kind): string[] {
    const partials = this.partialsOf(sheet);
    const origin = at && isMapped(sheet) ? originOf(sheet, at) : undefined;
    const beside = (files: string[]): string[] =>
      this.#distinct(files.flatMap((file) => this.#beside(file, path, kind) ?? []));
    const steps = [
      () => beside(origin ? [origin.path] : []),
      () => beside([...partials].filter(([, text]) => mentions(text, path)).map(([file]) => file)),
      () => beside([sheet.source]),
      () => beside([...partials.keys()]),
      () => beside([sheet.path]),
      () => [this.#first(this.#packages.pathsOf(path, dirname(sheet.source)), kind) ?? []].flat(),
    ];
    for (const step of steps) {
      const found = step();
      if (found.length > 0) return found;
    }
    return [];
  }

  /** What a sheet was compiled from. Asking also puts those files among the inputs. */
  partialsOf(sheet: Sheet): Map<string, string> {
    if (!needsCompiler(sheet.source)) return new Map();
    const partials =
      this.#partials.get(sheet) ?? readPartials(sheet.source, sheet.owner.cwd, this.#disk, this.#packages);
    this.#partials.set(sheet, partials);
    return partials;
  }

  /** Where the file is reached through a link, `..` may start from either end of it. */
  #beside(file: string, path: string, kind: Kind): string | undefined {
    const folders = new Set([dirname(file), dirname(this.#disk.realPath(file))]);
    return this.#first(
      [...folders].map((folder) => resolve(folder, path)),
      kind,
    );
  }

  #first(paths: string[], kind: Kind): string | undefined {
    return paths
      .flatMap((path) => (kind === 'sheet' && !/\.css$/i.test(path) ? [`${path}.css`, path] : path))
      .find((path) => this.inStream(path) !== undefined || hasFile(this.#disk, path));
  }

  #distinct(paths: string[]): string[] {
    const real = paths.map((path) => this.#disk.realPath(path));
    return paths.filter((_, index) => real.indexOf(real[index] as string) === index);
  }
}

function mentions(text: string, path: string): boolean {
  return ['(', '"', "'"].some((opening) => text.includes(opening + path));
}
