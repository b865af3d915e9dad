import { fileURLToPath } from 'node:url';
import type { Options } from 'tsup';
import { embedForEsbuild } from '../../tooling/embed.js';
import { withoutLibraryPaths } from '../../tooling/package-build.js';

const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/**
 * The command is one file, with the packages that it always needs inside it, because loading them one by one
 * takes longer than bundling a small project. What they load on demand must be a dependency of this package.
 */
export function commandBuild(): Options {
  return {
    entry: { cli: at('src/cli/main.ts') },
    format: ['cjs'],
    target: 'node20',
    tsconfig: at('../../tsconfig.json'),
    noExternal: [/^(?:@galvatron\/|galvatron-|vinyl$|es-module-lexer$)/],
    define: { 'import.meta.url': '__filename' },
    // `bin/galvatron.cjs` supplies `__filename`, which is all that `createRequire` needs.
    silent: true,
    esbuildPlugins: [embedForEsbuild],
    plugins: [withoutLibraryPaths],
    removeNodeProtocol: false,
    esbuildOptions(options) {
      // A script that runs from cached bytecode cannot call `import()`.
      options.supported = { 'dynamic-import': false };
      options.alias = { vinyl: at('../vinyl/src/index.ts') };
    },
  };
}
