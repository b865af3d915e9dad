import { realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { compile } from 'galvatron-compile';
import { concat } from 'galvatron-concat';
import { globalize } from 'galvatron-globalize';
import { styles } from 'galvatron-styles';
import { trace } from 'galvatron-trace';
import gulp from 'gulp';
import { expect, onTestFinished } from 'vitest';
import { openUrl } from '#testing/browser';
import { project, writeFiles } from '#testing/project';
import { hot } from '../index.js';

export const PAGE =
  '<!doctype html><link rel="stylesheet" href="app.css"><body><div id="root"></div><script src="app.js"></script>';

/** The files that put some of this package's own development dependencies into a project. */
export function installed(...names) {
  const folderOf = (name) =>
    realpathSync(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)));
  return Object.fromEntries(names.map((name) => [`node_modules/${name}`, { linkTo: folderOf(name) }]));
}

export const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 10 });

/**
 * A project with a hot pipeline, as a gulpfile has it. `steps` gives the stages around `hot.stream()`: `first` before
 * trace, `before` styles, `sheets` in place of styles, `join` in place of concat, and `after` that.
 */
export function createSite(files, { entries = 'main.js', options, tracing, ...steps } = {}) {
  const root = project({ 'dist/index.html': PAGE, 'dist/app.css': '', ...files });
  const warnings = [];
  const start = (more) => {
    const started = hot({
      serve: join(root, 'dist'),
      port: 0,
      quiet: true,
      onWarning: (warning) => warnings.push(warning),
      ...options,
      ...more,
    });
    onTestFinished(started.close);
    return started;
  };
  const site = {
    root,
    warnings,
    hot: start(),
    build: () =>
      pipeline(
        gulp.src(entries, { cwd: root, sourcemaps: true }),
        ...(steps.first?.() ?? []),
        trace({
          hot: true,
          transform: compile({ refresh: true }),
          env: { NODE_ENV: 'development' },
          ...tracing,
        }),
        ...(steps.before?.() ?? []),
        steps.sheets?.() ?? styles('app.css'),
        globalize(),
        site.hot.stream(),
        steps.join?.() ?? concat('app.js'),
        ...(steps.after?.() ?? []),
        gulp.dest(join(root, 'dist')),
      ),
    /** Writes files, deletes those that are null, and builds as a watcher would. */
    async edit(changes) {
      for (const [name, contents] of Object.entries(changes)) {
        if (contents === null) rmSync(join(root, name));
        else writeFiles(root, { [name]: contents });
      }
      await site.build().catch(site.hot.error);
    },
    async restart() {
      const { port } = await site.hot.listen();
      await site.hot.close();
      site.hot = start({ port });
    },
  };
  return site;
}

/** Opens a tab, and waits until its client has connected. `loads` counts how often it has loaded a page. */
export async function openTab(context, url, { connects = true } = {}) {
  let loads = 0;
  let greetings = 0;
  const opened = await openUrl(context, url, (page) => {
    page.on('domcontentloaded', () => loads++);
    page.on('websocket', (socket) => {
      let isGreeted = false;
      socket.on('framereceived', () => {
        if (!isGreeted) greetings++;
        isGreeted = true;
      });
    });
  });
  if (connects) await eventually(() => greetings).toBeGreaterThan(0);
  const { page } = opened;
  // A page that is reloading cannot be asked.
  const read = (code) => page.evaluate(code).catch(() => undefined);
  return {
    ...opened,
    read,
    loads: () => loads,
    shows: (code) => eventually(() => read(code)),
    logs: (expected) => eventually(() => read('log')).toEqual(expected),
    overlay: () =>
      read('document.querySelector("galvatron-error")?.shadowRoot.querySelector("pre").textContent ?? null'),
  };
}

/** Builds a site and opens it. */
export async function openSite(context, files, { path = '', ...settings } = {}) {
  const site = createSite(files, settings);
  await site.build();
  const { url } = await site.hot.listen();
  return { site, url, edit: site.edit, ...(await openTab(context, url + path)) };
}
