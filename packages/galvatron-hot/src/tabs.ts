import type { ServerMessage } from './protocol.js';
import { LONGEST_WAIT_FOR_READERS, type OutputLock } from './turns.js';

/** A page that is connected. */
export interface Tab {
  send(message: ServerMessage): void;
  /** The path of its URL. */
  path: string;
  /** The version of each module that it has, or has been sent. */
  versions: Map<string, string>;
  /** Set while it waits for a safe moment to reload: the changed files that it must fetch again. */
  reloadFor?: string[];
  /** Set once it has been told to reload. It may ask again before it goes, but it comes back only once. */
  isLeaving?: true;
}

export class Tabs {
  readonly all = new Set<Tab>();
  readonly #turns: OutputLock;
  /** For each tab that is reloading, what to call when it is back. */
  readonly #away: (() => void)[] = [];

  constructor(turns: OutputLock) {
    this.#turns = turns;
  }

  add(tab: Tab): void {
    this.all.add(tab);
    // A reloaded page is a new one, so there is no telling which is back.
    this.#away.shift()?.();
  }

  send(message: ServerMessage): void {
    for (const tab of this.all) tab.send(message);
  }

  /** The next build waits with its writing until these pages have loaded. */
  reloadThoseWaiting(): void {
    const waiting = [...this.all].filter(({ reloadFor }) => reloadFor);
    for (const tab of waiting) {
      tab.send({ type: 'reload', files: tab.reloadFor ?? [] });
      tab.reloadFor = undefined;
      if (!tab.isLeaving) this.#turns.addReader(this.#whenBack());
      tab.isLeaving = true;
    }
  }

  #whenBack(): Promise<void> {
    return new Promise((resolve) => {
      this.#away.push(resolve);
      // Some other page's arrival must not count for a tab that has gone for good.
      setTimeout(
        () => this.#away.includes(resolve) && this.#away.shift()?.(),
        LONGEST_WAIT_FOR_READERS,
      ).unref();
    });
  }
}
