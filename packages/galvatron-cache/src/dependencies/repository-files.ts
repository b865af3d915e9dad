import { basename, join } from 'node:path';
import { foldersUpFrom } from '#libs/paths';
import { filesBelow, isFile, namesIn } from '#libs/resolve';

/** A search of more folders than this would cost more time than the cache saves. */
const MAX_FOLDERS = 10_000;
const SKIPPED = new Set(['node_modules', '.git']);

/** Every file of the repository that `cwd` lies in, outside its packages. Undefined when there are too many. */
export function repositoryFiles(cwd: string): string[] | undefined {
  let folders = 0;
  const files = filesBelow(topOf(cwd), (folder) => {
    if (SKIPPED.has(basename(folder))) return false;
    folders++;
    return folders <= MAX_FOLDERS;
  });
  return folders <= MAX_FOLDERS ? files : undefined;
}

/** A copy without `.git`, as in a container, reaches up to its outermost package.json. */
function topOf(cwd: string): string {
  const folders = foldersUpFrom(cwd);
  return (
    folders.find((folder) => namesIn(folder).includes('.git')) ??
    folders.findLast((folder) => isFile(join(folder, 'package.json'))) ??
    cwd
  );
}
