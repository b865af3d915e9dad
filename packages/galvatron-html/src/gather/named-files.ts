import { extname } from 'node:path';
import { formatModuleId, type PageFile, type TracedFile, type VinylFile } from '@galvatron/core';
import type { Warn } from '#libs/errors';
import { isWithin, posixRelative } from '#libs/paths';
import type { Disk } from '#libs/resolve';
import { errorAt } from '../errors.js';
import { hasPageExtension, readDocument, type Document } from '../read/document.js';
import type { Reference } from '../read/references.js';
import { referencesInManifest } from '../read/web-manifest.js';
import type { FoundFile, SourceFiles } from './source-files.js';
import { urlBaseOf, type UrlBase } from './url-base.js';

/** A URL whose file was found. */
export interface ResolvedUrl extends Reference {
  /** Where the file was put below the base. */
  place: string;
  /** The real path of a file that goes through the stream, where plugins may rename it. */
  source?: string;
}

export interface ResolvedDocument {
  document: Document;
  base: UrlBase;
  urls: ResolvedUrl[];
}

/** Each warning costs a pass over the page, and more of them would tell nothing new. */
const MAX_WARNINGS_FOR_A_PAGE = 50;

/** The files that pages name, apart from their modules. Each is read once. */
export class NamedFiles {
  /** Those that go through the stream, by real path. */
  readonly assets = new Map<string, TracedFile & PageFile>();
  /** Those that keep their names and bytes, by path. */
  readonly copies = new Map<string, VinylFile>();
  readonly manifests = new Map<string, ResolvedDocument>();
  readonly #files: SourceFiles;
  readonly #disk: Disk;
  readonly #warn: Warn;

  constructor(files: SourceFiles, disk: Disk, warn: Warn) {
    this.#files = files;
    this.#disk = disk;
    this.#warn = warn;
  }

  resolve(document: Document, references: Reference[], base: UrlBase): ResolvedDocument {
    const urls: ResolvedUrl[] = [];
    const missing = new Set<string>();
    for (const reference of references) {
      const { kind, path, start } = reference;
      if (hasPageExtension(path) || (kind === 'link' && extname(path) === '')) continue;
      const found = this.#files.find(path, base);
      // A link that leaves the site leads to something that is published by other means.
      if (found && kind === 'link' && !found.publicPlace && !isWithin(base.root, found.path)) continue;
      if (found) urls.push({ ...reference, ...this.#bring(found, reference, base) });
      if (found || kind === 'link' || kind === 'optional' || missing.has(path)) continue;
      if (missing.add(path).size > MAX_WARNINGS_FOR_A_PAGE) continue;
      const [expected] = this.#files.candidates(path, base);
      const reason = `Cannot find '${path}', so the URL is left as it is. There is no file at ${expected.path}.`;
      this.#warn(errorAt(document, start, 'ASSET_NOT_FOUND', reason));
    }
    return { document, base, urls };
  }

  #bring(
    { path, publicPlace }: FoundFile,
    { kind }: Reference,
    { root }: UrlBase,
  ): Pick<ResolvedUrl, 'place' | 'source'> {
    if (publicPlace !== undefined) return { place: publicPlace };
    if (kind === 'manifest') this.#bringManifest(path, root);
    else if (kind !== 'link') return this.#bringAsset(path, root);
    else if (!this.copies.has(path)) this.copies.set(path, this.#files.read(path, root));
    return { place: this.#files.placeOf(path, root) };
  }

  #bringAsset(path: string, root: string): Pick<ResolvedUrl, 'place' | 'source'> {
    const source = this.#disk.realPath(path);
    const file = this.assets.get(source) ?? asAsset(this.#files.read(path, root), source);
    this.assets.set(source, file);
    return { place: file.trace.relative, source };
  }

  /** It keeps its name, since an installed app looks there for updates. */
  #bringManifest(path: string, root: string): void {
    if (this.manifests.has(path)) return;
    const document = { ...readDocument(this.#files.read(path, root)), path };
    const base = urlBaseOf(document.file, undefined, this.#disk) as UrlBase;
    this.manifests.set(path, this.resolve(document, referencesInManifest(document, this.#warn), base));
  }
}

/** The record tells later stages that even a script is no module, and that a stylesheet must stay a file of its own. */
function asAsset(file: VinylFile, path: string): TracedFile & PageFile {
  const relative = posixRelative(file.base, file.path);
  const id = `url!/${formatModuleId(undefined, relative)}`;
  return Object.assign(file, {
    trace: { id, format: 'asset', entry: false, path, relative, platform: 'browser', env: {}, byUrl: 'only' },
    imports: [],
    pagePart: { role: 'asset' },
  } satisfies Partial<TracedFile & PageFile>);
}
