import { basename, dirname, extname, join } from 'node:path';
import { folderNormalizer, normalizePath, relativePath } from './normalize.js';
import type { FileFields } from './types.js';

const normalizeCwd = folderNormalizer();
const normalizeBase = folderNormalizer();

/** The accessors for where a file is. */
export const paths: object & ThisType<FileFields> = {
  get cwd(): string {
    return this._cwd;
  },
  set cwd(cwd: unknown) {
    if (!cwd || typeof cwd !== 'string') throw new Error('cwd must be a non-empty string.');
    this._cwd = normalizeCwd(cwd);
  },

  get base(): string {
    return this._base || this._cwd;
  },
  set base(base: unknown) {
    if (base != null && (!base || typeof base !== 'string')) {
      throw new Error('base must be a non-empty string, or null/undefined.');
    }
    const normal = typeof base === 'string' ? normalizeBase(base) : this._cwd;
    if (normal !== this._cwd) this._base = normal;
    else if ('_base' in this) delete this._base;
  },

  get path(): string | null {
    const { history } = this;
    return (history.length > 0 && history[history.length - 1]) || null;
  },
  set path(path: unknown) {
    if (typeof path !== 'string') throw new Error('path should be a string.');
    const normal = normalizePath(path);
    if (normal && normal !== this.path) this.history.push(normal);
  },

  get relative(): string {
    return relativePath(this.base, pathOf(this, 'get relative'));
  },
  set relative(_: unknown) {
    throw new Error('File.relative is generated from the base and path attributes. Do not modify it.');
  },

  get dirname(): string {
    return dirname(pathOf(this, 'get dirname'));
  },
  set dirname(folder: string) {
    this.path = join(folder, basename(pathOf(this, 'set dirname')));
  },

  get basename(): string {
    return basename(pathOf(this, 'get basename'));
  },
  set basename(name: string) {
    this.path = join(dirname(pathOf(this, 'set basename')), name);
  },

  get stem(): string {
    return basename(pathOf(this, 'get stem'), this.extname);
  },
  set stem(stem: string) {
    this.path = join(dirname(pathOf(this, 'set stem')), stem + this.extname);
  },

  get extname(): string {
    return extname(pathOf(this, 'get extname'));
  },
  set extname(extension: string) {
    this.path = join(dirname(pathOf(this, 'set extname')), this.stem + extension);
  },

  get symlink(): string | null {
    return this._symlink;
  },
  set symlink(target: unknown) {
    if (typeof target !== 'string') throw new Error('symlink should be a string');
    this._symlink = normalizePath(target);
  },
};

function pathOf({ path }: FileFields, purpose: string): string {
  if (!path) throw new Error(`No path specified! Can not ${purpose}.`);
  return path;
}
