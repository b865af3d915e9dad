import { realpathSync, statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { lazyRequire } from '#libs/lazy';
import { isWithin, posixRelative } from '#libs/paths';

/** A name that starts with a dot, which `..` does too. The store of pnpm is the folder of some packages' assets. */
const HIDDEN_NAME = /(?:^|[/\\])\.(?!(?:pnpm|well-known)\/)/;
const HAS_EXTENSION = /\.[a-z]\w*$/i;

export function isNavigation({ headers }: IncomingMessage): boolean {
  return headers.accept?.includes('text/html') === true;
}

export function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(`${reason}\n`);
}

/** A file of the served folder. */
export interface ServedFile {
  /** The folder's real path. */
  root: string;
  relative: string;
}

/** Gives the file that a request asks for, or else answers it. A link is followed only as far as it stays inside. */
export function findFile(
  folder: string,
  request: IncomingMessage,
  response: ServerResponse,
): ServedFile | void {
  const [encoded = '', query] = (request.url ?? '').split('?');
  const path = decode(encoded);
  if (path === undefined) return refuse(response, 400, 'This is not a valid path.');
  if (HIDDEN_NAME.test(path)) return refuse(response, 403, 'Hidden files are not served.');

  const names = path.endsWith('/') ? [`${path}index.html`] : [path, `${path}.html`];
  let found = names.map((name) => fileAt(folder, name)).find(Boolean);
  if (!found && fileAt(folder, `${path}/index.html`)) {
    // The page's relative URLs need the slash.
    const location = `./${encoded.split('/').at(-1)}/${query ? `?${query}` : ''}`;
    return void response.writeHead(302, { location }).end();
  }
  // An application that has a router of its own serves every route from one page.
  if (!found && isNavigation(request) && !HAS_EXTENSION.test(path)) found = fileAt(folder, 'index.html');
  if (!found) return refuse(response, 404, 'There is no such file.');

  const root = realpathSync.native(folder);
  const relative = posixRelative(root, found);
  if (!isWithin(root, found) || HIDDEN_NAME.test(relative))
    return refuse(response, 403, 'This link leads to a file that is not served.');
  return { root, relative };
}

export function sendFile(
  { root, relative }: ServedFile,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  // `dest` gives an output the time of its source, so a date or a size cannot tell whether it has changed.
  const options = { root, dotfiles: 'allow', etag: false, lastModified: false, cacheControl: false } as const;
  const send = lazyRequire('send') as typeof import('send');
  send(request, encodeURIComponent(relative), options).pipe(response);
}

function decode(path: string): string | undefined {
  try {
    const decoded = decodeURIComponent(path);
    return decoded.startsWith('/') && !decoded.includes('\0') ? decoded : undefined;
  } catch {
    return undefined;
  }
}

/** The real path of a file, if there is one. */
function fileAt(folder: string, name: string): string | undefined {
  try {
    const path = realpathSync.native(join(folder, name));
    return statSync(path).isFile() ? path : undefined;
  } catch {
    return undefined;
  }
}
