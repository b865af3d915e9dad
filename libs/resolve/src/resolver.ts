import { isBuiltin } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { applyMap, longestPrefix } from './map-option.js';
import type { ResolveSettings } from './settings.js';
import { Aliases } from './aliases.js';
import { BrowserFields, type Replacement } from './browser-field.js';
import { Confinement } from './confinement.js';
import type { Disk } from './disk.js';
import { joinTo } from '#libs/paths';
import { hasScriptExtension } from '#libs/text';
import { textField, type Manifest, type Manifests } from './manifests.js';
import { conditionsFor, explainUnmapped, targetsOf } from './package-maps.js';
import { Paths } from './paths.js';
import { climbs, failure, isPath, isUrl, splitSpecifier, type Query, type Resolution } from './resolution.js';
import { OPEN, routesOf, type Route } from './routes.js';
import { missingFile, missingPackage } from './suggestions.js';
import type { Tsconfigs } from './tsconfigs.js';

const NAMES_A_FOLDER = /(?:^|\/)\.{0,2}$/;
const IN_NPM_PACKAGE = /[/\\]node_modules[/\\]/;
const STANDARD_LOOKUPS = new Set(['node_modules', 'bower_components']);

type Settings = ResolveSettings & { env?: Record<string, string> };

/** Resolves as Node's `require` does, with what browsers, Bower, AMD and TypeScript add. */
export class Resolver {
  readonly #settings: Settings;
  readonly #disk: Disk;
  readonly #manifests: Manifests;
  readonly #tsconfigs: Tsconfigs;
  readonly #paths: Paths;
  readonly #browser: BrowserFields;
  readonly #aliases: Aliases;
  readonly #confinement: Confinement;
  /** The last answer for each folder and specifier. */
  readonly #answers = new Map<string, Map<string, { query: Query; resolution: Resolution }>>();
  readonly #replacing = new Set<string>();

