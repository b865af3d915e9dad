import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { rollup } from 'rollup';
import { declarationCompiler, declarationPath } from './compiler.js';

// Its ES module would `import` TypeScript, which is slow.
const { dts } = createRequire(import.meta.url)('rollup-plugin-dts');

/**
 * Makes the declaration files of the packages in these folders, for `import` and for `require`, as `{ path, text }`.
 * The types of whatever a manifest does not depend on, such as a private library, are copied in.
 */
export async function bundleDeclarations(folders) {
  const packages = folders.map(readPackage);
  const compiler = declarationCompiler(packages.flatMap(({ entries }) => entries));
  const files = [];
  for (const { entries, outDir, dependencies } of packages) {
    const bundle = await rollup({
      input: Object.fromEntries(entries.map((path) => [basename(path, '.ts'), declarationPath(path)])),
      external: (specifier) =>
        isBuiltin(specifier) || dependencies.some((name) => `${specifier}/`.startsWith(`${name}/`)),
      plugins: [compiler, dts({ respectExternal: true })],
      onwarn(warning) {
        if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
      },
    });
    for (const extension of ['.d.ts', '.d.cts']) {
      const { output } = await bundle.generate({
        entryFileNames: `[name]${extension}`,
        chunkFileNames: ({ name }) => `${basename(name, '.d')}-[hash]${extension}`,
      });
      files.push(...output.map(({ fileName, code }) => ({ path: join(outDir, fileName), text: code })));
    }
  }
  return files;
}

/** The source of an export whose types are `dist/<name>.d.ts` is `src/<name>.ts`. */
function readPackage(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const outDir = join(folder, dirname(manifest.types));
  const names = Object.values(manifest.exports).flatMap((target) =>
    target.import ? basename(target.import.types, '.d.ts') : [],
  );
  return {
    outDir,
    entries: names.map((name) => join(outDir, '../src', `${name}.ts`)),
    dependencies: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).map((name) =>
      name.replace('@types/', ''),
    ),
  };
}
