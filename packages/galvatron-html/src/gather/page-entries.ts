import { basename, dirname, extname, join } from 'node:path';
import type { PageFile, PagePart, TraceRecord, VinylFile } from '@galvatron/core';
import Vinyl from 'vinyl';
import { posixRelative } from '#libs/paths';
import type { Disk } from '#libs/resolve';
import { offsetAt, setCompilation } from '#libs/stream';
import { errorAt } from '../errors.js';
import type { ModuleScript, Page } from '../read/page.js';
import { contentOf } from '../read/tag.js';
import type { SourceFiles } from './source-files.js';
import type { UrlBase } from './url-base.js';

/** Module scripts of a page that run as one bundle. */
export interface ScriptGroup {
  scripts: ModuleScript[];
  /** trace puts its record on this very file. */
  entry: PageFile & { trace?: TraceRecord };
  /** The real path that the entry would have, which the record of its bundle names. */
  entryPath: string;
}

type EntryPart = Extract<PagePart, { role: 'entry' }>;

/** Makes the scripts that stand for pages in the stream. Pages with the same modules share one, and so one bundle. */
export class PageEntries {
  readonly files: PageFile[] = [];
  readonly #sources: SourceFiles;
  readonly #disk: Disk;
  /** By what they hold. */
  readonly #made = new Map<string, PageFile>();
  /** How often each name has been asked for. */
  readonly #counts = new Map<string, number>();

  constructor(sources: SourceFiles, disk: Disk) {
    this.#sources = sources;
    this.#disk = disk;
  }

  group(page: Page, scripts: ModuleScript[], base: UrlBase, part: EntryPart): ScriptGroup {
    const paths = scripts.map((script) => this.#moduleOf(script, page, base));
    const entry = this.#once(JSON.stringify([paths, part]), () => {
      const imports = paths.map((path) => `import ${JSON.stringify(specifierOf(path, page))};\n`);
      return this.#newScript(page, 'page', imports.join(''), part);
    });
    return { scripts, entry, entryPath: this.#disk.realPath(entry.path) };
  }

  #moduleOf({ tag, url }: ModuleScript, page: Page, base: UrlBase): string {
    if (!url) return this.#inlineModule(page, tag).path;
    const path = this.#sources.find(url.path, base)?.path;
    if (path === undefined) {
      const [expected] = this.#sources.candidates(url.path, base);
      const reason = `Cannot find the module '${url.path}'. There is no file at ${expected.path}.`;
      throw errorAt(page, url.start, 'MODULE_NOT_FOUND', reason);
    }
    const streamed = this.#sources.inStream(path);
    if (streamed) this.#once(path, () => withPart(streamed.clone({ contents: false }), { role: 'module' }));
    return path;
  }

  #inlineModule(page: Page, tag: ModuleScript['tag']): PageFile {
    const written = contentOf(tag, page.text).value;
    const code = page.meaningOf(written);
    return this.#once(JSON.stringify([dirname(page.path), code]), () => {
      const file = this.#newScript(page, 'inline', code, { role: 'module' });
      setCompilation(file, {
        path: page.path,
        source: () => page.text,
        code: () => code,
        offsetInSource: (line, column) => tag.end + offsetAt(written, line, column),
      });
      return file;
    });
  }

  #once(key: string, make: () => PageFile): PageFile {
    let file = this.#made.get(key);
    if (file) return file;
    file = make();
    this.#made.set(key, file);
    this.files.push(file);
    return file;
  }

  /** It lies beside the page, so that its imports start there. `index.html` gives `index.page.js`. */
  #newScript({ file }: Page, label: string, code: string, part: PagePart): PageFile {
    const stem = join(dirname(file.path), `${basename(file.path, extname(file.path))}.${label}`);
    let path: string;
    do {
      const count = (this.#counts.get(stem) ?? 0) + 1;
      this.#counts.set(stem, count);
      path = `${stem}${count > 1 ? count : ''}.js`;
    } while (this.#sources.has(path));
    const script = new Vinyl({
      cwd: file.cwd,
      base: file.base,
      path,
      contents: Buffer.from(code),
    }) as VinylFile;
    if (file.sourceMap) {
      const name = posixRelative(script.base, path);
      script.sourceMap = {
        version: 3,
        file: name,
        sources: [name],
        sourcesContent: [code],
        names: [],
        mappings: '',
      };
    }
    return withPart(script, part);
  }
}

function withPart(file: VinylFile, pagePart: PagePart): PageFile {
  return Object.assign(file, { pagePart });
}

function specifierOf(path: string, page: Page): string {
  const relative = posixRelative(dirname(page.path), path);
  return relative.startsWith('../') ? relative : `./${relative}`;
}
