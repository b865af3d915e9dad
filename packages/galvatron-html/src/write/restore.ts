import { join } from 'node:path';
import type { OutputFile, VinylFile } from '@galvatron/core';
import type { Warn } from '#libs/errors';
import { placeOf, type PageNeeds } from '#libs/outputs';
import { errorAt, htmlError } from '../errors.js';
import type { ResolvedDocument, ResolvedUrl } from '../gather/named-files.js';
import type { ScriptGroup } from '../gather/page-entries.js';
import type { HeldPage, Site } from '../gather/site.js';
import type { HtmlOptions } from '../options.js';
import type { Page } from '../read/page.js';
import { BundleTags } from './bundle-tags.js';
import { applyEdits, removal, type Edit } from './edits.js';
import { isInImportMap } from './host-script.js';
import { Integrity } from './integrity.js';
import { BuiltFiles } from './built-files.js';
import { withoutClashes } from './clashes.js';
import { UrlWriter } from './urls.js';

/** Gives the built files, and after them the pages, so that no page is written before what it needs. */
export function restoreSite(
  site: Site,
  built: VinylFile[],
  { options, warn }: { options: HtmlOptions; warn: Warn },
): VinylFile[] {
  if (site.hasEmitted && built.length === 0) {
    warn(htmlError('NO_BUNDLE', 'No file reached restore(), as after an error, so no page is written.'));
    return [];
  }
  const writer = new SiteWriter(site, built, options, warn);
  const manifests = site.manifests.map((manifest) => writer.writeManifest(manifest));
  const pages = site.pages.map((page) => writer.writePage(page));
  const sheets = built.filter(({ path }) => path.endsWith('.css'));
  const copies = [...writer.twins.values(), ...site.copies, ...sheets.flatMap(site.filesNamedBy)];
  return withoutClashes(
    { built, documents: [...manifests, ...pages], copies, publicFiles: site.publicFiles },
    warn,
  );
}

class SiteWriter {
  /** Copies of renamed files under their first names, for URLs that cannot be rewritten. */
  readonly twins = new Map<string, VinylFile>();
  readonly #outputs: BuiltFiles;
  readonly #integrity = new Integrity();
  readonly #publicPath: string | undefined;
  readonly #entryPaths: Set<string>;
  /** What some page's import map leaves to the browser. */
  readonly #remote: Set<string>;
  readonly #warn: Warn;

  constructor({ pages }: Site, built: VinylFile[], { publicPath }: HtmlOptions, warn: Warn) {
    const groups = pages.flatMap((page) => page.groups);
    this.#outputs = new BuiltFiles(built);
    this.#publicPath = publicPath ?? this.#outputs.publicPath ?? groups[0]?.entry.trace?.publicPath;
    this.#entryPaths = new Set(groups.map(({ entryPath }) => entryPath));
    this.#remote = new Set(
      groups.flatMap(({ entry: { pagePart } }) => (pagePart.role === 'entry' ? pagePart.external : [])),
    );
    this.#warn = warn;
  }

  writeManifest(manifest: ResolvedDocument): VinylFile {
    return save(manifest, this.#urlEdits(manifest, new UrlWriter(manifest.base, this.#publicPath)));
  }

  writePage(held: HeldPage): VinylFile {
    const { document: page, groups, needless, base } = held;
    const urls = new UrlWriter(base, this.#publicPath);
    const context = { page, urls, outputs: this.#outputs, integrity: this.#integrity };
    return save(held, [
      ...this.#urlEdits(held, urls),
      ...needless.map((tag) => removal(page.text, tag)),
      ...groups.flatMap((group) => new BundleTags(group, this.#needsOf(group, page), context).edits),
    ]);
  }

  #urlEdits({ document, urls: resolved }: ResolvedDocument, urls: UrlWriter): Edit[] {
    return resolved.flatMap((url) => {
      const { source, tag, kind, start, end } = url;
      const file =
        source === undefined
          ? undefined
          : (this.#outputs.madeFrom(source) ?? this.#outputs.fileAt(url.place));
      if (source !== undefined && !file) {
        const reason = `'${url.path}' did not reach restore(), so the URL is left as it is. Check that no filter drops it.`;
        this.#warn(errorAt(document, start, 'ASSET_NOT_FOUND', reason));
        return [];
      }
      const edits = file && tag ? this.#integrity.renew(tag, file) : [];
      if (url.hasTemplateTag && file) this.#keepName(file, url);
      const place = file ? placeOf(file) : url.place;
      const style = {
        written: url.path,
        needsOwnOrigin: kind === 'manifest' || kind === 'link' || tag?.name === 'use',
      };
      if (url.hasTemplateTag || urls.isRight(place, style)) return edits;
      return [...edits, { start, end, text: urls.urlOf(place, style) }];
    });
  }

  #keepName(file: VinylFile, { place }: ResolvedUrl): void {
    if (placeOf(file) === place || this.twins.has(place)) return;
    this.twins.set(place, Object.assign(file.clone({ contents: false }), { path: join(file.base, place) }));
  }

  #needsOf(group: ScriptGroup, page: Page): PageNeeds {
    const fail = (code: string, reason: string): never => {
      throw errorAt(page, group.scripts[0]?.tag.start ?? 0, code, reason);
    };
    const needs =
      this.#outputs.needsOf(group.entryPath) ??
      fail(
        'NO_BUNDLE',
        'No bundle holds this module. Between entries() and restore(), put trace and then link, or globalize and concat.',
      );
    const bundle = this.#outputs.fileAt(needs.file) as OutputFile;
    if (bundle.output.entries.some((path) => path !== group.entryPath && this.#entryPaths.has(path)))
      fail(
        'SHARED_BUNDLE',
        `${needs.file} would also run the modules of another page. Give concat no name, and link no \`output\`.`,
      );
    const unmapped = group.entry.trace?.graph?.externals.find(
      (name) => this.#remote.has(name) && !isInImportMap(name, page),
    );
    if (unmapped !== undefined)
      fail(
        'IMPORT_MAP_CLASH',
        `Another page's import map leaves '${unmapped}' to the browser, so it is not bundled. Give this page that map too.`,
      );
    return needs;
  }
}

function save({ document: { file, text, encode } }: ResolvedDocument, edits: Edit[]): VinylFile {
  if (edits.length > 0) file.contents = encode(applyEdits(text, edits));
  // It was there only to ask for the maps of the scripts.
  delete file.sourceMap;
  return file;
}
