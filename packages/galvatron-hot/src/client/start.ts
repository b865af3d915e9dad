/*
 * The client's entry point. hot puts it before each entry, and the first one on a page does the work.
 *
 *   browser, modules         the page, and what is known of its modules
 *   runtime, progress        asking things of the bundle's runtime, and how far it has come
 *   live-exports, react      new values for old importers, and new components for React
 *   context, factories       `import.meta.hot`, and how a module gets it
 *   instances, plan, update  replacing modules
 *   sheets, overlay, reload  stylesheets, errors, and the last resort
 *   connection, client       the server
 */
import { HOT_REGISTRY } from '#libs/globalized';
import type { ClientSettings } from '../protocol.js';
import { browser } from './browser.js';
import { startClient } from './client.js';
import { installRefresh, type LoadRefresh } from './react.js';

// `client-code.ts` puts these in scope.
declare const settings: ClientSettings;
declare const loadRefresh: LoadRefresh | undefined;

// The bundle may also run where there is no page, as in a test.
if (browser.document && browser.WebSocket && !browser[HOT_REGISTRY]?.base) {
  if (loadRefresh) installRefresh(loadRefresh);
  browser[HOT_REGISTRY] ??= [];
  startClient(browser[HOT_REGISTRY], settings);
}
