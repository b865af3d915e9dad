import { createRequire } from 'node:module';
import { join } from 'node:path';

// `import` would first scan all 9 MB of it for the names that it exports.
export const ts = createRequire(import.meta.url)('typescript');

const root = join(import.meta.dirname, '../..');

/** The path that the declarations of a source file go by. No such file is written. */
export const declarationPath = (path) => path.replace(/(?<!\.d)\.ts$/, '.d.ts');

/**
 * A rollup plugin that finds modules as TypeScript does, and gives the declarations of each source file that these
 * entries reach. It does not check types. The lint does.
 */
export function declarationCompiler(entries) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const parsed = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const options = { ...parsed.options, noEmit: false, noCheck: true, declaration: true };
  const host = ts.createCompilerHost(options);
  const ambient = parsed.fileNames.filter((path) => path.endsWith('.d.ts'));
  const program = ts.createProgram([...entries, ...ambient], options, host);

  const sources = new Map(program.getSourceFiles().map((file) => [declarationPath(file.fileName), file]));
  const emitted = new Map();

  function emit(source) {
    let text;
    const { diagnostics } = program.emit(source, (_path, output) => (text = output), undefined, true);
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
    return text;
  }

  return {
    name: 'declaration-compiler',
    resolveId(specifier, importer) {
      // TypeScript's paths have forward slashes on every system.
      if (!importer) return specifier.replaceAll('\\', '/');
      const { resolvedModule } = ts.resolveModuleName(specifier, importer, options, host);
      return resolvedModule && declarationPath(resolvedModule.resolvedFileName);
    },
    load(path) {
      const source = sources.get(path);
      if (!source || source.isDeclarationFile) return null;
      if (!emitted.has(path)) emitted.set(path, emit(source));
      return emitted.get(path);
    },
  };
}
