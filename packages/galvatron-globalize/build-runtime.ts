import { fileURLToPath } from 'node:url';
import { buildSync, transformSync } from 'esbuild';
import ts from 'typescript';

/** The constants to define when building or testing this package: the runtime, as one ES5 function. */
export function runtimeConstants(): Record<string, string> {
  const { outputFiles } = buildSync({
    absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
    entryPoints: ['src/runtime/install.ts'],
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2017',
  });
  const body = `function install(registry) { "use strict"; if (!registry.entry) (function () {${outputFiles[0]?.text}})(); return registry; }`;
  // esbuild cannot lower to ES5, and TypeScript cannot bundle.
  const lowered = ts.transpileModule(body, { compilerOptions: { target: ts.ScriptTarget.ES5 } }).outputText;
  if (!lowered.startsWith('function install'))
    throw new Error('The runtime uses syntax that needs a helper in ES5.');
  const { code } = transformSync(lowered, { minify: true, target: 'es5' });
  return { RUNTIME_SOURCE: JSON.stringify(code.trim().replace('function install', 'function')) };
}
