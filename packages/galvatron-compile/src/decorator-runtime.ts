import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { lazyRequire } from '#libs/lazy';

const RUNTIME = '@oxc-project/runtime';

/** Decorators compile to calls of helpers, which a project should not have to install. */
export function helperImports(): Record<string, string> {
  // `require.resolve` would load Node's resolver for `exports` in every build.
  const folders = lazyRequire.resolve.paths(RUNTIME)?.map((folder) => join(folder, RUNTIME, 'src/helpers'));
  const helpers = folders?.find((folder) => existsSync(folder));
  return helpers ? { [`${RUNTIME}/helpers`]: helpers } : {};
}
