/** Captures the name, the version and the copy. A file's text or URL has a mark before its id. */
const PACKAGE_ID = /^(?:(?:text|url)!\/)?((?:@[^/]+\/)?[^/@]+)@([^/(]*)(?:\((.*?)\))?\//;

export interface PackageIdentity {
  name: string;
  version?: string;
  /** Where this copy lies, given only when one graph holds several copies of the same version. */
  copy?: string;
}

/**
 * The id under which a module registers: `name@version/path`, or the path alone outside any named package.
 * Bundles built apart find each other by it, so its spelling is part of the bundle format.
 */
export function formatModuleId(owner: PackageIdentity | undefined, posixPath: string): string {
  // A path that holds an `@` could pass for a package's id.
  if (!owner) return posixPath.includes('@') ? `./${posixPath}` : posixPath;
  const copy = owner.copy === undefined ? '' : `(${owner.copy})`;
  return `${owner.name}@${owner.version ?? ''}${copy}/${posixPath}`;
}

/** The package that an id names, if it names one. */
export function packageOfId(id: string): PackageIdentity | undefined {
  const [, name, version, copy] = PACKAGE_ID.exec(id) ?? [];
  return name === undefined ? undefined : { name, version: version || undefined, copy };
}
