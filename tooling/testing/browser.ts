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

let browser;
afterAll(async () => (await browser)?.close());

/** Serves a folder on loopback and opens a page of it in Chromium. `errors` gathers what the page throws. */
export async function openPage(context, root, path = 'index.html') {
  const executablePath = needProgram(context, 'chromium', 'chromium-browser', 'google-chrome');
  browser ??= chromium.launch({ executablePath });

  const server = createServer((request, response) => {
    const file = join(root, decodeURIComponent(request.url.split('?')[0]));
    readFile(file).then(
      (body) =>
        response
          .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' })
          .end(body),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const page = await (await browser).newPage();
  onTestFinished(async () => {
    await page.close();
    server.close();
  });

  const [errors, requests] = [[], []];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('request', (request) => requests.push(request.url()));
  await page.addInitScript('window.log = []; window.out = (...values) => void log.push(...values)');
  await page.goto(`http://127.0.0.1:${server.address().port}/${path}`);
  return { page, errors, requests, log: () => page.evaluate('log') };
}
