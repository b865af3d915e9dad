import { parse } from 'node:path';
import { GlobProgress, parseGlob, withGlobErrors, type Glob } from '@galvatron/core';
import { joinTo } from '#libs/paths';
import type { TraceContext } from '../context.js';
import { filesBelow } from '../discover/files-below.js';
import { PLUGIN } from '../errors.js';
import { GLOBS } from '../libraries.js';
import { queryFrom, type Module } from '../module.js';
import type { GlobOptions } from './glob-options.js';

const RELATIVE = /^\.\.?\//;
/** The folders at the start of a glob that hold no wildcard. */
const PLAIN_START = /^[^*?[{(!]*\//;

/** A glob, and the folder that it starts from. */
export interface PlacedGlob {
  folder: string;
  pattern: string;
  isNegated: boolean;
}

/** Undefined for a glob that starts neither as a path nor with an alias or a package. */
export function placeGlob(
  glob: string,
  from: string,
  importer: Module,
  { settings, disk, resolver }: TraceContext,
): PlacedGlob | undefined {
  const isNegated = glob.startsWith('!');
  const pattern = isNegated ? glob.slice(1) : glob;
  const root = disk.realPath(settings.base);
  if (RELATIVE.test(pattern)) return { folder: from, pattern, isNegated };
  if (pattern.startsWith('/')) return { folder: root, pattern: `.${pattern}`, isNegated };
  if (pattern.startsWith('**')) return { folder: isNegated ? parse(root).root : root, pattern, isNegated };

  const start = PLAIN_START.exec(pattern)?.[0];
  const folder = start && resolver.folderOf(start, queryFrom(importer, 'import'));
  return folder ? { folder, pattern: `./${pattern.slice(start.length)}`, isNegated } : undefined;
}

/** The sorted paths of the files that match. */
export function globFiles(globs: PlacedGlob[], options: GlobOptions, context: TraceContext): string[] {
  const read = ({ folder, pattern, isNegated }: PlacedGlob): Glob =>
    withGlobErrors(pattern, PLUGIN, () =>
      parseGlob(pattern, {
        ...GLOBS,
        cwd: folder,
        dot: options.exhaustive || isNegated,
        nocase: !options.caseSensitive,
      }),
    );
  const unwanted = GlobProgress.union(
    globs.filter(({ isNegated }) => isNegated).map((glob) => read(glob).wanted),
  );
  const files = globs
    .filter(({ isNegated }) => !isNegated)
    .map(read)
    .flatMap(({ start, isLiteral, base, wanted }) => {
      const folder = isLiteral ? base : start;
      const inside = wanted.afterPath(folder);
      const enters = (path: string): boolean => inside.afterPath(path).canMatchInside();
      return filesBelow(folder, { enters, takesHidden: true, takesPackages: options.exhaustive }, context)
        .filter((path) => inside.afterPath(path).matches(false))
        .map((path) => joinTo(folder, path));
    });
  return [...new Set(files)].filter((file) => !unwanted.afterPath(file).matches(false)).sort();
}
