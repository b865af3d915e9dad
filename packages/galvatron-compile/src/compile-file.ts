import type { SourceMap, TransformContext, VinylFile } from '@galvatron/core';
import { hasScriptExtension, languageOf } from '@galvatron/core/scan';
import { lazyRequire } from '#libs/lazy';
import { toPosix } from '#libs/paths';
import { composeMaps } from '#libs/source-maps';
import { isBuffered } from '#libs/text';
import { compileJob } from './compile-job.js';
import { oxcOptions, withDefaults, type CompilerOptions } from './compiler-options.js';
import { isDecoratedScript } from './decorated-script.js';
import { foreignJsxWarning } from './foreign-jsx.js';
import { packagesFor, type InstalledPackage } from './installed-package.js';
import type { CompileJob } from './job.js';
import type { CompileOptions } from './options.js';
import { ParsedFiles } from './parsed-files.js';
import { prepareTypescript } from './prepare-typescript.js';
import type { Project } from './project.js';
import { mayRefresh, usesReactHooks } from './refresh.js';
import { TypeExports } from './type-exports.js';

const JSX_EXTENSION = /\.jsx$/i;
const END_OF_ELEMENT = /<\/|\/>/;

const knownByBuild = new WeakMap<object, Pick<Project, 'parsed' | 'types'>>();

export function compileFile(file: VinylFile, context: TransformContext, options: CompileOptions): void {
  if (context.asText) return;
  const { path } = file;
  const isTypescript = languageOf(path) !== 'js';
  const refresh = options.refresh === true && context.hot && mayRefresh(path);
  if (!isTypescript && !needsCompiling(file, context, refresh)) return;

  const job = jobFor(path, String(file.contents), context, { ...options, refresh });
  const packages = new Map<string, InstalledPackage | undefined>();
  const { code, map, warnings } = compileJob({
    ...job,
    findPackage: (name) => packages.set(name, packagesFor(path, context)(name)).get(name),
  });
  warnings.forEach((warning) => context.warn(warning));
  const foreignJsx = foreignJsxWarning(job, code, context);
  if (foreignJsx) context.warn(foreignJsx);
  context.mapOnDemand(mapMaker(job, packages));

  if (map) file.sourceMap = mapOf(file, map, job.source);
  file.contents = Buffer.from(code);
  if (isTypescript) file.path = path.replace(/tsx?$/i, 'js');
}

function needsCompiling(file: VinylFile, context: TransformContext, refresh: boolean): boolean {
  if (hasJsx(file, context) || (isBuffered(file) && isDecoratedScript(file.path, file.contents))) return true;
  return refresh && hasScriptExtension(file.path) && usesReactHooks(String(file.contents));
}

/** trace's answer takes a whole syntax tree, which the name of a `.jsx` file makes needless. */
function hasJsx({ path, contents }: VinylFile, context: TransformContext): boolean {
  return (JSX_EXTENSION.test(path) && END_OF_ELEMENT.test(String(contents))) || context.hasJsx();
}

function jobFor(
  path: string,
  source: string,
  context: TransformContext,
  { compilerOptions, refresh }: CompileOptions,
): Omit<CompileJob, 'findPackage'> {
  const language = languageOf(path);
  const own = context.compilerOptions();
  const given = (
    compilerOptions ? { ...(own ?? { useDefineForClassFields: true }), ...compilerOptions } : own
  ) as CompilerOptions | undefined;
  const tsconfig = language === 'js' ? (given ?? {}) : withDefaults(given, packagesFor(path, context));
  const project = { ...knownIn(context.build), files: context, tsconfig };
  return {
    path,
    source,
    ...(language === 'js' ? { input: source, pitfalls: [] } : prepareTypescript(path, source, project)),
    tsconfig,
    options: {
      ...oxcOptions(tsconfig, source, refresh),
      lang: language === 'js' ? 'jsx' : language,
      sourceType: 'unambiguous',
      sourcemap: context.sourceMaps,
    },
  };
}

function knownIn(build: object): Pick<Project, 'parsed' | 'types'> {
  let known = knownByBuild.get(build);
  if (!known) {
    const parsed = new ParsedFiles();
    known = { parsed, types: new TypeExports(parsed) };
    knownByBuild.set(build, known);
  }
  return known;
}

/** trace keeps this function for as long as the result. It must not hold the context, which holds a whole build. */
function mapMaker(
  job: Omit<CompileJob, 'findPackage'>,
  packages: Map<string, InstalledPackage | undefined>,
): () => SourceMap | undefined {
  return () =>
    compileJob({
      ...job,
      options: { ...job.options, sourcemap: true },
      findPackage: (name) => packages.get(name),
    }).map;
}

/** An earlier transform, such as Vue's compiler, may have left a map to the file that the user wrote. */
function mapOf({ sourceMap: earlier, relative }: VinylFile, map: SourceMap, source: string): SourceMap {
  const own = { ...map, sources: [toPosix(relative)], sourcesContent: [source] };
  return earlier?.mappings ? composeMaps(own, earlier, lazyRequire) : own;
}
