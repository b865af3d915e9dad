import { posixRelative } from '@galvatron/core';
import { checkTextSize } from '@galvatron/core/scan';
import { readBytes, type Disk } from '#libs/resolve';
import type { Compiler } from './compiler.js';
import { errorIn, PLUGIN, type Position, type Warn } from './errors.js';
import {
  isModuleName,
  isSheet,
  needsCompiler,
  notCompiled,
  notInStream,
  sourceOf,
  type StreamFile,
} from './file-kinds.js';
import type { Finder } from './find/finder.js';
import type { Settings } from './options.js';
import type { Sheet } from './sheet.js';
import type { CompiledSheet } from './syntax/compile.js';
import { decodeSheet } from './syntax/decode.js';
import { isLocal } from '#libs/urls';
import { NotTransformedYet, transformImported } from './transform-imported.js';
import { warnIfPluginsMissed } from './unprocessed.js';

interface Context {
  finder: Finder;
  compiler: Compiler;
  disk: Disk;
  settings: Settings;
  warn: Warn;
}

/** Reads and compiles each stylesheet once, from the stream or else from disk. */
export class Sheets {
  readonly #context: Context;
  readonly #plain = new Map<StreamFile | string, Sheet>();
  readonly #modules = new Map<StreamFile | string, Sheet>();
  readonly #compiled = new Map<Sheet, CompiledSheet>();
  readonly #compiling = new Set<Sheet>();
  readonly #imported = new Map<Sheet, Map<string, Sheet | undefined>>();
  /** What `transformImported` made of each real path. */
  readonly #transformed = new Map<string, StreamFile>();

  constructor(context: Context) {
    this.#context = context;
  }

  /** Compiles these sheets and all that they need. With `transformImported`, this must come before the other calls. */
  async loadAll(roots: Sheet[]): Promise<void> {
    const all = new Set(roots);
    // Iterating a set also visits what is added on the way.
    for (const sheet of all) {
      let needed = this.#neededBy(sheet);
      for (; needed instanceof NotTransformedYet; needed = this.#neededBy(sheet)) {
        const { disk, settings } = this.#context;
        const file = await transformImported(needed.path, sheet.owner, settings, disk);
        this.#transformed.set(disk.realPath(needed.path), file);
      }
      for (const other of needed) all.add(other);
      this.#context.finder.partialsOf(sheet);
    }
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

  /** The CSS modules that a sheet takes names from. */
  composedFrom(sheet: Sheet): Sheet[] {
    const { importedNames } = this.compiled(sheet);
    if (!importedNames) return [];
    const urls = new Set(importedNames.map(({ url }) => url));
    return [...urls].flatMap((url) => this.imported(sheet, url, undefined, true) ?? []);
  }

  compiled(sheet: Sheet): CompiledSheet {
    const known = this.#compiled.get(sheet);
    if (known) return known;
    const { compiler, warn } = this.#context;
    const scope = sheet.isModule ? this.#idOf(sheet) : undefined;
    this.#compiling.add(sheet);
    try {
      const compiled = compiler.compile(sheet, scope, (url, name) => this.#importName(sheet, url, name));
      this.#compiled.set(sheet, compiled);
      for (const problem of compiled.problems) warn(errorIn(sheet, problem));
      return compiled;
    } finally {
      this.#compiling.delete(sheet);
    }
  }

  #neededBy(sheet: Sheet): Sheet[] | NotTransformedYet {
    try {
      const { imports, importedNames = [] } = this.compiled(sheet);
      return [
        ...imports.map(({ url, at }) => (isLocal(url) ? this.imported(sheet, url, at) : undefined)),
        ...importedNames.map(({ url }) => this.imported(sheet, url, undefined, true)),
      ].filter((other) => other !== undefined);
    } catch (error) {
      if (error instanceof NotTransformedYet) return error;
      throw error;
    }
  }

  #find(importer: Sheet, url: string, at: Position | undefined, asModule: boolean): Sheet | undefined {
    const { finder, disk, settings, warn } = this.#context;
    const { owner } = importer;
    const path = finder.find(importer, url, at, asModule ? 'module' : 'sheet');
    if (path === undefined) return undefined;
    if (path === false)
      return { path: url, source: `${importer.source}\0${url}`, text: '', owner, isModule: false };

    let file = finder.inStream(path);
    if (file && isSheet(file)) return this.of(file, asModule);
    if (settings.transformImported) {
      file = this.#transformed.get(disk.realPath(path));
      if (!file) throw new NotTransformedYet(path);
      if (!needsCompiler(file.path)) return this.#load(file, path, owner, asModule);
    } else if (!needsCompiler(path)) {
      warnIfPluginsMissed(importer, path, at, disk, warn);
      return this.#load(undefined, path, owner, asModule);
    }
    const cause = finder.inStream(path) ? notCompiled(path).reason : notInStream(path);
    const [code, effect] = asModule
      ? ['INVALID_MODULE', `Cannot take names from '${url}'`]
      : ['NOT_COMPILED', `'${url}' is left out`];
    const error = errorIn(importer, { code, reason: `${effect}. ${cause}`, at });
    if (asModule) throw error;
    warn(error);
    return undefined;
  }

  #load(file: StreamFile | undefined, source: string, owner: StreamFile, asModule: boolean): Sheet {
    const { disk } = this.#context;
    const isModule = asModule || isModuleName(source);
    const loaded = isModule ? this.#modules : this.#plain;
    const key = file ?? disk.realPath(source);
    const known = loaded.get(key);
    if (known) return known;

    const bytes = file ? (file.contents as Buffer) : readBytes(disk, source);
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
    const { disk } = this.#context;
    return file?.trace?.id ?? posixRelative(disk.realPath(owner.cwd), disk.realPath(source));
  }

  #importName(sheet: Sheet, url: string, name: string): string {
    const refuse = (reason: string): never => {
      throw errorIn(sheet, {
        code: 'INVALID_MODULE',
        reason: `Cannot take '${name}' from '${url}': ${reason}.`,
      });
    };
    const composedSheet = this.imported(sheet, url, undefined, true) ?? refuse('it is missing');
    if (this.#compiling.has(composedSheet)) refuse('the two modules take names from each other');
    const { names = {} } = this.compiled(composedSheet);
    return (Object.hasOwn(names, name) ? names[name] : undefined) ?? refuse('it has no such class or value');
  }
}
