import { join } from 'node:path';
import type { TraceContext } from '../context.js';

export interface FolderSearch {
  /** Whether to look into a folder, given its path from the start. */
  enters(path: string): boolean;
  takesHidden?: boolean;
  /** Whether to look into folders such as `node_modules`. */
  takesPackages?: boolean;
}

/** The paths of the files below a folder, with forward slashes. Each folder that is opened becomes an input. */
export function filesBelow(start: string, search: FolderSearch, { disk, settings }: TraceContext): string[] {
  const isSkipped = (name: string): boolean =>
    (!search.takesHidden && name.startsWith('.')) || (!search.takesPackages && settings.lookups.has(name));

  /** `above` holds the real paths on the way here, since links may lead in a circle. */
  function list(folder: string, prefix: string, above: string[]): string[] {
    const real = disk.realPath(folder);
    if (above.includes(real)) return [];
    disk.inputs[disk.kind(folder) === 'folder' ? 'read' : 'missing'].add(folder);
    return disk.names(folder).flatMap((name) => {
      const path = join(folder, name);
      const kind = isSkipped(name) ? undefined : disk.kind(path);
      if (kind !== 'folder') return kind ? prefix + name : [];
      return search.enters(prefix + name) ? list(path, `${prefix}${name}/`, [...above, real]) : [];
    });
  }
  return list(start, '', []);
}
