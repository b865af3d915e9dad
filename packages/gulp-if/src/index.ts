import { compileCondition, type Condition, type GulpFile } from './condition.js';
import { Router, isBranch, type Branch } from './router.js';
import type { GlobOptions } from './glob.js';

export type { Branch, Condition, GlobOptions, GulpFile };

/** Sends the files that meet `condition` through `branch` and the rest through `otherwise`, in order. */
export default function gulpIf<File = GulpFile>(
  condition: Condition<File>,
  branch: Branch,
  otherwise?: Branch | null,
  globOptions?: GlobOptions,
): NodeJS.ReadWriteStream {
  if (!branch) throw new Error('gulp-if: child action is required');

  if (typeof condition === 'boolean') {
    const chosen = condition ? branch : otherwise;
    if (typeof chosen === 'object' && isBranch(chosen)) return chosen as NodeJS.ReadWriteStream;
    return new Router(() => true, chosen);
  }
  return new Router(compileCondition(condition, globOptions ?? {}), branch, otherwise);
}
