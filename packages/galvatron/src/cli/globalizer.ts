import type { TracedFile } from '@galvatron/core';
import { globalize, type GlobalizeOptions } from 'galvatron-globalize';
import type { Progress } from './progress.js';
import { through } from './streams.js';

export interface Globalizer {
  run(files: TracedFile[], progress: Progress): Promise<TracedFile[]>;
}

export function freshGlobalizer(options: GlobalizeOptions): Globalizer {
  return {
    run(files, progress) {
      const stream = globalize(options).on('data', () => progress.step('Bundling'));
      return through<TracedFile>(files, stream).finally(() => progress.clear());
    },
  };
}

/** For `--watch`: skips each file whose contents, record and source map are those of its last time through. */
export function rememberingGlobalizer(options: GlobalizeOptions): Globalizer {
  const fresh = freshGlobalizer(options);
  const last = new Map<string, { contents: Buffer; facts: string; result: TracedFile }>();
  const keyOf = ({ trace }: TracedFile): string => `${trace.entry}${trace.path}`;

  return {
    async run(files, progress) {
      const changed = files.flatMap((file) => {
        const contents = file.contents as Buffer;
        const facts = JSON.stringify([
          file.trace,
          file.imports,
          file.sourceMap?.mappings ? file.sourceMap : null,
        ]);
        const known = last.get(keyOf(file));
        return known?.facts === facts && known.contents.equals(contents)
          ? []
          : { contents, facts, result: file };
      });
      await fresh.run(
        changed.map(({ result }) => result),
        progress,
      );
      for (const entry of changed) last.set(keyOf(entry.result), entry);
      return files.map((file) => last.get(keyOf(file))?.result ?? file);
    },
  };
}
