import type { Stats } from 'node:fs';
import { classOf, copyCustomProperties } from './custom-properties.js';
import { deepCopy } from './deep-copy.js';
import { tee } from './tee.js';
import type { CloneOptions, Contents, File, FileFields } from './types.js';

export function clone(this: FileFields, options?: CloneOptions | boolean): File {
  const settings = typeof options === 'boolean' ? { deep: options } : options || { deep: true };
  const file = new (classOf(this))({
    cwd: this.cwd,
    base: this.base,
    stat: this.stat ? copyStat(this.stat) : null,
    history: this.history.slice(),
    contents: copyContents(this, settings.contents !== false),
  });
  if (typeof this.symlink === 'string') file.symlink = this.symlink;
  copyCustomProperties(this, file, settings.deep === true ? deepCopy : undefined);
  return file;
}

function copyContents(file: FileFields, copiesBuffer: boolean): Contents {
  const { contents } = file;
  if (Buffer.isBuffer(contents)) return copiesBuffer ? Buffer.from(contents) : contents;
  if (!contents) return null;
  const [kept, given] = tee(contents, file.path);
  file._contents = kept;
  return given;
}

/** `new fs.Stats()` is deprecated, so the copy is made from the prototype. */
function copyStat(stat: Stats): Stats {
  const prototype: object | null = Object.getPrototypeOf(stat);
  // Descriptors are slow, but some Node versions keep a date that was assigned in a hidden property.
  const hasHidden = Object.getOwnPropertyNames(stat).length !== Object.keys(stat).length;
  return hasHidden
    ? Object.create(prototype, Object.getOwnPropertyDescriptors(stat))
    : Object.assign(Object.create(prototype), stat);
}
