import { isVinyl, type GalvatronError, type VinylFile } from '@galvatron/core';
import { checkStream } from './arguments.js';
import type { FileConsumer, StreamOutput } from './cache-stream.js';
import { restore, type Entry } from './entries/entry.js';
import { refuse } from './errors.js';
import type { Keys, KeyResult, KeyedInput } from './keys/keys.js';
import {
  unknownDependenciesNotice,
  secondOutputError,
  secondOutputNotice,
  wholeSetError,
} from './messages.js';
import { OutputOrder } from './plugin/output-order.js';
import { WrappedPlugin } from './plugin/wrapped-plugin.js';
import type { Entries } from './stores/entries.js';
import type { NamedCache } from './stores/named-cache.js';
import type { PluginStream } from './types.js';

interface Settings {
  name: string;
  plugin: PluginStream | (() => PluginStream);
  verify: boolean;
  named: NamedCache;
  keys: Keys;
  entries: Entries;
  output: StreamOutput;
  warn(warning: GalvatronError): void;
}

interface LookedUpFile extends KeyResult {
  file: VinylFile;
  entry?: Entry;
}

/** Takes the files of one build. Hits are restored, and misses go to the plugin one at a time. */
export class Dispatcher implements FileConsumer {
  readonly #settings: Settings;
  readonly #order: OutputOrder;
  /** The hits that the plugin has not seen. */
  readonly #restored: KeyedInput[] = [];
  #plugin: WrappedPlugin | undefined;
  #abandoned = false;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#order = new OutputOrder(settings.output.emit);
    // A stream may emit before it is written to, and somebody has to be listening.
    if (typeof settings.plugin !== 'function') this.plugin();
  }

  /** The plugin, which is made when it is first needed. */
  plugin(): WrappedPlugin {
    if (this.#plugin) return this.#plugin;
    const { plugin } = this.#settings;
    const stream = typeof plugin === 'function' ? plugin() : plugin;
    checkStream(stream);
    this.#plugin = new WrappedPlugin(stream, { ...this.#settings, order: this.#order });
    return this.#plugin;
  }

  async take(files: unknown[]): Promise<void> {
    const { output, entries } = this.#settings;
    for (const lookedUp of await Promise.all(files.map((file) => this.#lookUp(file)))) {
      // A build that reads a second output need not read the main one.
      if (output.hasReader() || !this.#plugin?.secondOutputs.inUse()) await output.congestion();
      if (this.#abandoned || this.#plugin?.stopped) break;
      if (!this.#restore(lookedUp)) await this.#feed(lookedUp);
    }
    await entries.flush();
  }

  async finish(): Promise<void> {
    // After nothing but hits, a plugin that was never made need not be.
    if (this.#plugin || this.#restored.length === 0) await this.#endPlugin(this.plugin());
    await this.#settings.entries.flush();
  }

  abandon(): void {
    this.#abandoned = true;
    this.#plugin?.destroy();
  }

  async #lookUp(file: unknown): Promise<LookedUpFile> {
    if (!isVinyl(file)) refuse('input', 'vinyl files', file);
    if (this.#plugin?.needsEveryFile) return { file };
    const { keys, entries, output } = this.#settings;
    const result = await keys.lookupFor(file).catch((error) => {
      output.fail(error);
      return undefined;
    });
    return { file, ...result, entry: result?.lookup && (await entries.get(result.lookup)) };
  }

  /** False when the plugin has to see the file. */
  #restore({ file, lookup, entry }: LookedUpFile): boolean {
    const { verify, named } = this.#settings;
    if (!lookup || !entry || verify || this.#plugin?.needs(file)) return false;
    named.hits++;
    this.#restored.push(lookup);
    this.#order.addHit(restore(entry, file, lookup.data));
    return true;
  }

  async #feed({ file, lookup, entry, unknown }: LookedUpFile): Promise<void> {
    const { name, named } = this.#settings;
    const plugin = this.plugin();
    if (plugin.needs(file)) {
      if (plugin.isCacheable && !file.isNull()) named.misses++;
      await plugin.feed(file);
      return;
    }

    if (entry) named.hits++;
    else if (!file.isNull()) named.misses++;
    const { failed } = await plugin.feed(file, lookup, entry);
    // When an import is simply missing, the plugin's own error says so best.
    if (unknown?.notice && !failed)
      this.#noticeOnce(unknownDependenciesNotice(name, unknown.file, unknown.notice));
  }

  async #endPlugin(plugin: WrappedPlugin): Promise<void> {
    const { name, entries } = this.#settings;
    await plugin.end();
    if (this.#abandoned) return;
    this.#order.release();

    const hits = this.#restored.length;
    const secondOutput = plugin.secondOutputs.inUse();
    if (hits > 0 && (plugin.needsEveryFile || plugin.summarisedFiles)) {
      for (const lookup of this.#restored) entries.delete(lookup);
      await entries.flush();
      throw secondOutput ? secondOutputError(name, secondOutput, hits) : wholeSetError(name, hits);
    }
    if (secondOutput && plugin.isCacheable) this.#noticeOnce(secondOutputNotice(name, secondOutput));
    plugin.settleEntries({ hadHits: hits > 0 });
    await plugin.reportWrongEntries();
  }

  /** Once for each name and process, so that a watcher does not repeat it after every change. */
  #noticeOnce(notice: GalvatronError): void {
    const { named, warn } = this.#settings;
    if (named.notices.has(notice.code)) return;
    named.notices.add(notice.code);
    warn(notice);
  }
}
