import { allNamed, createRequire, runAmdFile, table, type HostedFile, type Require } from '#libs/page';
import { fromHost, moduleOf, type Host } from './host.js';

interface Facts extends Pick<HostedFile, 'id' | 'path' | 'amd'> {
  isEntry?: true;
  isForNode?: true;
}

/** `isNamed` says that the specifier is one of the named AMD modules in the file that `load` runs. */
type Row = [specifier: string, id: string, load: () => unknown, isNamed?: 1];

export function requireFor(host: Host, facts: Facts, rows: Row[], module: object): Require {
  return createRequire(fileOf(host, facts, rows, module));
}

export function amdRunnerFor(
  host: Host,
  facts: Facts,
  rows: Row[],
  module: object,
): (code: () => void) => void {
  return (code) =>
    runAmdFile(fileOf(host, facts, rows, module), code, (main) => {
      Object.defineProperty(module, 'exports', { get: () => main.exports, configurable: true });
    });
}

function fileOf(
  host: Host,
  { id, path, amd, isEntry, isForNode }: Facts,
  rows: Row[],
  module: object,
): HostedFile {
  const targets = table<Row>(rows.map((row) => [row[0], row]));
  const isMain = isEntry && (!moduleOf(host) || (host.require && host.require.main === host.module));
  return {
    id,
    path,
    amd,
    main: isMain ? module : undefined,
    resolve: (specifier) => targets[specifier]?.[1],
    load(specifier) {
      const row = targets[specifier] as Row;
      const value = row[2]();
      return row[3] ? allNamed[specifier]?.get() : value;
    },
    loadFromHost: isForNode && ((specifier) => fromHost(host, specifier, undefined, id)),
  };
}
