import { lstatSync, realpathSync, statSync, symlinkSync, unlinkSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type File from 'vinyl';
import { hasCode, misuse, systemError } from '../errors.js';
import type { OutputResolver } from './options.js';

/** Makes a link at `file.path` to `file.symlink`, in a folder that exists. */
export function writeLink(file: File, options: OutputResolver): void {
  if (!file.symlink) throw misuse('Missing symlink property on symbolic vinyl', file.path);
  const target = resolve(file.dirname, file.symlink);
  const wantsRelative = options.resolve('relativeSymlinks', file);
  const overwrite = options.resolve('overwrite', file);
  const type = linkType(file, target, options);

  if (type === 'junction') file.symlink = target;
  else if (wantsRelative && isAbsolute(file.symlink)) file.symlink = relativeTarget(file.dirname, target);

  if (!lstatSync(file.path, { throwIfNoEntry: false })) {
    symlinkSync(file.symlink, file.path, type);
  } else if (overwrite && target === file.path) {
    throw systemError('EINVAL', 'a file cannot be replaced by a link to itself', target);
  } else if (overwrite && inRealFolder(target) !== inRealFolder(file.path)) {
    // Below a linked folder the path already is the target, which unlinking would destroy.
    unlinkSync(file.path);
    symlinkSync(file.symlink, file.path, type);
  }
  file.stat = lstatSync(file.path);
}

/** Only Windows tells links to folders from links to files. With no target, the file's own stat decides. */
function linkType(file: File, target: string, options: OutputResolver): 'file' | 'dir' | 'junction' {
  if (process.platform !== 'win32') return 'file';
  const useJunctions = options.resolve('useJunctions', file);
  const isFolder = statSync(target, { throwIfNoEntry: false })?.isDirectory() ?? file.isDirectory();
  if (!isFolder) return 'file';
  return useJunctions ? 'junction' : 'dir';
}

/** The system reads a relative link from the real folder that holds it. */
function relativeTarget(folder: string, target: string): string {
  const realFolder = realpathSync.native(folder);
  return relative(realFolder, realFolder === folder ? target : inRealFolder(target)) || '.';
}

function inRealFolder(path: string): string {
  try {
    return join(realpathSync.native(dirname(path)), basename(path));
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR')) return path;
    throw error;
  }
}
