import type { Import, SourceMap, TracedFile } from '@galvatron/core';
import { BUNDLE_URL_CODE, encodePath, isScript } from '@galvatron/core/bundle';
import { definitionOfEntry, HOT_REGISTRY, VERSION_OPENING } from '#libs/globalized';
import type { MaybeTraced } from '#libs/graph';
import { isSameBytes } from '#libs/memory';
import { type Buffered, isBuffered } from '#libs/text';
import { hotError } from './errors.js';
import type { PipelineRun } from './run.js';

interface BuiltModule {
  version: string;
  code: Buffer;
  sourceMap: SourceMap | undefined;
  isEntry: boolean;
  imports: Import[];
  /** The last run that had it. */
  run: PipelineRun;
}

/** The start of the call that globalize ends a definition with, if its URLs follow the bundle. */
const BASE_URL_OPENING = '})(new URL(';
const REFRESH_CALL = '.hot.refresh';

export function isHotModule(file: MaybeTraced): file is Buffered<TracedFile> {
  return file.trace?.hot === true && isScript(file) && isBuffered(file);
}

/** The newest code of each module. */
export class Modules {
  readonly #byId = new Map<string, BuiltModule>();
  usesRefresh = false;

  /** Returns whether the module is new or has changed. For one that has not, this only compares its bytes. */
  take(file: Buffered<TracedFile>, run: PipelineRun): boolean {
    const { trace, imports, sourceMap } = file;
    const code = file.contents;
    const known = this.#byId.get(trace.id);
    if (known && isSameBytes(known.code, code)) {
      known.run = run;
      return false;
    }
    const version = versionOf(file);
    const all = trace.included ? imports.concat(trace.included) : imports;
    this.#byId.set(trace.id, { version, code, sourceMap, isEntry: trace.entry, imports: all, run });
    this.usesRefresh ||= code.includes(REFRESH_CALL);
    return version !== known?.version;
  }

  forgetReplacedBy(run: PipelineRun): void {
    this.#byId.forEach((module, id) => run.replaces(module.run) && this.#byId.delete(id));
  }

  /**
   * The code for a page that has these versions: those of `ids` that it has in another version, and what they import
   * that it lacks. The page is then taken to have them.
   */
  updateFor(versions: Map<string, string>, ids: Iterable<string>): (string | null)[] {
    const codes: (string | null)[] = [];
    // A set that grows while it is walked.
    const wanted = new Set([...ids].filter((id) => versions.has(id)));
    for (const id of wanted) {
      const module = this.#byId.get(id);
      if (!module || versions.get(id) === module.version) continue;
      versions.set(id, module.version);
      codes.push(updateCode(id, module));
      for (const found of module.imports) if (found.id !== undefined) wanted.add(found.id);
    }
    return codes;
  }
}

function versionOf({ contents: code, path }: Buffered): string {
  const opening = code.indexOf(VERSION_OPENING);
  if (opening === -1) {
    const reason = 'This module is not as globalize writes it. Put hot.stream() directly after globalize().';
    throw hotError('NOT_GLOBALIZED', reason, { file: path });
  }
  const start = opening + VERSION_OPENING.length;
  return code.toString('latin1', start, code.indexOf('"', start));
}

/** A script that defines the module, and does no more. */
function updateCode(id: string, { code, isEntry, version, sourceMap }: BuiltModule): string | null {
  const definition = (isEntry ? definitionOfEntry(code) : code)?.toString();
  if (definition === undefined) return null;
  const map = sourceMap?.mappings
    ? `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify({ ...sourceMap, sourceRoot: 'hot:///' })).toString('base64')}`
    : '';
  return `${withBaseOfPage(definition)}//# sourceURL=hot:///${encodePath(id)}?${version}${map}`;
}

/** An update has no bundle for its URLs to follow, so it asks the client where the base is. */
function withBaseOfPage(definition: string): string {
  const followsBundle = [BUNDLE_URL_CODE, 'import.meta.url'].some((url) =>
    definition.endsWith(`,${url}).href));\n`),
  );
  if (!followsBundle) return definition;
  return `${definition.slice(0, definition.lastIndexOf(BASE_URL_OPENING))}})(${HOT_REGISTRY}.base()));\n`;
}
