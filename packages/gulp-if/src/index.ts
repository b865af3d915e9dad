import { compileCondition, type Condition, type GulpFile } from './condition.js';
import { Fork, isBranch, type Branch } from './fork.js';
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
    return new Fork(() => true, chosen);
  }
  return new Fork(compileCondition(condition, globOptions ?? {}), branch, otherwise);
}
