import type { Transform } from 'node:stream';
import { describeFailure } from '#libs/errors';
import { hotError } from './errors.js';
import { checkStreamOptions, settle, type HotOptions, type HotStreamOptions } from './options.js';
import { HotServer, type HotAddress } from './server/server.js';
import { Session } from './session.js';
import { hotStream } from './stream.js';

export type { HotAddress, HotOptions, HotStreamOptions };

/** Each member works by itself too, as in `onError: hot.error`. */
export interface Hot {
  /** The stream for one run. It goes between globalize and concat, and sends what has changed since the last run. */
  stream(options?: HotStreamOptions): Transform;
  /** Shows a failure in the pages until a run succeeds, and prints it. */
  error(error: unknown): void;
  /** Reloads the pages, as soon as no output is being written. */
  reload(): void;
  /** Starts the server, if `stream` has not, and gives its address. */
  listen(): Promise<HotAddress>;
  /** Stops the server. */
  close(): Promise<void>;
}

/** Puts each edit into the running pages. It opens no port until it is used, so other tasks of a gulpfile can end. */
export function hot(options: HotOptions = {}): Hot {
  const settings = settle(options);
  const session = new Session();
  const server = new HotServer(settings, session);
  return Object.defineProperty(
    {
      stream(streamOptions = {}) {
        checkStreamOptions(streamOptions, settings);
        return hotStream({ server, session, warn: settings.warn }, streamOptions);
      },
      error(error) {
        const text = describeFailure(error);
        if (!settings.quiet) console.error(text);
        session.fail(process.getBuiltinModule('node:util').stripVTControlCharacters(text));
      },
      reload: () => session.reload(),
      listen: () => server.listen(),
      close: () => server.close(),
    } satisfies Hot,
    // `.pipe()` begins by listening to its destination.
    'on',
    { value: refusePiping },
  );
}

function refusePiping(): never {
  throw hotError(
    'INVALID_OPTION',
    'hot() is not a stream. Call it once, as in `const hot = galv.hot()`, and in each run pipe to `hot.stream()`.',
  );
}

export default hot;
