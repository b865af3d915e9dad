import {
  formatModuleId,
  GalvatronError,
  type Import,
  type ImportKind,
  type TraceRecord,
  type VinylFile,
} from '#contracts';
import type { MaybeTraced } from '#libs/graph';
import { importType, type Request } from '#libs/scan';

/** The record that trace left on a file. One that was never traced is its own entry. */
export function recordOf(file: MaybeTraced): TraceRecord {
  const { trace } = file;
  if (trace) return trace;
  const relative = file.relative.replaceAll('\\', '/');
  return {
    id: `untraced!/${formatModuleId(undefined, relative)}`,
    format: 'script',
    entry: true,
    path: file.path,
    relative,
    platform: 'browser',
    env: { NODE_ENV: process.env.NODE_ENV || 'development' },
    ...(/\.m[jt]s$/i.test(relative) && { nodeModule: true }),
  };
}

/** Answers what a script asks for now, after any plugins, from what trace found. */
export class Imports {
  readonly #bySpecifier = new Map<string, Import[]>();
  readonly #file: VinylFile;
  readonly #source: string;
  readonly #plugin: string;
  /** Whether some `import()` must load stylesheets. */
  hasSheets = false;

  constructor(file: MaybeTraced, source: string, plugin: string) {
    this.#file = file;
    this.#source = source;
    this.#plugin = plugin;
    const add = (found: Import): void => {
      if (found.sheets) this.hasSheets = true;
      const others = this.#bySpecifier.get(found.value);
      if (others) others.push(found);
      else this.#bySpecifier.set(found.value, [found]);
    };
    const { imports, trace } = file;
    imports?.forEach(add);
    trace?.included?.forEach(add);
  }

  /** What a request stands for, or undefined if trace saw it and had reason not to follow it. */
  for(request: Request): Import | undefined {
    const { specifier, kind, start, optional } = request;
    const seen = this.#bySpecifier.get(specifier)?.filter((other) => !isUrl(other.kind));
    const followed = seen?.filter(isFollowed) ?? [];
    const type = followed.length > 1 && importType(this.#source, request) === 'text' ? 'text' : undefined;
    // A transpiler may have turned one way of asking into another.
    const found =
      followed.find((other) => other.kind === kind && other.type === type) ??
      followed.find((other) => other.type === type) ??
      followed[0];
    if (!found && seen?.some(({ sheetText }) => sheetText)) throw this.#noSheetText(specifier, start);
    if (found || optional || (seen?.length && kind !== 'import')) return found;
    throw this.#unseen(specifier, start);
  }

  /** The file that a `new URL` names, if trace found one. */
  forUrl(specifier: string, kind: ImportKind): Import | undefined {
    const seen = this.#bySpecifier.get(specifier)?.filter((other) => isUrl(other.kind) && isFollowed(other));
    return seen?.find((other) => other.kind === kind) ?? seen?.[0];
  }

  #noSheetText(specifier: string, offset: number): Error {
    const reason = `'${specifier}' stands for the finished text of a stylesheet, but nothing has made it. Put styles() after trace, and let the sheet reach it as CSS. For the file as it is, use ?raw.`;
    const details = { plugin: this.#plugin, file: this.#file.path, source: this.#source, offset };
    return new GalvatronError(reason, { ...details, code: 'NO_SHEET_TEXT' });
  }

  #unseen(specifier: string, offset: number): Error {
    const reason =
      'trace' in this.#file
        ? `'${specifier}' is imported here, but trace never followed it. If a plugin added the import, pass trace \`include: ['${specifier}']\`.`
        : `'${specifier}' is imported here, but this file was never traced. Pipe it through trace() first, with \`include\` for any import that a plugin adds.`;
    const details = { plugin: this.#plugin, file: this.#file.path, source: this.#source, offset };
    return new GalvatronError(reason, { ...details, code: 'UNTRACED_IMPORT' });
  }
}

function isUrl(kind: ImportKind): boolean {
  return kind === 'url' || kind === 'worker';
}

function isFollowed({ id, inline, external }: Import): boolean {
  return (id ?? inline ?? external) !== undefined;
}
