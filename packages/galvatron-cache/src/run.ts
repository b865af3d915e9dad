import { isVinyl, type VinylFile } from '@galvatron/core';
import { checkStream } from './arguments.js';
import type { Outlet, Worker } from './cache-stream.js';
import { restore, type Entry } from './entries/entry.js';
import { cacheError, refuse } from './errors.js';
import type { Keys, Lookup } from './keys/keys.js';
import { Attribution } from './plugin/attribution.js';
import { Driver } from './plugin/driver.js';
import { OutputOrder } from './plugin/output-order.js';
import { Recording } from './plugin/recording.js';
import type { Entries } from './stores/entries.js';
import type { Shelf } from './stores/shelf.js';
import type { PluginStream } from './types.js';

interface Parts {
  name: string;
  plugin: PluginStream | (() => PluginStream);
  shelf: Shelf;
  keys: Keys;
  entries: Entries;
  outlet: Outlet;
}

interface Job {
  file: VinylFile;
  lookup?: Lookup;
  entry?: Entry;
}

/** The plugin, once something has needed it. */
interface Started {
  driver: Driver;
  attribution: Attribution;
}

/**
 * One pass of files through the cache. Hits are restored, and misses go to the plugin one at a time.
 *
 * An entry claims that a file's output depends on that file alone, so it is kept only when the run bears
 * that out: the file did not fail, its outputs are known to be its own, and the plugin made nothing once
 * its input had ended. A plugin such as gulp-concat therefore never has entries, and sees every file.
 */
export class Run implements Worker {
  readonly #parts: Parts;
  readonly #order: OutputOrder;
  readonly #recording: Recording;
  readonly #hits: Lookup[] = [];
  #started: Started | undefined;
  #abandoned = false;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#order = new OutputOrder(parts.outlet.emit);
    this.#recording = new Recording(parts.keys, parts.entries);
    // A stream may emit before it is written to, and somebody has to be listening.
    if (typeof parts.plugin !== 'function') this.#start();
  }

  async take(files: unknown[]): Promise<void> {
    const { shelf, outlet, entries } = this.#parts;
    for (const { file, lookup, entry } of await Promise.all(files.map((file) => this.#lookUp(file)))) {
      await outlet.congestion();
      if (this.#abandoned || this.#started?.driver.stopped) break;
      if (lookup && entry) {
        shelf.hits++;
        this.#hits.push(lookup);
        this.#order.addHit(restore(entry, file, lookup.data));
      } else {
        if (!file.isNull()) shelf.misses++;
        await this.#feed(file, lookup);
      }
    }
    await entries.flush();
  }

  async finish(): Promise<void> {
    // After nothing but hits, a plugin that was never made need not be.
    if (this.#started || this.#hits.length === 0) await this.#endPlugin(this.#start());
    await this.#parts.entries.flush();
  }

  abandon(): void {
    this.#abandoned = true;
    this.#started?.driver.destroy();
  }

  async #lookUp(file: unknown): Promise<Job> {
    if (!isVinyl(file)) refuse('input', 'vinyl files', file);
    const { keys, entries, outlet } = this.#parts;
    const lookup = await keys.lookupFor(file).catch((error) => void outlet.fail(error));
    return { file, lookup, entry: lookup && (await entries.get(lookup)) };
  }

  #start(): Started {
    if (this.#started) return this.#started;
    const { plugin, shelf, outlet } = this.#parts;
    const stream = typeof plugin === 'function' ? plugin() : plugin;
    checkStream(stream);

    const driver = new Driver(stream, {
      patient: !shelf.joinsFiles,
      onFile: (file) => {
        const turn = attribution.attribute(file);
        if (turn) this.#recording.add(turn, file);
        this.#order.addOutput(turn, file);
      },
      onError: (error, handled) => {
        attribution.blame();
        if (!handled) outlet.fail(error);
      },
    });
    const attribution = new Attribution(driver.kind);
    return (this.#started = { driver, attribution });
  }

  async #feed(file: VinylFile, lookup: Lookup | undefined): Promise<void> {
    const { driver, attribution } = this.#start();
    const turn = attribution.beginTurn(file);
    this.#order.addTurn(turn);
    if (lookup) this.#recording.begin(turn, lookup);
    await driver.feed(file);
    attribution.endTurn();

    const answered = turn.outputs > 0;
    if (driver.kind === 'opaque' || (driver.kind === 'flushing' && !answered)) this.#order.expectMore();
    // With no flush there is nothing to wait for, and a build that fails later keeps this much of its work.
    if (driver.kind === 'plain' && answered && !driver.stopped) this.#recording.keep(turn);
  }

  async #endPlugin({ driver, attribution }: Started): Promise<void> {
    const { name, shelf, entries } = this.#parts;
    const cutShort = driver.stopped;
    attribution.endInput();
    await driver.end();
    if (this.#abandoned) return;
    this.#order.release();
    shelf.joinsFiles = attribution.joinedFiles;

    if (attribution.summarisedFiles && this.#hits.length > 0) {
      for (const lookup of this.#hits) entries.delete(lookup);
      await entries.flush();
      throw cacheError(
        'WHOLE_SET',
        `The plugin cached as "${name}" made a file from the whole set, which it had not done before, so it ` +
          `was not shown ${this.#hits.length} cached files. Their entries are gone: run the build again, and ` +
          'take this plugin out of the cache.',
      );
    }

    if (cutShort && attribution.anyFailed) return;
    if (cutShort || !attribution.isSound) return this.#recording.retract();
    // A plugin that swallows every file may be waiting for a set that gives it something to say.
    this.#recording.keepRest({
      drops: driver.kind === 'plain' || attribution.anyAnswered || this.#hits.length > 0,
    });
  }
}
