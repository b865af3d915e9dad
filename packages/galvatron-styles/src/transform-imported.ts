import { isVinyl, posixRelative } from '@galvatron/core';
import Vinyl from 'vinyl';
import { messageOf } from '#libs/errors';
import { readBytes, type Disk } from '#libs/resolve';
import { bufferContents } from '#libs/text';
import { PLUGIN, stylesError } from './errors.js';
import type { StreamFile } from './file-kinds.js';
import type { Settings } from './options.js';

/** Compiling is synchronous, and plugins are not. So this stops a sheet's compiling until its import is ready. */
export class NotTransformedYet extends Error {
  constructor(readonly path: string) {
    super(`${path} has not been through transformImported.`);
  }
}

/** Reads a sheet that is not in the stream, and sends it through the user's plugins. */
export async function transformImported(
  path: string,
  { cwd, base, sourceMap }: StreamFile,
  settings: Settings,
  disk: Disk,
): Promise<StreamFile> {
  const contents = readBytes(disk, path);
  let file: StreamFile = new Vinyl({ cwd, base, path, contents });
  if (sourceMap) {
    const name = posixRelative(base, path);
    const sourcesContent = [contents.toString()];
    file.sourceMap = { version: 3, file: name, sources: [name], sourcesContent, names: [], mappings: '' };
  }
  try {
    for (const plugin of [settings.transformImported?.(file) ?? []].flat())
      file = await through(plugin, file);
  } catch (cause) {
    const reason = `\`transformImported\` failed: ${messageOf(cause)}`;
    throw stylesError('TRANSFORM_FAILED', reason, { file: path, cause });
  }
  if (file.isStream()) await bufferContents(file, PLUGIN);
  return file;
}

/** Node's types know only streams of bytes. */
type Plugin = NodeJS.ReadWriteStream & { write(file: unknown): boolean };

function through(plugin: Plugin, file: StreamFile): Promise<StreamFile> {
  return new Promise((resolve, reject) => {
    if (typeof plugin.pipe !== 'function' || plugin.writable === false)
      throw new Error('It must return a new stream each time, as in () => postcss(plugins).');
    let result: StreamFile | undefined;
    const end = (): void => {
      if (result) resolve(result);
      else
        reject(new Error('The plugin gave no file back. gulp-sass drops a file whose name begins with _.'));
    };
    plugin.on('error', reject).on('end', end).on('close', end);
    plugin.on('data', (output: unknown) => {
      if (isVinyl(output) && !output.isNull()) result ??= output;
    });
    plugin.write(file);
    plugin.end();
  });
}
