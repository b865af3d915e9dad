import { allNamed, createRequire, runAmdFile, table, type HostedFile, type Require } from '#libs/page';
import { fromHost, moduleOf, type Host } from './host.js';

interface FileDescription extends Pick<HostedFile, 'id' | 'path' | 'amd'> {
  isEntry?: true;
  isForNode?: true;
}

/** `isNamed` says that the specifier is one of the named AMD modules in the file that `load` runs. */
type RequireTarget = [specifier: string, id: string, load: () => unknown, isNamed?: 1];

export function requireFor(
  host: Host,
  description: FileDescription,
  rows: RequireTarget[],
  module: object,
): Require {
  return createRequire(fileOf(host, description, rows, module));
}

export function amdRunnerFor(
  host: Host,
  description: FileDescription,
  rows: RequireTarget[],
  module: object,
): (code: () => void) => void {
  return (code) =>
    runAmdFile(fileOf(host, description, rows, module), code, (main) => {
      Object.defineProperty(module, 'exports', { get: () => main.exports, configurable: true });
    });
}

function fileOf(
  host: Host,
  { id, path, amd, isEntry, isForNode }: FileDescription,
  rows: RequireTarget[],
  module: object,
): HostedFile {
  const targets = table<RequireTarget>(rows.map((row) => [row[0], row]));
  const isMain = isEntry && (!moduleOf(host) || (host.require && host.require.main === host.module));
  return {
    id,
    path,
    amd,
    main: isMain ? module : undefined,
    resolve: (specifier) => targets[specifier]?.[1],
    load(specifier) {
      const row = targets[specifier] as RequireTarget;
      const value = row[2]();
      return row[3] ? allNamed[specifier]?.get() : value;
    },
    loadFromHost: isForNode && ((specifier) => fromHost(host, specifier, undefined, id)),
  };
}
