import type { VinylFile } from './vinyl-file.js';

/** What a page needs to load a bundle. styles, link and concat write it, and html and manifest read it. */
export interface OutputRecord {
  /** `esm` needs `<script type="module">`. `css` is a stylesheet. */
  format: 'script' | 'esm' | 'css';
  /** The absolute paths of the entries that it starts. A chunk has none. A stylesheet has those that are CSS. */
  entries: string[];
  /** On a chunk that `import()` loads: the absolute path of the module that was asked for. */
  lazyModule?: string;
  /** The bundles that must be there before this one runs, in order. These and all below are paths from the base. */
  imports: string[];
  /** The bundles that it may load later. */
  dynamicImports: string[];
  /** The stylesheets that go with it, in the order of the cascade. */
  sheets: string[];
  /** The images, fonts and other files that it names. */
  assets: string[];
}

export interface OutputFile extends VinylFile {
  output: OutputRecord;
}
