import type { VinylFile } from '@galvatron/core';
import Vinyl from '@galvatron/vinyl';
import { hot } from 'galvatron-hot';
import type { BuildContext } from './build-context.js';
import type { Command } from './flags/arguments.js';
import { outputFolders } from './plan.js';
import { through } from './streams.js';
import { printProblem } from './terminal/problems.js';

export interface HotUpdates {
  /** Runs a build, which gives its outputs once they are on disk. */
  run(build: (sendUpdate: BuildContext['sendUpdate']) => Promise<VinylFile[]>): Promise<void>;
  showError(error: Error): void;
}

/** Opens the port, and prints the address. */
export async function startHotUpdates(command: Command): Promise<HotUpdates> {
  const { root } = outputFolders([], command);
  const server = hot({
    serve: command.hot?.serves ? root : undefined,
    port: command.hot?.port,
    quiet: true,
    onWarning: (warning) => printProblem('warning', warning),
  });
  const { url } = await server.listen();
  console.log(command.hot?.serves ? `Serving at ${url}` : `Sending hot updates from ${url}`);

  const inRoot = ({ path, contents }: VinylFile): VinylFile => new Vinyl({ base: root, path, contents });
  return {
    async run(build) {
      // The build starts a moment later, so that its own streams can wait for its end.
      const until: Promise<VinylFile[]> = Promise.resolve()
        .then(() => build((files) => through(files, server.stream({ until }))))
        .then((outputs) => outputs.map(inRoot));
      await until;
    },
    showError: server.error,
  };
}
