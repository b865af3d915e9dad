/* Any web page can reach a port on localhost, and what this server sends is source code. */
import type { IncomingMessage } from 'node:http';
import type { Settings } from '../options.js';

const LOCAL_NAME = /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|\[::1\])$/;

/** An address as a URL has it. */
export function inUrl(host: string): string {
  const address = host.replace(/^::ffff:(?=\d+\.)/, '').toLowerCase();
  return address.includes(':') ? `[${address}]` : address;
}

/** A foreign site can point its own name at this machine. Its requests then carry that name. */
export function hasExpectedHost({ headers, socket }: IncomingMessage, { host, origins }: Settings): boolean {
  const name = urlFrom(`http://${headers.host ?? ''}`)?.hostname;
  if (name === undefined) return false;
  const expected = [
    inUrl(host),
    inUrl(socket.localAddress ?? host),
    ...origins.map((origin) => new URL(origin).hostname),
  ];
  return LOCAL_NAME.test(name) || expected.includes(name);
}

/** `page` is an origin or a whole URL. The request's host must have been checked. */
export function isTrustedPage(
  page: string | undefined,
  { headers }: IncomingMessage,
  { origins }: Settings,
): boolean {
  const url = urlFrom(page ?? '');
  if (!url || !/^https?:$/.test(url.protocol)) return false;
  return LOCAL_NAME.test(url.hostname) || origins.includes(url.origin) || url.host === headers.host;
}

/** A foreign page that loads a bundle with a script tag could read the code of its modules. A link to the site is fine. */
export function isFromForeignPage(request: IncomingMessage, settings: Settings): boolean {
  const { origin, referer, 'sec-fetch-site': site, 'sec-fetch-mode': mode } = request.headers;
  if (origin !== undefined) return !isTrustedPage(origin, request, settings);
  return site === 'cross-site' && mode !== 'navigate' && !isTrustedPage(referer, request, settings);
}

export function hasToken({ url = '' }: IncomingMessage, token: string): boolean {
  const { timingSafeEqual } = process.getBuiltinModule('node:crypto');
  const given = Buffer.from(new URLSearchParams(url.split('?')[1]).get('token') ?? '');
  return given.length === token.length && timingSafeEqual(given, Buffer.from(token));
}

function urlFrom(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined;
}
