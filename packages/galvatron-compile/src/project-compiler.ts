import { basename } from 'node:path';
import type { SourceMap } from '@galvatron/core';
import { messageOf } from '#libs/errors';
import { lazyRequire } from '#libs/lazy';
import { compileError } from './errors.js';
import type { CompileJob, CodeAndMap } from './job.js';

const MAP_COMMENT = /^\/\/# sourceMappingURL=file\.js\.map\s*$/m;

/** Compiles with the project's own TypeScript or esbuild, for the few files that oxc cannot do. */
export function compileWithProjects(job: CompileJob): CodeAndMap | undefined {
  const typescript = job.findPackage('typescript');
  // Version 4 has no standard decorators, and version 7 cannot be called as a library.
  if (typescript?.major === 5 || typescript?.major === 6) return withTypescript(job, typescript.folder);
  const esbuild = job.findPackage('esbuild');
  // esbuild would leave decorator metadata out, and say nothing.
  return esbuild && !job.tsconfig.emitDecoratorMetadata ? withEsbuild(job, esbuild.folder) : undefined;
}

/** The options that change what one file compiles to. Any others could ask for a whole project. */
function optionsFor({ tsconfig, options }: CompileJob): Record<string, string | boolean | undefined> {
  const jsx = typeof options.jsx === 'object' ? options.jsx : {};
  return {
    jsx: jsx.runtime === 'classic' ? 'react' : 'react-jsx',
    jsxFactory: jsx.pragma,
    jsxFragmentFactory: jsx.pragmaFrag,
    jsxImportSource: jsx.importSource,
    experimentalDecorators: tsconfig.experimentalDecorators,
    emitDecoratorMetadata: tsconfig.emitDecoratorMetadata,
    strictNullChecks: tsconfig.strictNullChecks,
    useDefineForClassFields: tsconfig.useDefineForClassFields ?? true,
    verbatimModuleSyntax: options.typescript?.onlyRemoveTypeImports,
  };
}

function withTypescript(job: CompileJob, folder: string): CodeAndMap {
  const typescript = lazyRequire(folder) as typeof import('typescript');
  // `preserve` keeps `import x = require()` and `export =` beside ES syntax. It came in version 5.4.
  const module = 'Preserve' in typescript.ModuleKind ? 'preserve' : 'esnext';
  const json = {
    ...optionsFor(job),
    target: 'es2022',
    module,
    sourceMap: job.options.sourcemap,
    newLine: 'lf',
  };
  const { outputText, sourceMapText } = typescript.transpileModule(job.input, {
    fileName: `file.${job.options.lang}`,
    compilerOptions: typescript.convertCompilerOptionsFromJson(json, '.').options,
  });
  return {
    code: outputText.replace(MAP_COMMENT, ''),
    map: sourceMapText ? (JSON.parse(sourceMapText) as SourceMap) : undefined,
  };
}

function withEsbuild(job: CompileJob, folder: string): CodeAndMap {
  const esbuild = lazyRequire(folder) as typeof import('esbuild');
  try {
    const { code, map } = esbuild.transformSync(job.input, {
      loader: job.options.lang,
      sourcefile: basename(job.path),
      sourcemap: job.options.sourcemap,
      supported: { decorators: false },
      tsconfigRaw: JSON.stringify({ compilerOptions: optionsFor(job) }),
    });
    return { code, map: map ? (JSON.parse(map) as SourceMap) : undefined };
  } catch (error) {
    throw compileError('SYNTAX_ERROR', `The project's esbuild failed: ${messageOf(error)}`, {
      file: job.path,
    });
  }
}
