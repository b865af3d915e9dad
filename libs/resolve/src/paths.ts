import { dirname, extname, join, resolve } from 'node:path';
import { hasScriptExtension, languageOf, isDeclarationFile } from '#libs/text';
import type { ResolveSettings } from './settings.js';
import type { Disk } from './disk.js';
import { textField, type Manifest, type Manifests } from './manifests.js';
import type { Query } from './resolution.js';

const TYPESCRIPT_SOURCES = new Map([
  ['.js', ['.ts', '.tsx']],
  ['.jsx', ['.tsx']],
  ['.mjs', ['.mts']],
  ['.cjs', ['.cts']],
]);

/** Node adds none of these to a path, and JavaScript that was written for Node does not expect it. */
const UNKNOWN_TO_NODE = /\.(?:[cm]js|[cm]?ts|tsx)$/;
const KNOWN_TO_NODE = /\.js(?:on)?$/;

/** Finds the file that a path means: itself, with an extension, or as a folder. */
export class Paths {
  /** The files that were found through a manifest's `module`. */
  readonly moduleMains = new Set<string>();
  readonly #typescriptFirst: string[];
  readonly #settings: ResolveSettings;
  readonly #disk: Disk;
  readonly #manifests: Manifests;

  constructor(settings: ResolveSettings, disk: Disk, manifests: Manifests) {
    this.#settings = settings;
    this.#disk = disk;
    this.#manifests = manifests;
    const rank = (extension: string): number => (languageOf(extension) === 'js' ? 1 : 0);
    this.#typescriptFirst = settings.extensions.toSorted((a, b) => rank(a) - rank(b));
  }

  find(path: string, query: Query, folderOnly = false): string | undefined {
    const file = folderOnly ? undefined : this.#asFile(path, query);
    return this.#fileOrFolder(path, file, query, () => this.asFolder(path, query));
  }

  asFolder(folder: string, query: Query, manifestNames = this.#manifestNames(folder)): string | undefined {
    if (this.#disk.kind(folder) !== 'folder') return undefined;
    const manifests = manifestNames.flatMap((name) => this.#manifests.in(folder, name) ?? []);
    const mains = manifests.flatMap((manifest) => this.#mainsOf(manifest, query));
    // `require` expects what `main` gives, so `module` is its last resort.
    for (const main of [
      ...mains,
      'index',
      ...manifests.flatMap((manifest) => textField(manifest, 'module') ?? []),
    ]) {
      const path = resolve(folder, main);
      const file = path === folder ? undefined : this.#asFile(path, query);
      const found = this.#fileOrFolder(path, file, query, () =>
        this.#withExtension(join(path, 'index'), query),
      );
      if (!found) continue;
      if (manifests.some(({ fields }) => fields.module === main)) this.moduleMains.add(found);
      return found;
    }
    return undefined;
  }

  /** A file comes before a folder of its name, unless Node would see only the folder. */
  #fileOrFolder(
    path: string,
    file: string | undefined,
    query: Query,
    inFolder: () => string | undefined,
  ): string | undefined {
    if (file === undefined) return inFolder();
    const isGuess = UNKNOWN_TO_NODE.test(file) && extname(file) !== extname(path);
    if (!isGuess || query.declarations || this.#prefersTypescript(path, query)) return file;
    const isForNode = query.kind === 'require' || path.includes('node_modules');
    const main = isForNode ? inFolder() : undefined;
    return main !== undefined && KNOWN_TO_NODE.test(main) ? main : file;
  }

  #asFile(path: string, query: Query): string | undefined {
    if (query.declarations && isDeclarationFile(path)) return this.#disk.file(path);
    if (query.declarations) return this.#withExtension(path, query);
    if (this.#prefersTypescript(path, query)) {
      const extension = extname(path);
      for (const source of TYPESCRIPT_SOURCES.get(extension) ?? []) {
        const found = this.#disk.file(path.slice(0, -extension.length) + source);
        if (found) return found;
      }
    }
    return this.#disk.file(path) ?? this.#withExtension(path, query);
  }

  #withExtension(path: string, query: Query): string | undefined {
    if (query.declarations) return this.#disk.file(path.replace(/(?:\.([cm]?)[jt]sx?)?$/, '.d.$1ts'));
    for (const extension of this.#prefersTypescript(path, query)
      ? this.#typescriptFirst
      : this.#settings.extensions) {
      const found = this.#disk.file(path + extension);
      if (found) return found;
    }
    return undefined;
  }

  /** A package that ships its sources beside its build means the build to be used. */
  #prefersTypescript(path: string, { typescript, folder }: Query): boolean {
    return typescript && (!path.includes('node_modules') || folder.includes('node_modules'));
  }

  #manifestNames(folder: string): string[] {
    for (const [lookup, names] of this.#settings.lookups) {
      if (dirname(folder).endsWith(join('/', lookup))) return [...new Set([...names, 'package.json'])];
    }
    return ['package.json'];
  }

  #mainsOf(manifest: Manifest, { kind, skipsModule, declarations }: Query): string[] {
    const listed: unknown[] = [manifest.fields.main].flat();
    const mains = listed.filter((main) => typeof main === 'string');
    return [
      declarations && (textField(manifest, 'types') ?? textField(manifest, 'typings')),
      this.#settings.platform === 'browser' ? textField(manifest, 'browser') : undefined,
      kind === 'import' && !skipsModule ? textField(manifest, 'module') : undefined,
      // Bower lists one main for each type of file.
      mains.find(hasScriptExtension) ?? mains[0],
    ].filter((main) => main !== undefined);
  }
}
