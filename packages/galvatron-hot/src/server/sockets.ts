import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import type { WebSocket, WebSocketServer } from 'ws';
import { lazyRequire } from '#libs/lazy';
import { isObject } from '#libs/options';
import { hotError } from '../errors.js';
import type { ClientMessage } from '../protocol.js';
import type { Session } from '../session.js';
import type { Tab } from '../tabs.js';
import { hasExpectedHost, hasToken, isTrustedPage } from './guards.js';
import { isForEndpoint, type Context } from './requests.js';

/** Lets pages connect, and carries their messages. */
export class Sockets {
  readonly #context: Context;
  readonly #refusedOrigins = new Set<string | undefined>();
  #server: WebSocketServer | undefined;

  constructor(context: Context) {
    this.#context = context;
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    socket.on('error', () => socket.destroy());
    if (!this.#mayConnect(request))
      return void socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => socket.destroy());
    this.#server ??= new (lazyRequire('ws') as typeof import('ws')).WebSocketServer({ noServer: true });
    this.#server.handleUpgrade(request, socket, head, (opened) => connect(opened, this.#context.session));
  }

  close(): void {
    this.#server?.clients.forEach((socket) => socket.terminate());
  }

  #mayConnect(request: IncomingMessage): boolean {
    const { settings, client } = this.#context;
    const { origin } = request.headers;
    if (!isForEndpoint(request) || !hasToken(request, client.token) || !hasExpectedHost(request, settings))
      return false;
    if (isTrustedPage(origin, request, settings)) return true;
    // It has the token, so it is probably the user's own page.
    if (origin !== undefined && !this.#refusedOrigins.has(origin)) {
      const reason = `A page at ${JSON.stringify(origin)} gets no hot updates, because it is not on localhost. If it is yours, list that origin in hot's \`origins\`.`;
      settings.warn(hotError('ORIGIN_REFUSED', reason));
    }
    this.#refusedOrigins.add(origin);
    return false;
  }
}

function connect(socket: WebSocket, session: Session): void {
  const tab: Tab = {
    send: (message) => socket.send(JSON.stringify(message)),
    path: '/',
    versions: new Map(),
  };
  socket.on('error', () => socket.terminate());
  socket.on('close', () => session.leave(tab));
  socket.on('message', (data) => {
    const message = parse(String(data));
    if (isClientMessage(message)) session.receive(tab, message);
    else socket.terminate();
  });
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isClientMessage(message: unknown): message is ClientMessage {
  if (!isObject(message)) return false;
  const { type, modules, path, age } = message;
  if (type === 'reload') return true;
  if (!Array.isArray(modules) || !modules.every(Array.isArray)) return false;
  return type === 'has' || (type === 'hello' && typeof path === 'string' && typeof age === 'number');
}
