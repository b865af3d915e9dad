import type { Import, TraceRecord, VinylFile } from '@galvatron/core';
import { literal, recordOf, type Source } from '@galvatron/core/bundle';
import { followsBundle } from '#libs/sheet-loading';
import { linkError } from '../errors.js';
import type { Inputs } from '../inputs.js';
import type { LinkOptions } from '../options.js';
import type { RolldownImportKind, Module } from './module.js';
import { canHoist, prepareScript, type Linker } from './script.js';
import { StandIns } from './stand-ins.js';

/** The modules of one run of rolldown. They are all made ready first, so that our own errors come before it starts. */
export class Graph implements Linker {
  readonly modules = new Map<string, Module>();
  readonly standIns: StandIns;
  readonly #ids = new Map<VinylFile, string>();
  readonly #taken = new Set<string>();
  readonly #queue: Source[] = [];

  constructor(
    readonly inputs: Inputs,
    entry: TraceRecord,
    options: LinkOptions,
  ) {
    this.standIns = new StandIns(this.modules, entry, options);
  }

  /** Adds an entry and all that it reaches, and gives its id. */
  addEntry(file: VinylFile): string {
    const id = this.#idOf(file, true);
    for (let source = this.#queue.pop(); source; source = this.#queue.pop()) {
      const own = this.#ids.get(source.file) ?? '';
      this.modules.set(own, source.scan ? prepareScript(own, source, this) : prepareData(own, source));
    }
    return id;
  }

  targetOf(found: Import, asking: RolldownImportKind, importer: Source, offset?: number): string | null {
    if (found.id === undefined) {
      if (found.external !== undefined) return this.standIns.external(found, asking, importer.record);
      if (found.asset) return this.standIns.asset(found, this.inputs.placeOf(found), asking, importer.record);
      if (found.sheetText && followsBundle(found, importer.record))
        return this.standIns.sheetText(found, asking);
      return this.standIns.value(found, asking);
    }
    const file = this.inputs.script(found.id);
    if (!file) {
      const reason = `'${found.value}' is imported here, but its file did not reach link. link needs every module of a bundle, so filter after it.`;
      throw linkError('MODULE_NOT_FOUND', reason, {
        file: importer.file.path,
        source: importer.text,
        offset,
      });
    }
    const id = this.#idOf(file, false);
    const isTranspiled = recordOf(file).format === 'esm' && this.inputs.sourceOf(file).format !== 'esm';
    // Node's rule for default imports is for real CommonJS, not for an ES module that Babel has converted.
    return isTranspiled && importer.record.nodeModule && asking !== 'require-call'
      ? this.standIns.asModule(id)
      : id;
  }

  /** Made from trace's id, which is the same on every machine. It shows in the output, so it holds no odd character. */
  #idOf(file: VinylFile, isEntry: boolean): string {
    const known = this.#ids.get(file);
    if (known) return known;
    const source = this.inputs.sourceOf(file);
    const stem = source.record.id
      .replace(/(?:\.\w+)?(?:\?[^/]*)?$|^\.\//g, '')
      .replace(/[^\w@./-]|(?<![^/])\.|\/(?=\/)/g, '_');
    const ending = endingOf(source, isEntry);
    let id = stem + ending;
    for (let count = 2; this.#taken.has(id); count++) id = `${stem}-${count}${ending}`;
    this.#taken.add(id);
    this.#ids.set(file, id);
    this.#queue.push(source);
    return id;
  }
}

function endingOf(source: Source, isEntry: boolean): string {
  if (source.format === 'json') return '.json';
  if (source.format === 'esm') return source.record.nodeModule ? '.mjs' : '.js';
  return isEntry && canHoist(source) ? '.js' : '.cjs';
}

function prepareData(id: string, source: Source): Module {
  const { text, format } = source;
  if (format === 'text') return { id, source, code: `module.exports=${literal(text)}`, isFree: true };
  return { id, source, code: text.trim() || '{}', isJson: true, isFree: true };
}
