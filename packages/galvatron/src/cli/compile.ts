import { GalvatronError, type SourceMap, type VinylFile } from '@galvatron/core';
import { languageOf } from '@galvatron/core/scan';
import type { Transform } from 'galvatron-trace';
import type { TransformOptions } from 'oxc-transform';
import { CompilerOptions } from './compiler-options.js';
import { lazyRequire } from './lazy-require.js';

interface Compiled {
  /** The options and the source that it was made from. */
  key: string;
  code: string;
  map: SourceMap | undefined;
}

/** The latest result for each path, for `--watch`. */
const compiled = new Map<string, Compiled>();

/** A `transform` for trace that compiles TypeScript and JSX, and leaves all else as it is. */
export function compiler(sourcemap: boolean, onRead: (path: string) => void): Transform {
  const settings = new CompilerOptions(onRead);
  return (file, { hasJsx }) => {
    const language = languageOf(file.path);
    if (language === 'js' && !hasJsx()) return;

    const source = String(file.contents);
    const lang = language === 'js' ? 'jsx' : language;
    const options: TransformOptions = {
      ...settings.for(file.path, source),
      lang,
      sourceType: 'unambiguous',
      sourcemap,
    };
    const key = JSON.stringify(options) + source;
    let result = compiled.get(file.path);
    if (result?.key !== key) compiled.set(file.path, (result = { key, ...compile(file, source, options) }));

    if (result.map) file.sourceMap = { ...result.map, sources: [file.relative.replaceAll('\\', '/')] };
    file.contents = Buffer.from(result.code);
    if (language !== 'js') file.path = file.path.replace(/tsx?$/i, 'js');
  };
}

function compile({ path }: VinylFile, source: string, options: TransformOptions): Omit<Compiled, 'key'> {
  const { transformSync } = lazyRequire('oxc-transform') as typeof import('oxc-transform');
  const { code, map, errors } = transformSync(path, source, options);
  const error = errors.find(({ severity }) => severity === 'Error');
  if (!error) return { code, map: map as SourceMap | undefined };

  // The compiler counts in bytes.
  const offset = Buffer.from(source).toString('utf8', 0, error.labels[0]?.start ?? 0).length;
  throw new GalvatronError(`Syntax error: ${error.message}`, {
    plugin: 'galvatron',
    code: 'SYNTAX_ERROR',
    file: path,
    source,
    offset,
  });
}
