import { GalvatronError, type Import, type Shim } from '#contracts';
import type { Request, Scan } from './scan.js';
import type { Scanner } from './scanner.js';

interface ShimContext {
  path: string;
  scanner: Scanner;
  plugin: string;
  /** What a plugin may have added a `require` for. */
  included?: Import[];
}

/** A script as its shim would have it: in the shim's format, and asking also for what the shim names. */
export function shimmedScan(
  scan: Scan,
  shim: Shim,
  { path, scanner, plugin, included = [] }: ShimContext,
): Scan {
  const { format = scan.format, needs = [], starts = [] } = shim;
  if (scan.module) {
    const reason =
      'This file has a `shim`, but it is an ES module. Remove the shim, and import what the file needs before it.';
    throw new GalvatronError(reason, { plugin, code: 'INVALID_SHIM', file: path });
  }
  const { source, language } = scan;
  // Only an AMD file asks for what its `define` lists.
  const changesLists = (format === 'amd') !== (scan.format === 'amd');
  const own = changesLists ? scanner.scanByParsing({ path, source, language }, format) : scan;
  // A script tag gives no `require`, so a call of it is on a branch that is not taken.
  const isAsked = ({ kind, specifier }: Pick<Request, 'kind'> & { specifier?: string }): boolean =>
    shim.format !== 'script' || kind === 'dynamic' || included.some(({ value }) => value === specifier);
  const requests: Request[] = [
    ...needs.map(({ specifier, kind }) => ({ specifier, kind, start: 0 })),
    ...own.requests.filter(isAsked),
    ...starts.map((specifier) => ({ specifier, kind: 'amd' as const, start: 0 })),
  ];
  return { ...own, format, requests, computed: own.computed.filter(isAsked) };
}
