import { dirname, extname } from 'node:path';
import { GalvatronError, isVinyl, type VinylFile } from '@galvatron/core';
import {
  checkTextSize,
  decodeText,
  formatOf,
  hasJsonExtension,
  hasScriptExtension,
  holdsText,
  languageOf,
  legacyEncodingWarning,
  parseJson,
  rememberScan,
  type Scan,
  type Text,
} from '@galvatron/core/scan';
import Vinyl from 'vinyl';
import { PLUGIN, traceError } from '../errors.js';
import { readText, scanOnce } from './memory.js';
import type { Module, Use } from '../module.js';
import type { Transformed } from '../options/options.js';
import { readFile } from '#libs/resolve';
import { messageOf } from '#libs/errors';
import type { TraceContext } from '../context.js';
import { projectContext } from './transform-context.js';
import type { Work } from '../work.js';

/** Listing one of these in `extensions` lets an import leave it off. It does not make the file a script. */
const NEVER_SCRIPTS =
  /^\.(?:css|less|s[ac]ss|styl|html?|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|txt|md|wasm|node)$/i;

/** Turns a path or an entry into a module whose format is known. */
export class Loader {
  readonly #context: TraceContext;

  constructor(context: TraceContext) {
    this.#context = context;
  }

  fromDisk(path: string, baseUrl: string, use: Use): Module {
    const { cwd, base } = this.#context.settings;
    this.#context.disk.inputs.read.add(path);
    const text = use === 'text' || (use === 'module' && !this.isAsset(path)) ? readText(path) : undefined;
    const { contents, stat } = text ?? readFile(path, 'bytes', PLUGIN);
    const file = new Vinyl({ cwd, base, path, contents, stat }) as VinylFile;
    const module = this.#create(path, file, baseUrl, text);
    module.use = use;
    return module;
  }

  isAsset(path: string): boolean {
    return this.#kindOf(path) === 'asset';
  }

  /** The new text stands as the file's own source, and the memory of scans keeps what is on disk. */
  rewrite(module: Module, source: string): void {
    const { file, path } = module;
    const contents = Buffer.from(source);
    file.contents = contents;
    delete file.sourceMap;
    module.text = source;
    module.scan = this.#context.scanner.scan({ path, source, language: languageOf(file.path) });
    rememberScan(contents, module.scan);
  }

  fromEntry(file: VinylFile, path: string, baseUrl: string): Module {
    this.#context.disk.inputs.read.add(file.path);
    const text = this.#kindOf(file.path) === 'asset' ? undefined : this.#decode(file);
    return Object.assign(this.#create(path, file, baseUrl, text), { entry: true });
  }

  /** Transforms and scans a module that has been read. */
  *load(module: Module): Work<void> {
    if (this.#context.settings.transform && module.use !== 'url') {
      try {
        const result = this.#transform(module);
        const isPromise = typeof (result as Promise<unknown> | undefined)?.then === 'function';
        this.#accept(module, (isPromise ? yield Promise.resolve(result) : result) as Transformed);
      } catch (cause) {
        throw this.#transformFailed(module, cause);
      }
    }
    this.#inspect(module);
  }

  /** Calls the `transform` option. Its result, awaited if need be, goes to `accept`. */
  #transform(module: Module): Transformed | Promise<Transformed> {
    const { file } = module;
    const { contents } = file;
    const hasJsx = (): boolean => {
      if (module.use === 'text' || this.#kindOf(file.path) !== 'script') return false;
      const source = (file.contents === contents && module.text) || this.#textOf(module);
      return this.#scan(module, source).jsx !== undefined;
    };
    return this.#context.settings.transform?.(file, { hasJsx, ...projectContext(module, this.#context) });
  }

  #accept(module: Module, result: Transformed): void {
    if (isVinyl(result)) module.file = result;
    else if (typeof result === 'string' || Buffer.isBuffer(result))
      module.file.contents = Buffer.from(result);
    else if (result != null) throw new TypeError('It must return a file, a buffer, a string or nothing.');
    if (!Buffer.isBuffer(module.file.contents))
      throw new TypeError('It must leave the contents as a buffer.');
  }

  #transformFailed(module: Module, cause: unknown): GalvatronError {
    if (cause instanceof GalvatronError) return cause;
    return traceError('TRANSFORM_FAILED', `\`transform\` failed: ${messageOf(cause)}`, {
      file: module.path,
      cause,
    });
  }

  /** Settles the format, which for a script takes a scan. */
  #inspect(module: Module): void {
    const { file, path } = module;
    const kind = module.use === 'module' ? this.#kindOf(file.path) : module.use === 'text' ? 'text' : 'asset';
    module.format = kind;
    if (kind === 'asset' || kind === 'text') return;

    if (kind === 'json') {
      parseJson(this.#textOf(module), path, PLUGIN);
      return;
    }
    const isTypeModule = this.#context.manifests.nearest(module.folder)?.fields.type === 'module';
    module.nodeModule = /\.m[jt]s$/i.test(path) || (isTypeModule && !/\.c[jt]s$/i.test(path));
    try {
      module.scan = this.#scan(module, this.#textOf(module));
    } catch (error) {
      // Matchers are for languages that we cannot read.
      if (this.#context.settings.matchers && error instanceof GalvatronError && error.code === 'SYNTAX_ERROR')
        return;
      throw error;
    }
    module.format = formatOf(module.scan, path, module.nodeModule);
    rememberScan(file.contents as Buffer, module.scan);
  }

  #create(path: string, file: VinylFile, baseUrl: string, text: Text | undefined): Module {
    const module: Module = {
      path,
      folder: dirname(path),
      typescript: languageOf(path) !== 'js',
      file,
      use: 'module',
      format: 'asset',
      text: text?.text,
      original: text?.text,
      scan: undefined,
      entry: false,
      nodeModule: false,
      baseUrl,
      links: [],
    };
    if (text?.encoding === 'windows-1252') this.#context.warn(legacyEncodingWarning(path, PLUGIN));
    return module;
  }

  /** Later plugins take contents for UTF-8, so that is how text leaves here. */
  #decode(file: VinylFile): Text {
    const contents = file.contents as Buffer;
    checkTextSize(contents.length, file.path, PLUGIN);
    const text = decodeText(contents);
    if (text.encoding !== 'utf8') file.contents = Buffer.from(text.text);
    return text;
  }

  /** A transform may have replaced the contents, or edited them in place. */
  #textOf(module: Module): string {
    const { file, text } = module;
    const isCurrent =
      text !== undefined && (!this.#context.settings.transform || holdsText(file.contents as Buffer, text));
    const current = isCurrent ? text : this.#decode(file).text;
    module.text = current;
    return current;
  }

  #scan({ path, file }: Module, source: string): Scan {
    const language = languageOf(file.path);
    return scanOnce(path, source, language, () => this.#context.scanner.scan({ path, source, language }));
  }

  #kindOf(path: string): 'script' | 'json' | 'asset' {
    if (hasScriptExtension(path)) return 'script';
    if (hasJsonExtension(path)) return 'json';
    const extension = extname(path);
    const isListed = this.#context.settings.extensions.includes(extension) && !NEVER_SCRIPTS.test(extension);
    return extension === '' || isListed ? 'script' : 'asset';
  }
}
