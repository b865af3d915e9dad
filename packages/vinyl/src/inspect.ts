import { isStream } from './contents.js';
import type { File } from './types.js';

/** A one-line description, as in `<File "a.js" <Buffer 61>>`. */
export function inspect(this: File): string {
  const { contents } = this;
  const name = this.path && this.relative;
  const parts = name ? [`"${name}"`] : [];
  if (Buffer.isBuffer(contents)) parts.push((contents as Buffer & { inspect(): string }).inspect());
  if (isStream(contents)) parts.push(`<${contents.constructor.name.replace(/^Stream$/, '')}Stream>`);
  return `<File ${parts.join(' ')}>`;
}
