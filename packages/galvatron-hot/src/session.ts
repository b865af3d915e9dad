import type { VinylFile } from '@galvatron/core';
import { toPosix } from '#libs/paths';
import { isBuffered } from '#libs/text';
import { Assets, isSheet } from './assets.js';
import { isHotModule, Modules } from './modules.js';
import type { ClientMessage, SheetText } from './protocol.js';
import { PipelineRun } from './run.js';
import { Tabs, type Tab } from './tabs.js';
import { OutputLock, within } from './turns.js';

type WrittenOutputs = PromiseLike<Iterable<VinylFile> | void>;

/** After this, a request gets what is on disk. Its page is reloaded when the build comes. */
const LONGEST_WAIT_FOR_START = 30_000;

/** What the builds have made, and what each page must be told of it. */
export class Session {
  readonly turns = new OutputLock();
  /** How often `fail` has been called. */
  failures = 0;
  /** The text of the error that the pages show. */
  failure: string | undefined;
  /** When a run was last written. */
  writtenAt: number | undefined;

  readonly #modules = new Modules();
  readonly #assets = new Assets();
  readonly #tabs = new Tabs(this.turns);
  #start = (): void => {};
  readonly #started = new Promise<void>((resolve) => {
    this.#start = resolve;
  });
  #waitForStart: Promise<void> | undefined;
  /** How many runs have been taken, and are not yet written. */
  #pending = 0;
  #hasFailedWriting = false;
  /** When `reload` was last called. */
  #reloadedAt = -Infinity;
  /** What the pages are told once it is on disk. */
  #unsent = { ids: new Set<string>(), sheets: new Set<string>() };

  get usesRefresh(): boolean {
    return this.#modules.usesRefresh;
  }

  /** Whether the disk holds the newest build. */
  get isWritten(): boolean {
    return this.#pending === 0 && !this.#hasFailedWriting;
  }

  needsClient(page: string): boolean {
    return this.#assets.needsClient(page);
  }

  /** Resolves when the first build has been written or has failed. */
  whenStarted(): Promise<void> {
    this.#waitForStart ??= within(LONGEST_WAIT_FOR_START, this.#started);
    return this.#waitForStart;
  }

  /** Sends what has changed, and resolves when the files may go on to be written. */
  async run(files: VinylFile[], isWhole: boolean, written: WrittenOutputs): Promise<void> {
    const outputs = Promise.resolve(written).then(
      (later) => (isWhole ? (later ?? []) : undefined),
      () => undefined,
    );
    const run = new PipelineRun(files);
    const paths = this.#takeFiles(files, run, isWhole);
    this.#pending++;
    await this.turns.takeWritingTurn(outputs.then((later) => this.#finishRun(run, paths, later)));
  }

  fail(text: string): void {
    this.failures++;
    this.failure = text;
    this.#tabs.send({ type: 'error', text });
    this.#start();
  }

  reload(): void {
    this.#reloadedAt = performance.now();
    for (const tab of this.#tabs.all) tab.reloadFor ??= [];
    if (this.#pending === 0) this.#tabs.reloadThoseWaiting();
    this.#start();
  }

  receive(tab: Tab, message: ClientMessage): void {
    if (message.type === 'reload') {
      tab.reloadFor ??= [];
    } else {
      for (const [id, version] of message.modules) tab.versions.set(id, version);
      if (message.type === 'hello') this.#greet(tab, message.path, performance.now() - message.age);
      this.#update(
        tab,
        message.modules.map(([id]) => id),
        [],
      );
    }
    if (this.isWritten) this.#tabs.reloadThoseWaiting();
  }

  leave(tab: Tab): void {
    this.#tabs.all.delete(tab);
  }

  /** Gives the paths of the assets. */
  #takeFiles(files: VinylFile[], run: PipelineRun, isWhole: boolean): Set<string> {
    const { ids, sheets } = this.#unsent;
    const paths = new Set<string>();
    const texts: SheetText[] = [];
    let needsDisk = false;
    for (const file of files) {
      if (isHotModule(file)) {
        if (this.#modules.take(file, run)) ids.add(file.trace.id);
      } else if (isBuffered(file) && !file.path.endsWith('.map')) {
        const path = toPosix(file.relative);
        const state = this.#assets.take(path, file.contents, run);
        paths.add(path);
        // The new code may ask for a new file at once.
        needsDisk ||= state === 'new';
        if (state === 'new' && isSheet(path)) sheets.add(path);
        if (state === 'changed' && isSheet(path))
          texts.push({ path, text: String(file.contents), namesakes: this.#assets.namesakesOf(path) });
      }
    }
    if (!isWhole) return paths;
    if (this.failure !== undefined) this.#tabs.send({ type: 'error' });
    this.failure = undefined;
    if (!needsDisk) for (const tab of this.#tabs.all) this.#update(tab, ids, texts);
    return paths;
  }

  /** `later` holds what the later stages emitted, unless the run has failed. */
  #finishRun(run: PipelineRun, taken: Set<string>, later: Iterable<VinylFile> | undefined): void {
    this.#pending--;
    this.#hasFailedWriting = !later;
    if (!later) return;
    for (const [path, file] of new Map(Array.from(later, (file) => [toPosix(file.relative), file])))
      if (!taken.has(path)) this.#assets.takeLater(path, file, run);
    this.#modules.forgetReplacedBy(run);
    this.#assets.forgetReplacedBy(run);
    if (this.#pending > 0) return;

    const { ids, sheets } = this.#unsent;
    this.#unsent = { ids: new Set(), sheets: new Set() };
    const paths = [...new Set([...this.#assets.markWritten(), ...sheets])];
    if (ids.size + paths.length > 0 || this.writtenAt === undefined) {
      this.writtenAt = performance.now();
      for (const tab of this.#tabs.all) {
        this.#update(tab, ids, []);
        this.#tellWritten(tab, paths);
      }
    }
    this.#tabs.reloadThoseWaiting();
    this.#start();
  }

  /** A page may have begun to load while a run was being written, or have lost its connection for a while. */
  #greet(tab: Tab, path: string, loadedAt: number): void {
    tab.path = path;
    this.#tabs.add(tab);
    tab.send({ type: 'error', text: this.failure });
    if (this.#reloadedAt > loadedAt) tab.reloadFor = [];
    if (this.writtenAt !== undefined && this.writtenAt > loadedAt)
      this.#tellWritten(tab, this.#assets.writtenSince(loadedAt));
  }

  #update(tab: Tab, ids: Iterable<string>, sheets: SheetText[]): void {
    const modules = this.#modules.updateFor(tab.versions, ids);
    if (modules.length + sheets.length > 0) tab.send({ type: 'update', modules, sheets });
  }

  #tellWritten(tab: Tab, paths: string[]): void {
    const files = this.#assets.needingReload(paths, tab.path);
    if (files.length > 0) tab.reloadFor = [...(tab.reloadFor ?? []), ...files];
    else if (!tab.reloadFor) tab.send({ type: 'written', sheets: paths.filter(isSheet) });
  }
}
