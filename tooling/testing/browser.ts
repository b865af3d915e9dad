import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, onTestFinished } from 'vitest';
import { needProgram } from './programs.js';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** The first is Chromium with no user interface, which starts in a third of the time. */
const BROWSERS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

let sharedWindow;
afterAll(async () => (await sharedWindow)?.browser().close());

/**
 * A new window costs Chromium several times what a tab does, so a file's pages share one, which a blank tab keeps open.
 * Each server has its own port, so the pages still share no storage.
 */
async function openWindow(executablePath) {
  const browser = await chromium.launch({ executablePath });
  const opened = await browser.newContext();
  await opened.newPage();
  return opened;
}

/** Serves a folder on loopback, and gives its URL. `headers` go with every file, and `prefix` is the path that it is under. */
export async function serveFolder(root, { prefix = '/', headers = {} } = {}) {
  const server = createServer((request, response) => {
    const file = join(root, decodeURIComponent(request.url.split('?')[0]).replace(prefix, '/'));
    readFile(file).then(
      (body) =>
        response
          .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream', ...headers })
          .end(body),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}${prefix}`;
}

/** Serves a folder on loopback and opens a page of it in Chromium. `errors` gathers what the page throws. */
export async function openPage(context, root, path = 'index.html') {
  return openUrl(context, (await serveFolder(root)) + path);
}

/** `prepare` gets the page before it goes to the URL. */
export async function openUrl(context, url, prepare) {
  const executablePath = needProgram(context, ...BROWSERS);
  sharedWindow ??= openWindow(executablePath);
  const page = await (await sharedWindow).newPage();
  onTestFinished(() => page.close());

  const [errors, requests] = [[], []];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('request', (request) => requests.push(request.url()));
  await page.addInitScript('window.log = []; window.out = (...values) => void log.push(...values)');
  await prepare?.(page);
  await page.goto(url);
  return { page, errors, requests, log: () => page.evaluate('log') };
}
