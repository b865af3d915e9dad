import { dirname } from 'node:path';
import type { GalvatronError } from '@galvatron/core';
import { languageOf } from '@galvatron/core/scan';
import type { Module } from '../module.js';
import type { TraceContext } from '../context.js';

/** What trace knows of the project that a compiler needs, so that the two never disagree. */
export interface ProjectContext {
  /** Whether the file is wanted for its text, as with `?raw`, and so should not be compiled. */
  asText: boolean;
  /** The `compilerOptions` of the config that governs the file, with all that it extends. */
  compilerOptions(): Record<string, unknown> | undefined;
  /**
   * The file that an `import` of the specifier leads to, from this file or from `importer`. Where there are only
   * types, that is their `.d.ts` file. Undefined if it is no file.
   */
  resolve(specifier: string, importer?: string): string | undefined;
  /** Reports a warning in the way that trace reports its own. */
  warn(warning: GalvatronError): void;
}

export function projectContext({ path, baseUrl, use }: Module, context: TraceContext): ProjectContext {
  return {
    asText: use === 'text',
    compilerOptions: () => context.tsconfigs.forCompiling(path)?.options,
    resolve(specifier, importer = path) {
      const typescript = languageOf(importer) !== 'js';
      const query = { importer, folder: dirname(importer), kind: 'import', typescript, baseUrl } as const;
      const code = context.resolver.resolve(specifier, query);
      const found =
        'explain' in code ? context.resolver.resolve(specifier, { ...query, declarations: true }) : code;
      if (!('file' in found)) return undefined;
      // The caller may read it and then drop the import, and a watcher must still see it change.
      context.disk.inputs.read.add(found.file);
      return found.file;
    },
    warn: context.warn,
  };
}
