import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { languageOf } from '@galvatron/core/scan';
import type { Transform, TransformContext } from 'galvatron-trace';
import { lazyRequire } from '#libs/lazy';
import { oxcOptions, withDefaults, type CompilerOptions } from './options.js';
import { compile } from './compile-job.js';
import { isDecoratedScript } from './decorated-script.js';
import { eraseTypes } from './erase-types.js';
import type { Compiled, Job } from './job.js';
import { TypeExports } from './type-exports.js';

const RUNTIME = '@oxc-project/runtime';

/** The latest result for each path. `--watch` reuses them, and problems are traced back through them. */
export const compiled = new Map<string, Compiled>();

/** A `transform` for trace that compiles TypeScript, JSX and decorators, and leaves all else as it is. */
export function compiler(sourcemap: boolean, types = new TypeExports()): Transform {
  return (file, context) => {
    if (context.asText) return;
    const { path } = file;
    const isTypescript = languageOf(path) !== 'js';
    if (!isTypescript && !context.hasJsx() && !isDecoratedScript(path, file.contents as Buffer)) {
      compiled.delete(path);
      return;
    }

    const job = jobFor(path, String(file.contents), context, types);
    job.options.sourcemap = sourcemap;
    const known = compiled.get(path);
    // A file that had a warning is compiled again, in case the missing package has been installed since.
    const result = known?.warnings.length === 0 && isSameJob(known, job) ? known : compile(job);
    result.warnings.forEach((warning) => context.warn(warning));

    if (result.map) {
      const sources = [file.relative.replaceAll('\\', '/')];
      file.sourceMap = { ...result.map, sources, sourcesContent: [job.source] };
    }
    file.contents = Buffer.from(result.code);
    if (isTypescript) file.path = path.replace(/tsx?$/i, 'js');
    compiled.set(path, result);
  };
}

function jobFor(path: string, source: string, context: TransformContext, types: TypeExports): Job {
  const language = languageOf(path);
  const given = context.compilerOptions() as CompilerOptions | undefined;
  const tsconfig = language === 'js' ? (given ?? {}) : withDefaults(given, path);
  const project = { resolve: context.resolve, types, hasMetadata: tsconfig.emitDecoratorMetadata === true };
  return {
    path,
    source,
    input: language === 'js' ? source : eraseTypes(path, source, language, project),
    tsconfig,
    options: {
      ...oxcOptions(tsconfig, source),
      lang: language === 'js' ? 'jsx' : language,
      sourceType: 'unambiguous',
    },
  };
}

function isSameJob(a: Job, b: Job): boolean {
  return (
    a.source === b.source && a.input === b.input && JSON.stringify(a.options) === JSON.stringify(b.options)
  );
}

/** For trace's `map`. Decorators compile to calls of helpers, which a project should not have to install. */
export function compilerHelpers(): Record<string, string> {
  // `require.resolve` would load Node's resolver for `exports` in every build.
  const folders = lazyRequire.resolve.paths(RUNTIME)?.map((folder) => join(folder, RUNTIME, 'src/helpers'));
  const helpers = folders?.find((folder) => existsSync(folder));
  return helpers ? { [`${RUNTIME}/helpers`]: helpers } : {};
}
