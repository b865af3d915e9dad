import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { relative } from 'node:path';
import { messageOf, codeOf } from '#libs/errors';
import { hotError } from '../errors.js';
import type { Settings } from '../options.js';
import type { ClientSettings } from '../protocol.js';
import type { Session } from '../session.js';
import { refuse } from './files.js';
import { inUrl } from './guards.js';
import { answer } from './requests.js';
import { Sockets } from './sockets.js';

export interface HotAddress {
  /** Such as `http://localhost:5180/`. */
  url: string;
  port: number;
}

interface ListeningServer {
  address: HotAddress;
  client: ClientSettings;
  server: Server;
  sockets: Sockets;
}

const EVERY_ADDRESS = ['0.0.0.0', '::'];

export class HotServer {
  readonly #settings: Settings;
  readonly #session: Session;
  #listening: Promise<ListeningServer> | undefined;
  #isClosed = false;

  constructor(settings: Settings, session: Session) {
    this.#settings = settings;
    this.#session = session;
  }

  async listen(): Promise<HotAddress> {
    return (await this.#start()).address;
  }

  async clientSettings(): Promise<ClientSettings> {
    return (await this.#start()).client;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    const listening = await this.#listening?.catch(() => undefined);
    if (!listening?.server.listening) return;
    const closed = once(listening.server.close(), 'close');
    listening.sockets.close();
    listening.server.closeAllConnections();
    await closed;
  }

  /** After a failure the next run tries again, since the port may be free by then. */
  async #start(): Promise<ListeningServer> {
    if (this.#isClosed && !this.#listening)
      throw hotError('LISTEN_FAILED', 'This hot has been closed. Call hot() for a new one.');
    this.#listening ??= open(this.#settings, this.#session).catch((error: unknown) => {
      this.#listening = undefined;
      throw error;
    });
    return this.#listening;
  }
}

async function open(settings: Settings, session: Session): Promise<ListeningServer> {
  const { host, serve, quiet } = settings;
  const server = process.getBuiltinModule('node:http').createServer();
  try {
    await once(server.listen(settings.port, host), 'listening');
  } catch (cause) {
    throw listenError(cause, settings);
  }

  const { port } = server.address() as AddressInfo;
  const token = process.getBuiltinModule('node:crypto').randomBytes(18).toString('base64url');
  const client = { host: EVERY_ADDRESS.includes(host) ? undefined : inUrl(host), port, token };
  const context = { settings, session, client };
  const sockets = new Sockets(context);
  server.on('upgrade', (request, socket, head) => sockets.upgrade(request, socket, head));
  server.on('request', (request, response) => {
    answer(request, response, context).catch((error: unknown) => refuse(response, 500, messageOf(error)));
  });

  const url = `http://${host === '127.0.0.1' ? 'localhost' : (client.host ?? 'localhost')}:${port}/`;
  if (serve !== undefined && !quiet) console.log(`Serving ${relative('', serve) || '.'} at ${url}`);
  return { address: { url, port }, client, server, sockets };
}

function listenError(cause: unknown, { host, port }: Settings): Error {
  if (codeOf(cause) !== 'EADDRINUSE')
    return hotError('LISTEN_FAILED', `Cannot listen on ${inUrl(host)}:${port}: ${messageOf(cause)}`, {
      cause,
    });
  const reason = `Port ${port} is in use, perhaps by another watcher. Stop that program, or choose another port.`;
  return hotError('PORT_IN_USE', reason, { cause });
}
