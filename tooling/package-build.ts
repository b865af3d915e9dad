import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Options } from 'tsup';
import { embedForEsbuild } from './embed.js';

export interface PackageBuild extends Options {
  /** Make the ES module entry re-export the CommonJS build, so `import` and `require` get one object. */
  singleton?: boolean;
}

/** Makes `require('pkg')` return the default export itself, with the named exports on it. */
export const callableExports = `
if (module.exports.default) {
  const named = module.exports;
  module.exports = named.default;
  for (const key of Object.keys(named)) {
    if (!Object.hasOwn(module.exports, key)) {
      Object.defineProperty(module.exports, key, {
        value: named[key], enumerable: key !== 'default', writable: true, configurable: true,
      });
    }
  }
}`;

/** esbuild names each source file in a comment. Those of the private libraries would mean nothing in a tarball. */
export const withoutLibraryPaths: NonNullable<Options['plugins']>[number] = {
  name: 'without-library-paths',
  renderChunk: (code) => ({
    code: code.replace(/(?<=^\/\/ |^ {2}")(?:\.\.\/)*libs\/([\w-]+)\/src\//gm, '$1/'),
  }),
};

/** The tsup options that every package shares. `build.js` adds the declarations. */
export function packageBuild({ singleton, ...options }: PackageBuild = {}): Options {
  return {
    entry: { index: 'src/index.ts' },
    format: singleton ? ['cjs'] : ['esm', 'cjs'],
    target: 'node20',
    tsconfig: '../../tsconfig.base.json',
    clean: true,
    shims: true,
    splitting: false,
    silent: true,
    esbuildPlugins: [embedForEsbuild],
    plugins: [withoutLibraryPaths],
    removeNodeProtocol: false,
    footer: ({ format }) => (format === 'cjs' ? { js: callableExports } : {}),
    async onSuccess() {
      copyFileSync('../../LICENSE', 'LICENSE');
      if (singleton) writeModuleWrapper();
    },
    ...options,
  };
}

function writeModuleWrapper(): void {
  const built = resolve('dist/index.cjs');
  const annotation = /0 && \(module\.exports = \{([^}]*)\}/.exec(readFileSync(built, 'utf8'));
  const names = annotation?.[1]?.match(/[\w$]+/g) ?? [];
  const lines = ["import main from './index.cjs';", 'export default main;'];
  if (names.length > 0) lines.push(`export const { ${names.join(', ')} } = main;`);
  writeFileSync('dist/index.js', lines.join('\n') + '\n');
}
