import { readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { clientCode } from '../client-code.js';
import type { Settings } from '../options.js';
import { BUNDLE_IS_OLD, ENDPOINT, TOKEN_IS_RIGHT, type ClientSettings } from '../protocol.js';
import type { Session } from '../session.js';
import { findFile, isNavigation, refuse, sendFile } from './files.js';
import { hasExpectedHost, hasToken, isFromForeignPage } from './guards.js';

export interface Context {
  settings: Settings;
  session: Session;
  client: ClientSettings;
}

const STAND_IN = '<!doctype html><title>The build failed</title><body>';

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
  // With no build yet, there is no bundle to show the error.
  if (session.writtenAt === undefined && session.failure !== undefined && isNavigation(request))
    return serveWithClient(response, 500, STAND_IN, { ...context.client, isStandIn: true });
  const file = findFile(settings.serve, request, response);
  if (!file) return;
  if (isNavigation(request) && session.needsClient(file.relative))
    return serveWithClient(response, 200, readFileSync(join(file.root, file.relative)), context.client);
  session.turns.addReader(closed);
  sendFile(file, request, response);
}

/** A watcher that was started again has another token, and its pages get that by reloading. */
function statusOfToken(request: IncomingMessage, { client, session }: Context): number {
  if (hasToken(request, client.token)) return TOKEN_IS_RIGHT;
  return session.writtenAt !== undefined && session.isWritten ? BUNDLE_IS_OLD : 503;
}

function serveWithClient(
  response: ServerResponse,
  status: number,
  page: Buffer | string,
  client: ClientSettings,
): void {
  response.writeHead(status, { 'content-type': 'text/html; charset=utf-8' }).write(page);
  response.end(`<script>${clientCode(client, false)}</script>`);
}
