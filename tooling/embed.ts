// Code that runs in the browser is ordinary source. A package imports it as text, by adding a suffix to its path:
// `?module` gives one ES module, and `?es5` gives the body of a function, lowered and minified.
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync, transformSync, type Plugin } from 'esbuild';

const SUFFIX = /\?(?:module|es5)$/;

export const embedForEsbuild: Plugin = {
  name: 'embed',
  setup(build) {
    build.onResolve({ filter: SUFFIX }, ({ path, importer }) => ({
      path,
      namespace: 'embed',
      pluginData: resolve(dirname(importer), path),
    }));
    build.onLoad({ filter: SUFFIX, namespace: 'embed' }, ({ pluginData }) => ({
      contents: embed(pluginData),
    }));
  },
};

export const embedForVitest = {
  name: 'embed',
  enforce: 'pre' as const,
  load: (id: string): string | undefined => (SUFFIX.test(id) ? embed(id) : undefined),
};

function embed(id: string): string {
  const { outputFiles } = buildSync({
    absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
    entryPoints: [id.replace(SUFFIX, '')],
    tsconfig: 'tsconfig.json',
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2015',
  });
  const code = (outputFiles[0]?.text ?? '').replace(/^\/\/ libs\/.*\n/gm, '');
  return `export default ${JSON.stringify(id.endsWith('?es5') ? lower(code) : code)};`;
}

/** esbuild cannot lower to ES5, and TypeScript cannot bundle. */
function lower(code: string): string {
  const ts = createRequire(import.meta.url)('typescript') as typeof import('typescript');
  const compilerOptions = { target: ts.ScriptTarget.ES5 };
  const lowered = ts.transpileModule(`function body() { "use strict"; ${code} }`, {
    compilerOptions,
  }).outputText;
  if (!lowered.startsWith('function body'))
    throw new Error('The code uses syntax that needs a helper in ES5.');
  return transformSync(lowered, { minify: true, target: 'es5' })
    .code.trim()
    .slice('function body(){'.length, -1);
}
