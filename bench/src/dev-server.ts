import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Browser, Page } from 'playwright-core';
import type { ComponentsApp } from './components-app.js';
import { ENVIRONMENT } from './race.js';

/** Gives the time at which the test is first true. Polling would round that up to the next poll. */
const whenTrue = (test: string): string => `new Promise((resolve) => {
  const look = () => (${test}) && (observer.disconnect(), resolve(Date.now()));
  const observer = new MutationObserver(look);
  observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
  look();
})`;

/** A process that serves an application with hot updates, and a tab that shows it. Each method gives milliseconds. */
export class DevServer {
  readonly #args: string[];
  #child: ChildProcess | undefined;
  #page: Page | undefined;

  constructor(
    readonly name: string,
    readonly app: ComponentsApp,
    args: string[],
  ) {
    this.#args = args;
  }

  /** From the start of the process to the application in the page. Neither the tool nor the browser has a cache. */
  async start(browser: Browser): Promise<number> {
    await this.stop();
    for (const made of ['.vite', 'dist/app.js'])
      rmSync(join(this.app.root, made), { recursive: true, force: true });
    const page = await browser.newPage();
    this.#page = page;
    const started = Date.now();
    const child = spawn(process.execPath, this.#args, {
      cwd: this.app.root,
      env: { ...ENVIRONMENT, NODE_ENV: 'development' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    this.#child = child;
    for await (const line of createInterface(child.stdout)) {
      const url = /^Serving .*(http:\S+)/.exec(line)?.[1];
      if (!url) continue;
      await page.goto(url, { waitUntil: 'commit' });
      return (await this.#shown(this.app.testOfPage)) - started;
    }
    throw new Error(`${this.name} ended before it served.`);
  }

  /** From a save to the change in the page. It fails if the page reloads. */
  async update(save: () => void): Promise<number> {
    const page = this.#openPage();
    await page.evaluate('window.isSamePage = true');
    const started = Date.now();
    save();
    const shown = await this.#shown(this.app.testOfPage);
    if (!(await page.evaluate('window.isSamePage'))) throw new Error(`${this.name} reloaded the page.`);
    return shown - started;
  }

  /** From a save that no module accepts to the application in the new page. */
  async reload(title: string): Promise<number> {
    const navigated = this.#openPage().waitForEvent('framenavigated');
    const started = Date.now();
    this.app.editEntry(title);
    await navigated;
    return (await this.#shown(`document.title === '${title}' && ${this.app.testOfPage}`)) - started;
  }

  async stop(): Promise<void> {
    await this.#page?.close();
    if (this.#child?.kill()) await once(this.#child, 'exit');
  }

  #shown(test: string): Promise<number> {
    return this.#openPage()
      .waitForFunction(whenTrue(test), undefined, { timeout: 60_000 })
      .then((time) => time.jsonValue() as Promise<number>);
  }

  #openPage(): Page {
    if (!this.#page) throw new Error(`${this.name} has not been started.`);
    return this.#page;
  }
}
