import { dirname, extname } from 'node:path';
import { GalvatronError, type VinylFile } from '@galvatron/core';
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
import type { Buffered } from '#libs/text';
import { PLUGIN } from '../errors.js';
import { applyEdits } from '../expand/apply-edits.js';
import { expansionsOf } from '../expand/expand.js';
import type { Module, WantedAs } from '../module.js';
import type { TraceContext } from '../context.js';
import { fileLike } from './new-file.js';
import { runTransforms } from './transforms.js';
import type { Wrapper } from './wrappers.js';
import type { Pausable } from '../pausable.js';

/** Listing one of these in `extensions` lets an import leave it off. It does not make the file a script. */
const NEVER_SCRIPTS =
  /^\.(?:css|less|s[ac]ss|styl|html?|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|txt|md|wasm|node)$/i;

/** Turns a path or an entry into a module whose format is known. */
export class Loader {
  readonly #context: TraceContext;
  readonly #model: VinylFile;

  constructor(context: TraceContext) {
    this.#context = context;
    const { cwd, base } = context.settings;
    this.#model = new Vinyl({ cwd, base });
  }

  fromDisk(path: string, baseUrl: string, use: WantedAs): Module {
    const { disk, memory } = this.#context;
    const added = disk.added(path);
    const isText = use === 'text' || (use === 'module' && !this.isAsset(path));
    if (added) {
      const file = fileLike(this.#model, [path], Buffer.from(added));
      return Object.assign(this.#create(path, file, baseUrl, isText ? this.#decode(file) : undefined), {
        use,
      });
    }
    disk.inputs.read.add(path);
    const { contents, text, stat, stamp } = memory.read(path, isText ? 'text' : 'bytes');
    const module = this.#create(path, fileLike(this.#model, [path], contents, stat), baseUrl, text);
    module.use = use;
    module.stamp = stamp;
    return module;
  }

  fromWrapper({ path, source }: Wrapper, baseUrl: string): Module {
    const file = fileLike(this.#model, [path], Buffer.from(source));
    return Object.assign(this.#create(path, file, baseUrl, this.#decode(file)), { isWrapper: true as const });
  }

  isAsset(path: string): boolean {
    return this.#kindOf(path) === 'asset';
  }

  /** The new text stands as the file's own source, and the memory of scans keeps what is on disk. */
  rewrite(module: Module, source: string): void {
    module.file.contents = Buffer.from(source);
    delete module.file.sourceMap;
    this.#scanAgain(module, source);
  }

  fromEntry(file: Buffered, path: string, baseUrl: string): Module {
    this.#context.disk.inputs.read.add(file.path);
    const text = this.#kindOf(file.path) === 'asset' ? undefined : this.#decode(file);
    return Object.assign(this.#create(path, file, baseUrl, text), { entry: true });
  }

  /** Transforms and scans a module that has been read. */
  *load(module: Module): Pausable<void> {
    if (this.#context.settings.transforms.length > 0 && module.use !== 'url' && !module.isWrapper)
      yield* runTransforms(module, this.#context, () => this.#hasJsx(module));
    this.#inspect(module);
    if (module.scan && !this.#context.settings.matchers) this.#expand(module, module.scan);
  }

  #expand(module: Module, scan: Scan): void {
    const edits = expansionsOf(module, scan, this.#context);
    if (!edits) return;
    const expanded = this.#scanAgain(module, applyEdits(module, scan.source, edits, this.#context));
    module.format = formatOf(expanded, module.path, module.nodeModule);
  }

  #scanAgain(module: Module, source: string): Scan {
    const { file, path } = module;
    module.text = source;
    module.scan = this.#context.scanner.scan({ path, source, language: languageOf(file.path) });
    rememberScan(file.contents, module.scan);
    return module.scan;
  }

  #hasJsx(module: Module): boolean {
    if (module.use === 'text' || this.#kindOf(module.file.path) !== 'script') return false;
    return this.#scan(module, this.#textOf(module)).jsx !== undefined;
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
    // The scan may hold an equal string from an earlier trace, and one of the two is enough.
    module.text = module.scan.source;
    module.format = formatOf(module.scan, path, module.nodeModule);
    rememberScan(file.contents, module.scan);
  }

  #create(path: string, file: Buffered, baseUrl: string, text: Text | undefined): Module {
    const module: Module = {
      path,
      folder: dirname(path),
      typescript: languageOf(path) !== 'js',
      file,
      use: 'module',
      format: 'asset',
      text: text?.text,
      decoded: file.contents,
      original: text,
      stamp: undefined,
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
  #decode(file: Buffered): Text {
    const contents = file.contents;
    checkTextSize(contents.length, file.path, PLUGIN);
    const text = decodeText(contents);
    if (text.encoding !== 'utf8') file.contents = Buffer.from(text.text);
    return text;
  }

  /** A transform may have replaced the contents, or edited them in place. */
  #textOf(module: Module): string {
    const { file, text, decoded } = module;
    const isCurrent = text !== undefined && (file.contents === decoded || holdsText(file.contents, text));
    const current = isCurrent ? text : this.#decode(file).text;
    module.text = current;
    module.decoded = file.contents;
    return current;
  }

  #scan({ path, file }: Module, source: string): Scan {
    const language = languageOf(file.path);
    const { memory, scanner } = this.#context;
    return memory.scan(path, source, language, () => scanner.scan({ path, source, language }));
  }

  #kindOf(path: string): 'script' | 'json' | 'asset' {
    if (hasScriptExtension(path)) return 'script';
    if (hasJsonExtension(path)) return 'json';
    const extension = extname(path);
    const isListed = this.#context.settings.extensions.includes(extension) && !NEVER_SCRIPTS.test(extension);
    return extension === '' || isListed ? 'script' : 'asset';
  }
}
