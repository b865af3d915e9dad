import { chownSync, lchownSync, readdirSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { library } from '#libs/lazy';

export const NOBODY = 65534;
export const isRoot = process.geteuid() === 0;

/** Runs `work` as a user who owns `root` and has no other rights. Paths in `foreign` stay root's. */
export async function asOrdinaryUser(root, work, foreign = []) {
  if (!isRoot) return work();
  // The checkout may be closed to that user.
  library('minimatch');
  chownSync(root, NOBODY, NOBODY);
  for (const name of readdirSync(root, { recursive: true })) {
    if (!foreign.includes(name)) lchownSync(join(root, name), NOBODY, NOBODY);
  }
  const group = process.getegid();
  process.setegid(NOBODY);
  process.seteuid(NOBODY);
  try {
    return await work();
  } finally {
    process.seteuid(0);
    process.setegid(group);
  }
}

/** Takes our Windows branches for the rest of the test. Node's own modules stay as they are. */
export function pretendWindows() {
  const { platform, getuid, geteuid } = process;
  Object.defineProperty(process, 'platform', { value: 'win32' });
  Object.assign(process, { getuid: undefined, geteuid: undefined });
  onTestFinished(() => {
    Object.defineProperty(process, 'platform', { value: platform });
    Object.assign(process, { getuid, geteuid });
  });
}

/** The files below `root` that this process holds open. */
export function openFilesIn(context, root) {
  if (process.platform !== 'linux') context.skip('open files are listed through /proc');
  const targets = readdirSync('/proc/self/fd').map((descriptor) => {
    try {
      return readlinkSync(`/proc/self/fd/${descriptor}`);
    } catch {
      return '';
    }
  });
  return targets.filter((target) => target.startsWith(root));
}

/** A stand-in for an fs function that the system refuses. */
export const refusal = (code, syscall) => () => {
  throw Object.assign(new Error(`${code}: refused, ${syscall}`), { code, syscall });
};
