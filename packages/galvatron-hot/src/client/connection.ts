import {
  BUNDLE_IS_OLD,
  ENDPOINT,
  TOKEN_IS_RIGHT,
  type ClientMessage,
  type ClientSettings,
  type ServerMessage,
} from '../protocol.js';
import { browser, type Socket } from './browser.js';

interface Listener {
  onOpen(): void;
  onMessage(message: ServerMessage): void;
  /** Another watcher has the port now, and has written its bundles. */
  onRestart(): void;
}

const OPEN = 1;
const FIRST_DELAY = 100;
const LONGEST_DELAY = 2000;

let socket: Socket | undefined;

/** Connects, and does so again whenever the server comes back. */
export function connect(settings: ClientSettings, listener: Listener): void {
  const { host = browser.location.hostname, port, token } = settings;
  const address = `${host}:${port}${ENDPOINT}?token=${token}`;
  let delay = FIRST_DELAY;

  function open(): void {
    socket = new browser.WebSocket(`ws://${address}`);
    socket.onopen = () => {
      delay = FIRST_DELAY;
      listener.onOpen();
    };
    socket.onmessage = ({ data }) => listener.onMessage(JSON.parse(data) as ServerMessage);
    socket.onclose = askLater;
  }

  function askLater(): void {
    setTimeout(() => void ask(), delay);
    delay = Math.min(delay * 1.5, LONGEST_DELAY);
  }

  // A socket that fails does not say why.
  async function ask(): Promise<void> {
    const response = await browser.fetch(`http://${address}`).catch(() => undefined);
    if (response?.status === TOKEN_IS_RIGHT) open();
    else if (response?.status === BUNDLE_IS_OLD) listener.onRestart();
    else askLater();
  }

  try {
    open();
  } catch (error) {
    // A page with HTTPS may not be allowed this socket. It must still run.
    console.warn('galvatron-hot: cannot connect.', error);
  }
}

/** A message that cannot be sent is dropped, since a new connection starts by saying everything. */
export function send(message: ClientMessage): void {
  if (socket?.readyState === OPEN) socket.send(JSON.stringify(message));
}
