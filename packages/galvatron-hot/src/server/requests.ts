import type { IncomingMessage, ServerResponse } from 'node:http';
import { clientCode } from '../client-code.js';
import type { Settings } from '../options.js';
import { BUNDLE_IS_OLD, ENDPOINT, TOKEN_IS_RIGHT, type ClientSettings } from '../protocol.js';
import type { Session } from '../session.js';
import { isNavigation, refuse, serveFile } from './files.js';
import { hasExpectedHost, hasToken, isFromForeignPage } from './guards.js';

export interface Context {
  settings: Settings;
  session: Session;
  client: ClientSettings;
}

export function isForEndpoint({ url = '' }: IncomingMessage): boolean {
  return url.split('?')[0] === ENDPOINT;
}

export async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  context: Context,
): Promise<void> {
  const { settings, session } = context;
  const { method, headers } = request;
  response.setHeader('cache-control', 'no-store');
  if (!hasExpectedHost(request, settings))
    return refuse(
      response,
      403,
      "This host name is not expected. To allow it, list its origin in hot's `origins`.",
    );
  if (isFromForeignPage(request, settings))
    return refuse(
      response,
      403,
      "This page is not trusted. To allow it, list its origin in hot's `origins`.",
    );
  if (method !== 'GET' && method !== 'HEAD') return refuse(response, 405, 'Only files are served here.');
  if (headers.origin) response.setHeader('access-control-allow-origin', headers.origin);
  if (isForEndpoint(request)) return void response.writeHead(statusOfToken(request, context)).end();
  if (settings.serve === undefined)
    return refuse(
      response,
      404,
      'This server only sends hot updates. To serve a folder too, give hot `serve`.',
    );

  const closed = new Promise((resolve) => response.once('close', resolve));
  await session.whenStarted();
  await session.turns.whenReadable();
  if (session.writtenAt === undefined && session.failure !== undefined && isNavigation(request))
    return serveFailure(response, context);
  session.turns.addReader(closed);
  serveFile(settings.serve, request, response);
}

/** A watcher that was started again has another token, and its pages get that by reloading. */
function statusOfToken(request: IncomingMessage, { client, session }: Context): number {
  if (hasToken(request, client.token)) return TOKEN_IS_RIGHT;
  return session.writtenAt !== undefined && session.isWritten ? BUNDLE_IS_OLD : 503;
}

/** With no build yet, there is no bundle to show the error. This page's client does, and reloads when it is mended. */
function serveFailure(response: ServerResponse, { client }: Context): void {
  response.writeHead(500, { 'content-type': 'text/html; charset=utf-8' });
  response.end(
    `<!doctype html><title>The build failed</title><body><script>${clientCode(client, false)}</script>`,
  );
}
