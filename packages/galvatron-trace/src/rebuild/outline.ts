import { findUrls, importType, type Scan } from '@galvatron/core/scan';
import { deadRequests } from '../discover/dead-branches.js';
import type { Module } from '../module.js';
import { mayConfigure } from '../old-scripts/read-config.js';
import { usesValue } from '../old-scripts/value-use.js';
import { isTranspiled } from '../one-copy.js';
import { barrelLines } from '../prune/barrel.js';
import type { TraceContext } from '../context.js';
import { isInsideTry } from '../discover/unresolved.js';

/**
 * All that the graph and its records take from a script's text, with no positions. Two texts with one outline can
 * stand in for each other. Undefined for a script on which more depends than is listed here.
 *
 * A new rule that reads a script's text or scan must be added here, or be run again in `retrace.ts`.
 */
export function outlineOf(module: Module, context: TraceContext): string | undefined {
  const { path, scan, format, nodeModule } = module;
  if (!scan || !isOrdinary(module, scan, context)) return undefined;
  const dead = deadRequests(path, scan, context);
  const hasUnresolved = module.links.some(({ target }) => !target);

  return JSON.stringify({
    kind: [format, scan.format, scan.language, nodeModule, isTranspiled(module)],
    requests: scan.requests.map((request) => ({
      asks: [request.specifier, request.kind, request.optional, importType(scan.source, request)],
      isDead: dead?.has(request.start) === true,
      mayFail: hasUnresolved && isInsideTry(module, request, context.scanner),
      usesValue: usesValue(module, { value: request.specifier, kind: request.kind }, context.scanner),
    })),
    urls: findUrls(scan).map(({ specifier, kind }) => [specifier, kind]),
    imports: scan.module?.imports.map(({ specifier, star, bindings, reexports }) => ({
      specifier,
      star,
      takes: bindings.map(({ imported }) => imported),
      passesOn: reexports.map(({ imported, name }) => [imported, name]),
    })),
    exports: scan.module?.exports.map(({ name }) => name),
    awaits: scan.module?.async,
  });
}

function isOrdinary(module: Module, scan: Scan, { settings }: TraceContext): boolean {
  const { format, entry, shim, requireJs, narrowedTo, original = '' } = module;
  const isModern = (format === 'esm' || format === 'cjs') && !shim && !requireJs && !mayConfigure(scan);
  const isBarrel = narrowedTo !== undefined || (settings.prune && barrelLines(scan) !== undefined);
  const namesMap = original.includes('sourceMappingURL=');
  const hasPlainRequests = !settings.matchers && scan.computed.length === 0 && scan.amdNames.length === 0;
  return !entry && isModern && hasPlainRequests && !isBarrel && !namesMap;
}
