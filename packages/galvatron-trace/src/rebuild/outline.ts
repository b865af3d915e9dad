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
 * All that the graph and its records take from a file's contents, with no positions. Two texts with one outline can
 * stand in for each other. Undefined for a file on which more depends than is listed here.
 *
 * A new rule that reads a script's text or scan must be added here, or be run again in `edits.ts`.
 */
export function outlineOf(module: Module, context: TraceContext): string | undefined {
  const { transformedPath, scan, format, use, entry, addsFiles, contextCalls = [] } = module;
  if (entry || addsFiles) return undefined;
  // A transform may have renamed the file, and what it resolves decides which config governs other files.
  const common = [format, transformedPath, contextCalls.map(({ asked }) => asked)];
  if (use === 'module' && (format === 'asset' || format === 'json')) return JSON.stringify(common);
  return scan && isOrdinary(module, scan, context)
    ? JSON.stringify([common, scriptOutline(module, scan, context)])
    : undefined;
}

function scriptOutline(module: Module, scan: Scan, context: TraceContext): object {
  const { path, nodeModule } = module;
  const dead = deadRequests(path, scan, context);
  const hasUnresolved = module.links.some(({ target }) => !target);

  return {
    kind: [scan.format, scan.language, nodeModule, isTranspiled(module)],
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
  };
}

function isOrdinary(module: Module, scan: Scan, { settings }: TraceContext): boolean {
  const { format, shim, requireJs, narrowedTo, original } = module;
  const isModern = (format === 'esm' || format === 'cjs') && !shim && !requireJs && !mayConfigure(scan);
  const isBarrel = narrowedTo !== undefined || (settings.prune && barrelLines(scan) !== undefined);
  const namesMap = original?.text.includes('sourceMappingURL=');
  const hasPlainRequests = scan.computed.length === 0 && scan.amdNames.length === 0;
  return isModern && hasPlainRequests && !isBarrel && !namesMap;
}
