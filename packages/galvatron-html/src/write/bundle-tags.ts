import { isAscii } from 'node:buffer';
import type { VinylFile } from '@galvatron/core';
import { placeOf, type Outputs, type PageNeeds } from '#libs/outputs';
import { errorAt } from '../errors.js';
import type { ScriptGroup } from '../gather/page-entries.js';
import { declaredCharset } from '../read/encoding.js';
import type { ModuleScript, Page } from '../read/page.js';
import { attributeOf, type Attribute, type Tag } from '../read/tag.js';
import { insertion, lineStartBefore, removal, type Edit } from './edits.js';
import { hostScript } from './host-script.js';
import type { Integrity } from './integrity.js';
import type { UrlWriter } from './urls.js';

interface Context {
  page: Page;
  outputs: Outputs;
  urls: UrlWriter;
  integrity: Integrity;
}

/** What says how a file is fetched. The tags that are added get these too. */
const FETCH_ATTRIBUTES = ['nonce', 'crossorigin', 'referrerpolicy'];

/**
 * Puts a bundle in the place of a group's last script, so that every deferred script that came before one of
 * the modules still runs first. The other scripts of the group go.
 */
export class BundleTags {
  readonly #context: Context;
  readonly #group: ScriptGroup;
  readonly #needs: PageNeeds;
  readonly #bundle: VinylFile;
  readonly #last: ModuleScript;

  constructor(group: ScriptGroup, needs: PageNeeds, context: Context) {
    this.#context = context;
    this.#group = group;
    this.#needs = needs;
    this.#bundle = context.outputs.fileAt(needs.file) as VinylFile;
    this.#last = group.scripts.at(-1) as ModuleScript;
  }

  get edits(): Edit[] {
    const { page } = this.#context;
    const { format, imports, sheets } = this.#needs;
    const isModule = format === 'esm';
    const linkEnd = page.isXml ? ' />' : '>';
    const before = imports.map((place) =>
      isModule
        ? `<link rel="modulepreload" href=${this.#fetching(place)}${linkEnd}`
        : `<script ${this.#flag('defer')} src=${this.#fetching(place)}></script>`,
    );
    const externals = this.#group.entry.trace?.graph?.externals ?? [];
    if (!isModule) before.unshift(...hostScript(page, externals, this.#copied(['nonce'])));
    return [
      ...this.#group.scripts.slice(0, -1).map(({ tag }) => removal(page.text, tag)),
      this.#sheetLinks(
        sheets.map((place) => `<link rel="stylesheet" href=${this.#fetching(place)}${linkEnd}`),
      ),
      this.#insertBefore(this.#last.tag.start, before),
      ...this.#ownTag(isModule),
    ];
  }

  /** They come after the page's own stylesheets, and in the head if there is one. */
  #sheetLinks(links: string[]): Edit {
    const { headEnd, lastSheet, text } = this.#context.page;
    const { start, inert } = this.#last.tag;
    if (inert) return this.#insertBefore(start, links);
    if (headEnd !== undefined) {
      const lineStart = lineStartBefore(text, headEnd);
      const indent = lineStart && text[headEnd + 1] === '/' ? (lineStart.includes('\t') ? '\t' : '  ') : '';
      return insertion(headEnd, links.map((link) => indent + link + lineStart).join(''));
    }
    if (!lastSheet || lastSheet.start < start) return this.#insertBefore(start, links);
    const lineStart = lineStartBefore(text, lastSheet.start);
    return insertion(lastSheet.endTag?.end ?? lastSheet.end, links.map((link) => lineStart + link).join(''));
  }

  #insertBefore(position: number, tags: string[]): Edit {
    const lineStart = lineStartBefore(this.#context.page.text, position);
    return insertion(position, tags.map((tag) => tag + lineStart).join(''));
  }

  #ownTag(isModule: boolean): Edit[] {
    const { integrity } = this.#context;
    const { tag, url } = this.#last;
    const type = attributeOf(tag, 'type') as Attribute;
    const src = this.#urlOf(this.#bundle);
    const edits = [
      url ? { ...url, text: src } : { start: tag.end, end: tag.endTag?.start ?? tag.end, text: '' },
    ];

    const added =
      (url ? '' : ` src="${src}"`) + this.#copied(FETCH_ATTRIBUTES.filter((name) => !attributeOf(tag, name)));
    const hash = attributeOf(tag, 'integrity') ? '' : this.#hashOf(this.#bundle);
    edits.push(
      insertion(type.end, added + hash + this.#charsetOf(this.#bundle) + this.#crossOrigin),
      ...integrity.renew(tag, this.#bundle),
    );
    if (!isModule) edits.push({ ...type, text: attributeOf(tag, 'defer') ? '' : this.#flag('defer') });

    // A module that waited for the page must not start early, and nor may a script that needs other bundles.
    const eager = attributeOf(tag, 'async');
    const mustWait =
      this.#tags.some((each) => !attributeOf(each, 'async')) || (!isModule && this.#needs.imports.length > 0);
    if (eager && mustWait) edits.push({ ...eager, text: '' });
    return edits;
  }

  #flag(name: string): string {
    return this.#context.page.isXml ? `${name}=""` : name;
  }

  get #tags(): Tag[] {
    return this.#group.scripts.map(({ tag }) => tag);
  }

  /** The quoted URL of a file, and the attributes that it is fetched with. */
  #fetching(place: string): string {
    const { outputs, page } = this.#context;
    const file = outputs.fileAt(place);
    if (file)
      return `"${this.#urlOf(file)}"${this.#copied(FETCH_ATTRIBUTES)}${this.#hashOf(file)}${this.#charsetOf(file)}${this.#crossOrigin}`;
    const reason = `This page needs ${place}, which did not reach restore(). Check that no filter drops it.`;
    throw errorAt(page, this.#last.tag.start, 'NO_BUNDLE', reason);
  }

  #urlOf(file: VinylFile): string {
    const written = this.#group.scripts.findLast(({ url }) => url)?.url?.path;
    return this.#context.urls.urlOf(placeOf(file), { written });
  }

  #find(name: string): Attribute | undefined {
    return this.#tags.map((tag) => attributeOf(tag, name)).findLast(Boolean);
  }

  /** As they were written, since a nonce is often a template tag. */
  #copied(names: string[]): string {
    const attributes = names.flatMap((name) => this.#find(name) ?? []);
    return attributes.map(({ start, end }) => ` ${this.#context.page.text.slice(start, end)}`).join('');
  }

  #hashOf(file: VinylFile): string {
    const written = this.#find('integrity')?.value;
    return written ? ` integrity="${this.#context.integrity.of(file, written)}"` : '';
  }

  /** A classic script or a stylesheet would otherwise be read in the encoding of the page. */
  #charsetOf({ contents }: VinylFile): string {
    const { encoding, text } = this.#context.page;
    const mayBeMisread =
      encoding !== 'utf8' ||
      (this.#needs.format === 'script' && declaredCharset(text) !== 'utf-8' && !isAscii(contents as Buffer));
    return mayBeMisread && !this.#find('charset') ? ' charset="utf-8"' : '';
  }

  /** Browsers can check the hash of a file from another origin only if they fetch it with CORS. */
  get #crossOrigin(): string {
    return this.#context.urls.isRemote && this.#find('integrity') && !this.#find('crossorigin')
      ? ` ${this.#flag('crossorigin')}`
      : '';
  }
}
