/* What the server and the client in a page say to each other. */

/** The path of the socket. A plain request for it asks whether the server is back. */
export const ENDPOINT = '/__galvatron_hot';

/** The answers to that request. Any other means that the client should ask again later. */
export const TOKEN_IS_RIGHT = 204;
export const BUNDLE_IS_OLD = 205;

/** What the bundle tells its client. */
export interface ClientSettings {
  /** As in a URL. With none, the server is on the page's own host. */
  host?: string;
  port: number;
  token: string;
  /** Set on the page that stands in for a site that has never been built. */
  isStandIn?: true;
}

export type Versions = [id: string, version: string][];

export type ClientMessage =
  /** `age` is how many milliseconds ago the page began to load. */
  | { type: 'hello'; path: string; age: number; modules: Versions }
  /** Another bundle has loaded. */
  | { type: 'has'; modules: Versions }
  /** Asks to be told when a reload is safe. */
  | { type: 'reload' };

export interface SheetText {
  path: string;
  text: string;
  /** Other sheets, whose URLs end in `path` too. */
  namesakes: string[];
}

export type ServerMessage =
  /** Comes before the outputs are written. A module that cannot be sent by itself has no code. */
  | { type: 'update'; modules: (string | null)[]; sheets: SheetText[] }
  /** The outputs are on disk. These sheets have changed. */
  | { type: 'written'; sheets: string[] }
  /** These files have changed, so the browser must not take them from its cache. */
  | { type: 'reload'; files: string[] }
  /** With no text, the build works again. */
  | { type: 'error'; text?: string };

/** Whether a URL's path can be that of an output. The server that serves it may put any folders before it. */
export function isUrlOf(pathname: string, output: string): boolean {
  try {
    return decodeURIComponent(pathname).endsWith(`/${output}`);
  } catch {
    return false;
  }
}
