import type { VinylFile } from './vinyl-file.js';

/** What a file is to the page that names it. html writes it, and trace obeys it. */
export type PagePart =
  /** A script that imports the page's modules in order. The two fields hold what the page's import map says. */
  | { role: 'entry'; map: Record<string, string>; external: string[] }
  /** A module that exists only in the stream, such as an inline script. It is no entry. */
  | { role: 'module' }
  /** A file to pass on as it is, even if it is a script. It has the record of an asset. */
  | { role: 'asset' };

export interface PageFile extends VinylFile {
  pagePart: PagePart;
}
