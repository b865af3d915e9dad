import type { Transform } from 'node:stream';
import type { TracedFile, VinylFile } from '@galvatron/core';
import type { Warn } from '#libs/errors';
import type { MaybeTraced } from '#libs/graph';
import { Stage } from '#libs/stream';
import { addClient } from './client-code.js';
import { whenWritten } from './downstream.js';
import { hotError } from './errors.js';
import { isHotModule } from './modules.js';
import type { HotStreamOptions } from './options.js';
import type { HotServer } from './server/server.js';
import type { Session } from './session.js';

interface Context {
  server: HotServer;
  session: Session;
  warn: Warn;
}

/** Holds every file until the last, so that the update leaves before any later stage begins its work. */
export function hotStream({ server, session, warn }: Context, { until }: HotStreamOptions): Transform {
  const files: VinylFile[] = [];
  const failuresBefore = session.failures;
  // The server starts while the build runs. If it cannot, `finish` says so.
  server.listen().catch(() => {});

  const stream: Transform = new Stage({
    name: 'hot',
    source: 'globalize',
    onWarning: warn,
    needsBuffer: () => true,
    take: (file) => void files.push(file),
    async finish() {
      const client = await server.clientSettings();
      const entries = files.filter(isEntry);
      warnIfNotHot(entries, warn);
      // After a failure that gulp-plumber has caught, the files that still came are only a part of the build.
      const isWhole = session.failures === failuresBefore;
      await session.run(files, isWhole, until ?? whenWritten(stream));
      entries.filter(isHotModule).forEach((entry) => addClient(entry, client, session.usesRefresh));
      return files.splice(0);
    },
  });
  // For cache: each file must really come through.
  return Object.assign(stream, { cacheable: false });
}

function isEntry(file: MaybeTraced): file is TracedFile {
  const { trace } = file;
  return trace?.entry === true && trace.format !== 'asset';
}

function warnIfNotHot(entries: TracedFile[], warn: Warn): void {
  const plain = entries.find(({ trace }) => !trace.hot);
  if (!plain) return;
  const reason =
    'This entry was not traced for hot updates, so its page will get none. Pass `hot: true` to trace.';
  warn(hotError('NOT_HOT', reason, { file: plain.path }));
}
