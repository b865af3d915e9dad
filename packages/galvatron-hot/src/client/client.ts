/* Joins the page's modules to the server. */
import type { Definition } from '#libs/globalized';
import type { ClientSettings, ServerMessage, Versions } from '../protocol.js';
import { browser, type HotRegistry, type TrackedDefinition } from './browser.js';
import { connect, send } from './connection.js';
import { invalidations } from './context.js';
import { adopt } from './instances.js';
import { modules, NeedsReload, type HotModule } from './modules.js';
import { showError } from './overlay.js';
import { hasStarted } from './progress.js';
import { forgetReloads, isInLoop, reloadPage } from './reload.js';
import { definitionsIn } from './runtime.js';
import { previewSheet, reloadSheet } from './sheets.js';
import { applyUpdate } from './update.js';

const OLD_BUNDLE =
  'This page still has an old bundle after several reloads. Check that its server serves the files that the build writes.';

let base: string | undefined;
let isReadingUpdate = false;
/** Once set, the page takes no more updates. */
let wantsReload = false;
/** The modules of bundles that have loaded since the server was last told. */
const unannounced: HotModule[] = [];

export function startClient(registry: HotRegistry, settings: ClientSettings): void {
  registry.splice(0).forEach(track);
  registry.push = track;
  registry.base = () => {
    if (base === undefined) throw new NeedsReload('it is the first module that needs the URL of its bundle');
    return base;
  };
  invalidations.onAdded = () => queueMicrotask(() => invalidations.modules.size > 0 && update([]));

  const isServedByHot = browser.location.port === String(settings.port);
  const onMessage = (message: ServerMessage): void => {
    if (message.type === 'written' && settings.isStandIn) return askToReload('the site has been built');
    if (message.type !== 'reload') return receive(message);
    wantsReload = true;
    void reloadPage(message.files, isServedByHot);
  };
  const onRestart = (): void => {
    if (isInLoop(settings.token)) console.warn(`galvatron-hot: ${OLD_BUNDLE}`);
    else void reloadPage([], isServedByHot);
  };
  const start = (): void => connect(settings, { onOpen: sayHello, onMessage, onRestart });
  // More of the page's bundles and sheets may be still to come.
  if (browser.document.readyState === 'loading') browser.addEventListener('DOMContentLoaded', start);
  else start();
}

function track([definition, ownBase]: TrackedDefinition): number {
  if (isReadingUpdate) return 0;
  base ??= ownBase;
  if (unannounced.push(adopt(definition)) === 1)
    queueMicrotask(() => send({ type: 'has', modules: versionsOf(unannounced.splice(0)) }));
  return 0;
}

function sayHello(): void {
  const age = Date.now() - browser.performance.timeOrigin;
  send({ type: 'hello', path: browser.location.pathname, age, modules: versionsOf([...modules.values()]) });
  if (wantsReload) send({ type: 'reload' });
}

function versionsOf(list: HotModule[]): Versions {
  return list.map(({ id, built }) => [id, built.hot?.version ?? '']);
}

function receive(message: Exclude<ServerMessage, { type: 'reload' }>): void {
  if (message.type === 'error') {
    showError('build', message.text);
  } else if (message.type === 'written') {
    message.sheets.forEach(reloadSheet);
    // The user may have cancelled a reload.
    if (wantsReload) send({ type: 'reload' });
    else if (!hasStarted()) askToReload('the page has not started');
  } else {
    message.sheets.forEach(previewSheet);
    if (message.modules.length > 0) update(message.modules);
  }
}

function update(scripts: (string | null)[]): void {
  if (wantsReload) return;
  const errors: unknown[] = [];
  // React reports an error in a component as if nothing had caught it.
  const onUncaught = ({ error }: { error?: unknown }): void => void errors.push(error);
  browser.addEventListener('error', onUncaught);
  try {
    applyUpdate(readUpdate(scripts), (error) => {
      errors.push(error);
      console.error(error);
    });
    showError('update', errors.length > 0 ? describe(errors[0]) : undefined);
    forgetReloads();
  } catch (error) {
    const reason = error instanceof NeedsReload ? error.message : describe(error);
    if (isInLoop(scripts.map((script) => script?.match(/sourceURL=.*/g)).join()))
      showError('update', OLD_BUNDLE);
    else askToReload(reason);
    wantsReload = true;
  } finally {
    browser.removeEventListener('error', onUncaught);
  }
}

function readUpdate(scripts: (string | null)[]): Definition[] {
  if (!hasStarted()) throw new NeedsReload('the page has not started');
  if (!scripts.every((script) => script !== null)) throw new NeedsReload('a plugin has rewritten an entry');
  isReadingUpdate = true;
  try {
    return definitionsIn(scripts);
  } finally {
    isReadingUpdate = false;
  }
}

function askToReload(reason: string): void {
  if (wantsReload) return;
  console.info(`galvatron-hot: reloading, because ${reason}.`);
  wantsReload = true;
  send({ type: 'reload' });
}

/** Only V8 puts the message in the stack trace. */
function describe(error: unknown): string {
  const stack = (error instanceof Error && error.stack) || '';
  return stack.startsWith(String(error)) ? stack : `${String(error)}\n${stack}`;
}