  constructor(settings: Settings, disk: Disk, manifests: Manifests, tsconfigs: Tsconfigs) {
    this.#settings = settings;
    this.#disk = disk;
    this.#manifests = manifests;
    this.#tsconfigs = tsconfigs;
    this.#paths = new Paths(settings, disk, manifests);
    this.#browser = new BrowserFields(settings, manifests);
    this.#confinement = new Confinement(settings.cwd, disk);
    this.#aliases = new Aliases(tsconfigs, {
      path: (path, query) => this.#path(path, path, query),
      package: (specifier, query) => this.#package(specifier, query),
    });
  }

  /** The files that a manifest's `module` has led to. */
  get moduleMains(): ReadonlySet<string> {
    return this.#paths.moduleMains;
  }

  resolve(specifier: string, query: Query): Resolution {
    const resolution = this.#fromOptions(specifier, query) ?? this.#fromProject(specifier, query);
    if (query.importer && 'file' in resolution) this.#tsconfigs.noteImport(resolution.file, query.importer);
    return resolution;
  }

  /** Where the bare specifiers that start with `prefix`, which ends in a slash, may lead. */
  routesOf(prefix: string, query: Query): Route[] {
    if ('external' in (this.#fromOptions(prefix + OPEN, query) ?? {})) return [];
    return routesOf(prefix, query, {
      settings: this.#settings,
      disk: this.#disk,
      manifests: this.#manifests,
      tsconfigs: this.#tsconfigs,
      lookupFolders: (start) => this.#lookupFolders(start),
    });
  }

  /** The folder that such a prefix stands for. Of several, it is the first that exists. */
  folderOf(prefix: string, query: Query): string | undefined {
    const folders = this.routesOf(prefix, query).flatMap(({ path }) =>
      path && basename(path) === OPEN ? dirname(path) : [],
    );
    const folder = folders.find((path) => this.#disk.kind(path) === 'folder') ?? folders[0];
    return folder && this.#disk.realPath(folder);
  }

  /** Whether `external` or `map` says what a specifier means. */
  isInOptions(specifier: string, query: Query): boolean {
    return this.#fromOptions(specifier, query) !== undefined;
  }

  /** Gives a file that was found at `path` by other rules than these, unless a package may not name it. */
  admit(specifier: string, path: string, file: string, query: Query): Resolution {
    return this.#confinement.admit(specifier, path, file, query);
  }

  #fromOptions(specifier: string, query: Query): Resolution | undefined {
    const { external, map, cwd } = this.#settings;
    const host = external.get(specifier);
    if (host !== undefined) return { external: host };
    // A global stands for one module, but the host's `require` can reach a package's subpaths too.
    if (external.get(longestPrefix(external, specifier) ?? '') === true) return { external: true };

    const prefix = longestPrefix(map, specifier);
    if (prefix === undefined) {
      // What stands in for `path` stands in for `node:path` too.
      const isStoodIn = specifier.startsWith('node:') && longestPrefix(map, specifier.slice(5)) !== undefined;
      return isStoodIn ? this.#fromOptions(specifier.slice(5), query) : undefined;
    }
    const mapped = applyMap(map, specifier);
    if (!mapped) return { empty: true };
    const found = this.#pathOrPackage(mapped, { ...query, folder: cwd });
    // The user has chosen only the start. The importer has written the rest.
    return 'file' in found && climbs(specifier.slice(prefix.length))
      ? this.admit(specifier, found.file, found.file, query)
      : found;
  }

  /** Two files of one folder may have different configs, so what a config adds is not remembered by folder. */
  #fromProject(specifier: string, query: Query): Resolution {
    const { importer, folder } = query;
    if (isPath(specifier)) {
      const found = this.#remembered(specifier, query);
      if (!('explain' in found)) return found;
      const config = importer ? this.#tsconfigs.forResolving(importer) : undefined;
      const aliased = config && this.#aliases.missing(specifier, joinTo(folder, specifier), query, config);
      return aliased ?? this.#inRoots(specifier, query) ?? found;
    }
    const config = importer ? this.#tsconfigs.forResolving(importer) : undefined;
    if (!config || this.#isHosts(specifier) || this.#browser.forPackage(specifier, folder)) {
      return this.#remembered(specifier, query);
    }
    const aliased = { ...query, isUsersChoice: !climbs(specifier) };
    return this.#aliases.bare(specifier, aliased, config, () => this.#remembered(specifier, query));
  }

  #inRoots(specifier: string, query: Query): Resolution | undefined {
    for (const root of specifier.startsWith('/') ? (this.#settings.roots ?? []) : []) {
      const found = this.#path(specifier, join(root, specifier), query);
      if (!('explain' in found) || found.isRefused) return found;
    }
    return undefined;
  }

  #remembered(specifier: string, query: Query): Resolution {
    let answers = this.#answers.get(query.folder);
    if (!answers) {
      answers = new Map();
      this.#answers.set(query.folder, answers);
    }
    const known = answers.get(specifier);
    if (known && isSameQuery(known.query, query)) return known.resolution;
    const resolution = this.#fromDisk(specifier, query);
    // A file that is missing now may yet be added.
    if (!('explain' in resolution)) answers.set(specifier, { query, resolution });
    return resolution;
  }

  #fromDisk(specifier: string, query: Query): Resolution {
    if (isPath(specifier)) return this.#path(specifier, joinTo(query.folder, specifier), query);
    const replacement = this.#browser.forPackage(specifier, query.folder);
    if (replacement && replacement.target !== specifier) return this.#replace(replacement, query);
    const manifest = this.#manifests.nearest(query.folder);
    if (specifier.startsWith('#') && manifest) return this.#mapped(specifier, specifier, manifest, query);
    return (query.kind === 'amd' && this.#inBaseUrl(specifier, query)) || this.#package(specifier, query);
  }

  /** `baseUrl` is where the user puts the scripts that AMD packages ask for. */
  #inBaseUrl(id: string, query: Query): Resolution | undefined {
    const path = resolve(query.baseUrl, id);
    const file = this.#paths.find(path, query);
    if (!file) return undefined;
    const isUsersChoice = query.isUsersChoice || (hasScriptExtension(file) && !climbs(id));
    return this.admit(id, path, file, { ...query, isUsersChoice });
  }

  /** `map` and `browser` may leave the `./` off a path. */
  #pathOrPackage(target: string, query: Query): Resolution {
    const path = resolve(query.folder, target);
    const file = this.#paths.find(path, query);
    if (file) return this.admit(target, path, file, query);
    return isPath(target) ? this.#missing(target, path) : this.#package(target, query);
  }

  #path(specifier: string, path: string, query: Query): Resolution {
    const file = this.#paths.find(path, query, NAMES_A_FOLDER.test(specifier));
    const found = file ? this.admit(specifier, path, file, query) : undefined;
    if (found && 'explain' in found) return found;
    return this.#forBrowser(file ?? path, query) ?? found ?? this.#missing(specifier, path);
  }

  #package(specifier: string, query: Query): Resolution {
    if (this.#isHosts(specifier)) return { external: true };
    const [name, subpath] = splitSpecifier(specifier);
    const own = this.#manifests.nearest(query.folder);
    if (own?.fields.exports != null && textField(own, 'name') === name) {
      return this.#mapped(specifier, `.${subpath}`, own, query);
    }

    const searched: string[] = [];
    let nearMiss: Resolution | undefined;
    for (const lookup of name ? this.#lookupFolders(query.folder) : []) {
      const root = join(lookup, name);
      searched.push(root);
      if (this.#disk.kind(lookup) !== 'folder') {
        this.#disk.inputs.missing.add(lookup);
        continue;
      }
      const manifest = this.#manifests.in(root);
      const isUsersFolder = !STANDARD_LOOKUPS.has(basename(lookup)) && !climbs(specifier);
      const within = isUsersFolder ? { ...query, isUsersChoice: true } : query;
      if (manifest?.fields.exports != null) return this.#mapped(specifier, `.${subpath}`, manifest, within);
      const found = this.#path(specifier, resolve(lookup, specifier), within);
      if (!('explain' in found) || found.isRefused) return found;
      if (this.#disk.kind(root) === 'folder') nearMiss ??= found;
    }
    if (query.declarations && !name.startsWith('@types/')) {
      return this.#package(`@types/${name.replace(/^@(.*)\//, '$1__')}${subpath}`, query);
    }
    return nearMiss ?? this.#noPackage(specifier, searched, query);
  }

  /** Some npm packages ship the `bower_components` of their demo. That must not give them a second jQuery, so it comes last. */
  *#lookupFolders(start: string): Generator<string> {
    const shipped: string[] = [];
    for (let folder = start; ; folder = dirname(folder)) {
      for (const lookup of this.#settings.lookups.keys()) {
        if (basename(folder) === lookup) continue;
        if (lookup === 'bower_components' && IN_NPM_PACKAGE.test(folder)) shipped.push(join(folder, lookup));
        else yield join(folder, lookup);
      }
      if (folder === dirname(folder)) return yield* shipped;
    }
  }

  /** Follows a manifest's `exports` or `imports`. */
  #mapped(specifier: string, key: string, manifest: Manifest, query: Query): Resolution {
    const conditions = conditionsFor(this.#settings, query);
    // Node matches this one too, so a build for Node gets the file that Node would load.
    if (this.#settings.platform === 'node') conditions.push('module-sync');
    const usual = targetsOf(manifest, key, conditions);
    const targets =
      usual.length > 0 ? usual : targetsOf(manifest, key, conditions.concat(this.#lastResorts()));
    const found = targets.map((target) =>
      target.startsWith('./')
        ? this.#path(specifier, resolve(manifest.folder, target), query)
        : (this.#fromOptions(target, query) ?? this.#package(target, { ...query, folder: manifest.folder })),
    );
    return (
      found.find((resolution) => !('explain' in resolution)) ??
      found[0] ??
      failure('NOT_EXPORTED', `Cannot import '${specifier}': ${explainUnmapped(manifest, key, conditions)}`)
    );
  }

  /** The conditions for a package that offers nothing under the usual ones. */
  #lastResorts(): string[] {
    const { env, conditions } = this.#settings;
    const hasMode = conditions.includes('production') || conditions.includes('development');
    const mode = env?.NODE_ENV === 'production' ? 'production' : 'development';
    return hasMode ? ['module-sync'] : ['module-sync', mode];
  }

  #isHosts(specifier: string): boolean {
    return this.#settings.platform === 'node' && isBuiltin(specifier);
  }

  #forBrowser(path: string, query: Query): Resolution | undefined {
    const replacement = this.#browser.forFile(path, (key) => this.#paths.find(key, query));
    // Two packages may each name the other as their replacement.
    if (!replacement || this.#replacing.has(path)) return undefined;
    this.#replacing.add(path);
    const resolution = this.#replace(replacement, query);
    this.#replacing.delete(path);
    const { moduleMains } = this.#paths;
    if ('file' in resolution && moduleMains.has(path)) moduleMains.add(resolution.file);
    return resolution;
  }

  #replace({ target, folder }: Replacement, query: Query): Resolution {
    if (target === false) return { empty: true };
    const inPackage = { ...query, folder, isUsersChoice: false };
    const asPackage = isPath(target) ? undefined : this.#package(target, inPackage);
    return asPackage && !('explain' in asPackage) ? asPackage : this.#pathOrPackage(target, inPackage);
  }

  #missing(specifier: string, path: string): Resolution {
    this.#disk.inputs.missing.add(join(path, 'index.js'));
    return { explain: () => missingFile(specifier, path, this.#settings.extensions, this.#disk) };
  }

  #noPackage(specifier: string, searched: string[], query: Query): Resolution {
    for (const root of searched)
      this.#disk.inputs.missing.add(join(root, 'package.json')).add(join(root, 'index.js'));
    if (isBuiltin(specifier)) {
      return failure(
        'NODE_BUILT_IN',
        `'${specifier}' is built into Node, and a browser does not have it. Set \`platform\` to 'node', or \`map\` it to a stand-in or to false.`,
      );
    }
    if (isUrl(specifier) || specifier.includes('!')) {
      const what = isUrl(specifier) ? 'is a URL' : 'needs an AMD plugin other than `text!`';
      return failure(
        'MODULE_NOT_FOUND',
        `'${specifier}' ${what}. \`map\` it to a file, or list it in \`external\`.`,
      );
    }
    const isBeside = (): boolean => this.#paths.find(resolve(query.folder, specifier), query) !== undefined;
    return { explain: () => missingPackage(specifier, searched, isBeside(), this.#disk) };
  }
}

function isSameQuery(a: Query, b: Query): boolean {
  return (
    a.kind === b.kind &&
    a.typescript === b.typescript &&
    a.baseUrl === b.baseUrl &&
    a.declarations === b.declarations &&
    a.skipsModule === b.skipsModule &&
    a.isUsersChoice === b.isUsersChoice
  );
}
