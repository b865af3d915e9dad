import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { GalvatronError, type SourceMap } from '@galvatron/core';
import { languageOf, nestedTooDeeply, wouldCrash } from '@galvatron/core/scan';
import type { Transform } from 'galvatron-trace';
import type { TransformOptions } from 'oxc-transform';
import { CompilerOptions } from './compiler-options.js';
import { PLUGIN } from './errors.js';
import { lazyRequire } from './lazy-require.js';

const RUNTIME = '@oxc-project/runtime';

export interface Job {
  path: string;
  source: string;
  options: TransformOptions;
}

export interface Compiled extends Job {
  code: string;
  map: SourceMap | undefined;
}

/** The latest result for each path. `--watch` reuses them, and problems are traced back through them. */
export const compiled = new Map<string, Compiled>();

/** A `transform` for trace that compiles TypeScript and JSX, and leaves all else as it is. */
export function compiler(sourcemap: boolean, onRead: (path: string) => void): Transform {
  const settings = new CompilerOptions(onRead);
  return (file, { hasJsx }) => {
    const { path } = file;
    const language = languageOf(path);
    if (language === 'js' && !hasJsx()) return void compiled.delete(path);

    const source = String(file.contents);
    const lang = language === 'js' ? 'jsx' : language;
    const options: TransformOptions = {
      ...settings.for(path, source),
      lang,
      sourceType: 'unambiguous',
      sourcemap,
    };
    const known = compiled.get(path);
    const isKnown = known?.source === source && JSON.stringify(known.options) === JSON.stringify(options);
    const result = isKnown ? known : compile({ path, source, options });

    if (result.map) file.sourceMap = { ...result.map, sources: [file.relative.replaceAll('\\', '/')] };
    file.contents = Buffer.from(result.code);
    if (language !== 'js') file.path = path.replace(/tsx?$/i, 'js');
    compiled.set(path, result);
  };
}

/** For trace's `map`. Decorators compile to calls of helpers, which a project should not have to install. */
export function compilerHelpers(): Record<string, string> {
  // `require.resolve` would load Node's resolver for `exports` in every build.
  const folders = lazyRequire.resolve.paths(RUNTIME)?.map((folder) => join(folder, RUNTIME, 'src/helpers'));
  const helpers = folders?.find((folder) => existsSync(folder));
  return helpers ? { [`${RUNTIME}/helpers`]: helpers } : {};
}

export function compile({ path, source, options }: Job): Compiled {
  if (wouldCrash(lazyRequire, ['oxc-transform', 'transformSync'], source, options)) {
    throw nestedTooDeeply(path, PLUGIN);
  }
  const { transformSync } = lazyRequire('oxc-transform') as typeof import('oxc-transform');
  const { code, map, errors } = transformSync(path, source, options);
  const error = errors.find(({ severity }) => severity === 'Error');
  if (!error) return { path, source, options, code, map: map as SourceMap | undefined };

  // The compiler counts in bytes.
  const offset = Buffer.from(source).toString('utf8', 0, error.labels[0]?.start ?? 0).length;
  const details = { plugin: PLUGIN, code: 'SYNTAX_ERROR', file: path, source, offset };
  throw new GalvatronError(`Syntax error: ${error.message}`, details);
}
