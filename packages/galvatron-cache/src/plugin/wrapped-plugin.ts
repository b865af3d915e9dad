import type { EventEmitter } from 'node:events';
import type { GalvatronError, VinylFile } from '@galvatron/core';
import type { StreamOutput } from '../cache-stream.js';
import type { Entry } from '../entries/entry.js';
import type { Keys, KeyedInput } from '../keys/keys.js';
import { verifyError } from '../messages.js';
import type { Entries } from '../stores/entries.js';
import type { NamedCache } from '../stores/named-cache.js';
import type { PluginStream } from '../types.js';
import { Attribution, type FedFile } from './attribution.js';
import { PluginDriver } from './driver.js';
import type { OutputOrder } from './output-order.js';
import { EntryRecorder } from './recording.js';
import { SecondOutputs } from './second-outputs.js';
import { Verification } from './verification.js';

interface Settings {
  name: string;
  named: NamedCache;
  keys: Keys;
  entries: Entries;
  output: StreamOutput;
  order: OutputOrder;
}

/**
 * Gives files to the plugin, passes on what it makes, and turns that into entries.
 *
 * An entry claims that a file's output depends on that file alone, so it is kept only when the build bears
 * that out: the file did not fail, its outputs are known to be its own, and the plugin made nothing once
 * its input had ended. A plugin such as gulp-concat therefore never has entries, and sees every file.
 */
export class WrappedPlugin {
  readonly isCacheable: boolean;
  readonly secondOutputs: SecondOutputs;
  readonly #stream: PluginStream;
  readonly #settings: Settings;
  readonly #driver: PluginDriver;
  readonly #attribution: Attribution;
  readonly #recording: EntryRecorder;
  readonly #verification = new Verification();
  #endedEarly = false;

  constructor(stream: PluginStream, settings: Settings) {
    this.isCacheable = stream.cacheable !== false;
    this.secondOutputs = new SecondOutputs(stream);
    this.#stream = stream;
    this.#settings = settings;
    this.#recording = new EntryRecorder(settings.keys, settings.entries);
    this.#driver = new PluginDriver(stream, {
      waitsForAnswers: () => !settings.named.joinsFiles && !this.needsEveryFile,
      onFile: (file) => this.#receive(file),
      onError: (error, handled) => {
        this.#attribution.blame();
        if (!handled) settings.output.fail(error);
      },
    });
    this.#attribution = new Attribution(this.#driver.kind);
    if (!this.isCacheable) forwardWarnings(this.#driver.stream, settings.output);
  }

  /** No file may be a hit, and none gets an entry. */
  get needsEveryFile(): boolean {
    return !this.isCacheable || this.secondOutputs.inUse() !== undefined;
  }

  /** This file may not be a hit, and gets no entry. */
  needs(file: VinylFile): boolean {
    return this.needsEveryFile || this.#refuses(file);
  }

  get stopped(): boolean {
    return this.#driver.stopped;
  }

  get summarisedFiles(): boolean {
    return this.#attribution.summarisedFiles;
  }

  /** With a lookup the outputs are recorded, or compared with the `stored` entry when there is one. */
  async feed(file: VinylFile, lookup?: KeyedInput, stored?: Entry): Promise<FedFile> {
    const { order } = this.#settings;
    const input = this.#attribution.beginFile(file, !this.#refuses(file));
    order.addMiss(input);
    if (lookup && stored) this.#verification.begin(input, lookup, stored);
    else if (lookup) this.#recording.begin(input, lookup);
    await this.#driver.feed(file);
    this.#attribution.endFile();

    const { kind, stopped } = this.#driver;
    const answered = input.outputs > 0;
    if (kind === 'opaque' || (kind === 'flushing' && !answered)) order.expectMore();
    // With no flush there is nothing to wait for, and a build that fails later keeps this much of its work.
    if (kind === 'plain' && answered && !stopped) this.#recording.keep(input);
    return input;
  }

  async end(): Promise<void> {
    this.#endedEarly = this.#driver.stopped;
    this.#attribution.endInput();
    await this.#driver.end();
  }

  destroy(): void {
    this.#driver.destroy();
  }

  /** Once the plugin has ended, keeps the entries that have proved right and deletes the others. */
  settleEntries({ hadHits }: { hadHits: boolean }): void {
    const attribution = this.#attribution;
    this.#settings.named.joinsFiles = attribution.joinedFiles;

    if (this.#endedEarly && attribution.anyFailed) return;
    if (this.#endedEarly || !attribution.isSound || this.needsEveryFile) return this.#recording.retract();
    // A plugin that swallows every file may be waiting for a set that gives it something to say.
    this.#recording.keepRest({ drops: this.#driver.kind === 'plain' || attribution.anyAnswered || hadHits });
  }

  /** Deletes the entries that `verify` has shown to be wrong, and reports each. */
  async reportWrongEntries(): Promise<void> {
    const { name, entries, output } = this.#settings;
    const wrong = this.#verification.wrongEntries({ summarised: this.summarisedFiles });
    for (const { lookup } of wrong) entries.delete(lookup);
    // The first error may end the process.
    await entries.flush();
    for (const { lookup, difference } of wrong) {
      if (difference) output.fail(verifyError(name, lookup.path, difference));
    }
  }

  #refuses(file: VinylFile): boolean {
    return typeof this.#stream.cacheable === 'function' && !this.#stream.cacheable(file as never);
  }

  #receive(file: VinylFile): void {
    const input = this.#attribution.attribute(file);
    if (input) {
      this.#recording.add(input, file);
      this.#verification.add(input, file);
    }
    this.#settings.order.addOutput(input, file);
  }
}

/** A gulpfile that listens on the plugin itself has heard the warning already. */
function forwardWarnings(plugin: EventEmitter, output: StreamOutput): void {
  plugin.on('warning', (warning: GalvatronError) => {
    if (plugin.listenerCount('warning') === 1) output.warn(warning);
  });
}
