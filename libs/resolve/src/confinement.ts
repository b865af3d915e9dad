import { dirname, join } from 'node:path';
import { foldersUpFrom, isInPackagesFolder } from '#libs/paths';
import { hasScriptExtension } from '#libs/text';
import type { Disk } from './disk.js';
import { installedPackageOf, isOpenToPackages } from './installed.js';
import type { Query, Resolution } from './resolution.js';

/** A package that is one file, such as `node_modules/p.js`. */
const LONE_SCRIPT = /[/\\]node_modules[/\\][^./\\][^/\\]*\.(?:[cm]?js|json)$/;
/** The dot of a folder in which a package keeps the code that it generates, such as `node_modules/.prisma`. */
const DOT_OF_GENERATED = /(?<=[/\\]node_modules[/\\])\.(?!cache[/\\])/;

/** Keeps an installed package from naming a file of the project, by its text, its manifest or a link that it holds. */
export class Confinement {
  readonly #cwd: string;
  readonly #disk: Disk;

  constructor(cwd: string, disk: Disk) {
    this.#cwd = cwd;
    this.#disk = disk;
  }

  /** `path` is where the specifier pointed, and `file` is the real file that was found from there. */
  admit(specifier: string, path: string, file: string, { folder, isUsersChoice }: Query): Resolution {
    if (this.#packageOf(file) || LONE_SCRIPT.test(file)) return { file };
    const asker = isUsersChoice ? undefined : this.#packageOf(inside(folder));
    const culprit = this.#packageOnTheWay(path, file) ?? asker;
    if (!culprit || this.#isInLinkedPackage(path) || this.#isGenerated(file)) return { file };
    const reason = `'${specifier}' leads from the installed package ${culprit} to ${file}, which lies in no installed package, so that file is not read. If you want it in your build, \`map\` '${specifier}' to it.`;
    return { explain: () => ({ code: 'OUTSIDE_PACKAGE', reason }), isRefused: true };
  }

  #packageOf(path: string): string | undefined {
    if (!isInPackagesFolder(path)) return undefined;
    return installedPackageOf(path, this.#disk.realPath(this.#cwd));
  }

  /** The package whose manifest or link has led away from `path`. */
  #packageOnTheWay(path: string, file: string): string | undefined {
    const hasStayed = file.startsWith(path) || dirname(file) === dirname(path);
    if (hasStayed && !isInPackagesFolder(path)) return undefined;
    for (const folder of foldersUpFrom(path)) {
      const found = this.#packageOf(inside(this.#disk.realPath(folder)));
      if (found) return found;
    }
    return undefined;
  }

  /** A workspace package is the user's own, and so are its manifest and its links. */
  #isInLinkedPackage(path: string): boolean {
    const place = inside(path);
    return !this.#packageOf(this.#disk.realPath(place)) && isOpenToPackages(place, this.#cwd, this.#disk);
  }

  #isGenerated(file: string): boolean {
    return hasScriptExtension(file) && this.#packageOf(file.replace(DOT_OF_GENERATED, '')) !== undefined;
  }
}

/** The rules are about files, so a folder is judged by a file that it might hold. */
function inside(folder: string): string {
  return join(folder, 'index.js');
}
