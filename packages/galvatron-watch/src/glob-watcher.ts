import type { Stats } from 'node:fs';
import { resolve } from 'node:path';
import type { FSWatcher } from 'chokidar';
import { Globs } from './globs.js';
import type { ReportFailure } from './report.js';
import type { Change } from './types.js';

interface Settings {
  cwd: string;
  delay: number;
  onChange(change: Change): void;
  onError: ReportFailure;
}

export interface GlobWatcher {
  /** Settles once no later change can be missed. */
  ready: Promise<void>;
  close(): Promise<void>;
}

const TYPES: Record<string, Change['type'] | undefined> = { add: 'add', change: 'change', unlink: 'delete' };

export function watchGlobs(patterns: string[], settings: Settings): GlobWatcher {
  if (patterns.length === 0) return { ready: Promise.resolve(), close: () => Promise.resolve() };

  const opened = open(new Globs(patterns, settings.cwd), settings);
  return {
    ready: opened
      .then((watcher) => new Promise<void>((ready) => watcher.once('ready', () => ready())))
      .catch(settings.onError),
    close: () => opened.then((watcher) => watcher.close()),
  };
}

async function open(globs: Globs, { delay, onChange, onError }: Settings): Promise<FSWatcher> {
  const { watch } = await import('chokidar');
  // chokidar asks about each path twice, and only the second time knows what it is.
  const ignored = (found: string, stats?: Stats): boolean => {
    if (!stats) return false;
    const path = resolve(found);
    const wantedAsFile = !stats.isDirectory() && globs.matches(path);
    return !wantedAsFile && (stats.isFile() || !globs.mayMatchIn(path));
  };

  return watch(globs.roots, { ignored, ignoreInitial: true, atomic: Math.max(delay, 1) })
    .on('error', onError)
    .on('all', (event, found) => {
      const type = TYPES[event];
      const path = resolve(found);
      if (type && globs.matches(path)) onChange({ type, path });
    });
}
