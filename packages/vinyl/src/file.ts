import { clone } from './clone.js';
import { contents } from './contents.js';
import { copyCustomProperties, isCustomProp } from './custom-properties.js';
import { inspect } from './inspect.js';
import { paths } from './paths.js';
import type { FileConstructor, FileFields, FileOptions } from './types.js';

// Not a class, because older subclasses call `File.apply(this, arguments)`.
function File(this: FileFields, given?: FileOptions): void {
  const options = given || {};
  this.stat = (options.stat || null) as FileFields['stat'];
  this.contents = options.contents || null;
  this.history = [];
  if (options.history) for (const path of options.history) this.path = path;
  if (options.path) this.path = options.path;
  this.cwd = options.cwd || process.cwd();
  this.base = options.base;
  this._isVinyl = true;
  this._symlink = null;
  copyCustomProperties(options, this);
}

// Such subclasses copy the statics by enumerating them.
File.isCustomProp = isCustomProp;
File.isVinyl = (value: unknown): boolean => (value as Partial<FileFields> | undefined)?._isVinyl === true;

// Plugins look for members on the prototype itself. Methods are enumerable there and accessors are not.
for (const members of [contents, paths, { clone }]) {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    Object.defineProperty(File.prototype, name, { ...member, enumerable: 'value' in member });
  }
}
for (const name of ['inspect', Symbol.for('nodejs.util.inspect.custom')]) {
  Object.defineProperty(File.prototype, name, { value: inspect, writable: true, configurable: true });
}

export const fileConstructor = File as unknown as FileConstructor;
