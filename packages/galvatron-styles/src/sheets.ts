import { posixRelative, type SourceMap } from '@galvatron/core';
import { checkTextSize } from '@galvatron/core/scan';
import { errorIn, PLUGIN, type Position, type Warn } from './errors.js';
import {
  isModuleName,
  isSheet,
  needsCompiler,
  notCompiled,
  sourceOf,
  type StreamFile,
} from './file-kinds.js';
import { readBytes, type Disk } from '#libs/resolve';
import type { Finder } from './find/finder.js';
import type { Settings } from './options.js';
import { compile, type Compiled } from './syntax/compile.js';
import { decodeSheet } from './syntax/decode.js';

export interface Sheet {
  /** The path that messages give. */
  path: string;
  /** Where it was read from. That is the Sass or Less file, if it began as one. */
  source: string;
  text: string;
  /** The map that it arrived with. */
  sourceMap?: SourceMap;
  /** Set when the sheet is in the stream. */
  file?: StreamFile;
  /** The file that brought it into the build, whose base it shares. */
  owner: StreamFile;
  isModule: boolean;
}

/** Reads and compiles each stylesheet once, from the stream or else from disk. */
export class Sheets {
  readonly #finder: Finder;
  readonly #disk: Disk;
  readonly #settings: Settings;
  readonly #warn: Warn;
  readonly #plain = new Map<StreamFile | string, Sheet>();
  readonly #modules = new Map<StreamFile | string, Sheet>();
  readonly #compiled = new Map<Sheet, Compiled>();
  readonly #compiling = new Set<Sheet>();
  readonly #imported = new Map<Sheet, Map<string, Sheet | undefined>>();

  constructor(finder: Finder, disk: Disk, settings: Settings, warn: Warn) {
    this.#finder = finder;
    this.#disk = disk;
    this.#settings = settings;
    this.#warn = warn;
  }

  of(file: StreamFile, asModule = false): Sheet {
    return this.#load(file, sourceOf(file), file, asModule || isModuleName(file.path));
  }

  /** The sheet that an `@import` or a `composes` names. Undefined, with a warning, when there is none. */
  imported(importer: Sheet, url: string, at: Position | undefined, asModule = false): Sheet | undefined {
    const known = this.#imported.get(importer) ?? new Map<string, Sheet | undefined>();
    const key = `${asModule} ${url}`;
    if (!known.has(key)) known.set(key, this.#find(importer, url, at, asModule));
    this.#imported.set(importer, known);
    return known.get(key);
  }

  compiled(sheet: Sheet): Compiled {
    const known = this.#compiled.get(sheet);
    if (known) return known;
    this.#compiling.add(sheet);
    const compiled = compile(sheet, {
      minify: this.#settings.minify,
      scope: sheet.isModule ? this.#idOf(sheet) : undefined,
      borrow: (url, name) => this.#borrow(sheet, url, name),
    });
    this.#compiling.delete(sheet);
    this.#compiled.set(sheet, compiled);
    for (const problem of compiled.problems) this.#warn(errorIn(sheet, problem));
    return compiled;
  }

  #find(importer: Sheet, url: string, at: Position | undefined, asModule: boolean): Sheet | undefined {
    const path = this.#finder.find(importer, url, at, 'sheet');
    if (path === undefined) return undefined;
    const file = this.#finder.inStream(path);
    if (file && isSheet(file)) return this.of(file, asModule);
    if (!needsCompiler(path)) return this.#load(undefined, path, importer.owner, asModule);
    const { code, reason } = notCompiled(path);
    this.#warn(errorIn(importer, { code, reason: `'${url}' is left out. ${reason}`, at }));
    return undefined;
  }

  #load(file: StreamFile | undefined, source: string, owner: StreamFile, asModule: boolean): Sheet {
    const isModule = asModule || isModuleName(source);
    const loaded = isModule ? this.#modules : this.#plain;
    const key = file ?? this.#disk.realPath(source);
    const known = loaded.get(key);
    if (known) return known;

    const bytes = file ? (file.contents as Buffer) : readBytes(this.#disk, source);
    const path = file?.path ?? source;
    checkTextSize(bytes.length, path, PLUGIN);
    const sheet = {
      path,
      source,
      text: decodeSheet(bytes),
      sourceMap: file?.sourceMap,
      file,
      owner,
      isModule,
    };
    loaded.set(key, sheet);
    return sheet;
  }

  /** What a module's scoped names are made from. It must not depend on where the project lies. */
  #idOf({ file, source, owner }: Sheet): string {
    return file?.trace?.id ?? posixRelative(this.#disk.realPath(owner.cwd), this.#disk.realPath(source));
  }

  #borrow(sheet: Sheet, url: string, name: string): string {
    const refuse = (reason: string): never => {
      throw errorIn(sheet, {
        code: 'INVALID_MODULE',
        reason: `Cannot take '${name}' from '${url}': ${reason}.`,
      });
    };
    const lender = this.imported(sheet, url, undefined, true) ?? refuse('it is missing, or is not compiled');
    if (this.#compiling.has(lender)) refuse('the two modules take names from each other');
    const { names = {} } = this.compiled(lender);
    return Object.hasOwn(names, name) ? (names[name] as string) : refuse('it has no such class or value');
  }
}
