/*
 * In a large project, a second thread checks the syntax of most scripts before anyone asks. Nobody waits for it:
 * a script that it has not cleared is checked as usual.
 */
import type { Worker } from 'node:worker_threads';
import type { Scan } from '../scan.js';
import { importedNames, rulesFor } from './rules.js';
import { trialText, UNCACHED } from './trial.js';

const SOUND = 1;
/** Below this much text, starting a thread costs more than it saves. */
const WORTH_A_THREAD = 300_000;
const BATCH = 64;
const CHECKER = `require('node:worker_threads').parentPort.on('message', (batch) =>
  batch === null ? process.exit() : batch.texts.forEach((text, index) => {
    try {
      require('node:vm').compileFunction(text, [], ${JSON.stringify(UNCACHED)});
      Atomics.store(batch.verdicts, index, ${SOUND});
    } catch {}
  }));`;

const started = new WeakMap<Scan, { isModule: boolean; verdicts: Uint8Array; index: number }>();

/** Whether the thread has already found no syntax error in a script. */
export function isCleared(scan: Scan, isModule: boolean): boolean {
  const check = started.get(scan);
  return check?.isModule === isModule && Atomics.load(check.verdicts, check.index) === SOUND;
}

/** Checks the scripts of one trace ahead of time. */
export class EarlyChecks {
  #thread: Worker | undefined;
  #characters = 0;
  readonly #waiting: [Scan, boolean][] = [];

  add(scan: Scan, isModule: boolean): void {
    if (started.has(scan) || scan.language !== 'js' || scan.jsx !== undefined) return;
    this.#characters += scan.source.length;
    this.#waiting.push([scan, isModule]);
    if (this.#waiting.length >= BATCH) this.#send();
  }

  /** The thread ends when it has done its work. */
  finish(): void {
    this.#send();
    this.#thread?.postMessage(null);
  }

  #send(): void {
    if (this.#characters < WORTH_A_THREAD) return;
    const verdicts = new Uint8Array(new SharedArrayBuffer(this.#waiting.length));
    const texts = this.#waiting.splice(0).map(([scan, isModule], index) => {
      started.set(scan, { isModule, verdicts, index });
      return trialText(scan, rulesFor(isModule, importedNames(scan)));
    });
    this.#thread ??= startThread();
    this.#thread?.postMessage({ texts, verdicts });
  }
}

function startThread(): Worker | undefined {
  try {
    const { Worker } = process.getBuiltinModule('node:worker_threads');
    const thread = new Worker(CHECKER, { eval: true, execArgv: [], env: {} });
    thread.on('error', () => {}).unref();
    return thread;
  } catch {
    // Node's permission model may forbid threads. The checks then run when they are asked for.
    return undefined;
  }
}
