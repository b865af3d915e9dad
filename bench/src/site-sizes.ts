import { deepEqual } from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Browser } from 'playwright-core';
import { ComponentsApp } from './components-app.js';
import { ExampleApp } from './example-app.js';
import { findChromium } from './find-chromium.js';
import { COMMAND, contender } from './places.js';
import { runNode, type Scale } from './race.js';
import { printTable, whole } from './table.js';

interface Site {
  title: string;
  root: string;
  framework: 'react' | 'preact';
  /** The first is the one that is measured. */
  pages: string[];
  /** What the first page shows once it has all that it needs. */
  readyText: string;
}

/** Servers send these as they are, since gzip cannot shrink them. */
const COMPRESSED = new Set(['.woff2', '.png']);

/** All that Chromium fetches to show the first page of a site, with each tool's defaults for production. */
export async function siteSizes({ isSmoke }: Scale): Promise<void> {
  const executablePath = findChromium();
  if (!executablePath)
    return console.log('\nThe sizes of sites were left out, because Chromium is not on PATH.');
  const rows: string[][] = [];
  const browser = await chromium.launch({ executablePath });
  try {
    for (const site of [exampleSite(), ...(isSmoke ? [10] : [10, 100]).map(reactSite)]) {
      const { title, root, framework, pages } = site;
      runNode([COMMAND, ...pages, '-o', 'ours', '--production', '--hash', '--format', 'esm'], root);
      runNode([contender('vite-site.js'), 'theirs', framework, ...pages], root);
      const ours = await firstPageBytes(browser, site, 'ours');
      const theirs = await firstPageBytes(browser, site, 'theirs');
      rows.push([title, `${whole(ours)} B`, `${whole(theirs)} B`, (ours / theirs).toFixed(2)]);
    }
  } finally {
    await browser.close();
  }
  printTable('The first page of a site, gzipped', ['Site', 'galvatron', 'Vite', 'Ratio'], rows);
}

/** Two pages that share React. The first has the components, and a part that it loads only after a click. */
function reactSite(count: number): Site {
  const app = new ComponentsApp(`react-site-${count}`, count);
  const page = (script: string): string =>
    `<!doctype html>\n<html>\n  <head>\n    <meta charset="utf-8">\n  </head>\n  <body>\n    <script type="module" src="./${script}"></script>\n  </body>\n</html>\n`;
  app.add('src/index.html', page('home.ts'));
  app.add('src/home.ts', "import './main';\n\naddEventListener('click', () => void import('./scene'));\n");
  app.add(
    'src/scene.ts',
    "import { Scene } from 'three';\nimport './scene.css';\n\nconsole.log(new Scene());\n",
  );
  app.add('src/scene.css', 'canvas {\n  width: 100%;\n}\n');
  app.add('src/about.html', page('about.tsx'));
  app.add(
    'src/about.tsx',
    "import { createRoot } from 'react-dom/client';\n\ncreateRoot(document.body).render(<h1>About</h1>);\n",
  );
  const pages = ['src/index.html', 'src/about.html'];
  return {
    title: `React, with ${count} components`,
    root: app.root,
    framework: 'react',
    pages,
    readyText: 'Panel 0',
  };
}

function exampleSite(): Site {
  const { root } = new ExampleApp('example-site');
  const pages = ['src/index.html', 'src/games/five-dice.html'];
  return { title: 'The example application', root, framework: 'preact', pages, readyText: 'Ways to roll' };
}

async function firstPageBytes(browser: Browser, { root, readyText }: Site, folder: string): Promise<number> {
  const context = await browser.newContext();
  const fetched = new Set<string>();
  const problems: string[] = [];
  // The files come from disk, so nothing listens at this address.
  await context.route('**/*', (route) => {
    const path = join(root, folder, decodeURIComponent(new URL(route.request().url()).pathname));
    if (existsSync(path)) fetched.add(path);
    else problems.push(`${path} is missing.`);
    return existsSync(path) ? route.fulfill({ path }) : route.abort();
  });
  const page = await context.newPage();
  page.on('pageerror', ({ message }) => problems.push(message));
  await page.goto('http://localhost/index.html');
  await page.getByText(readyText).first().waitFor();
  await page.evaluate('document.fonts.ready.then(() => {})');
  await page.waitForLoadState('networkidle');
  await context.close();
  deepEqual(problems, []);
  const sizeOf = (path: string): number =>
    (COMPRESSED.has(extname(path)) ? readFileSync(path) : gzipSync(readFileSync(path))).length;
  return [...fetched].reduce((sum, path) => sum + sizeOf(path), 0);
}
