import { dest } from './dest/index.js';
import { src } from './src/index.js';
import { symlink } from './symlink.js';

export type { DestOptions, SourceMapOptions } from './dest/options.js';
export type { GlobMatch } from './glob/options.js';
export type { OutputOptions as SymlinkOptions } from './output/options.js';
export type { PerFile } from './per-file.js';
export type { SrcOptions } from './src/options.js';

export { dest, src, symlink };
export default { src, dest, symlink };
