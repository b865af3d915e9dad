import type { VinylFile } from './vinyl-file.js';

/** `script` has no module syntax at all. `text` is a file that was imported as text. */
export type ModuleFormat = 'esm' | 'cjs' | 'amd' | 'umd' | 'script' | 'json' | 'text' | 'asset';

/**
 * How a file asked for another. `dynamic` is `import()`, and `url` is `new URL('./a', import.meta.url)`.
 * `worker` is such a URL that starts a worker.
 */
export type ImportKind = 'import' | 'dynamic' | 'require' | 'amd' | 'url' | 'worker';

/** A stylesheet that an `import()` loads. Both fields hold paths from the base. */
export interface LazySheet {
  path: string;
  /** The sheets of the pages that have its rules already. */
  within?: string[];
}

/** One specifier and what it stands for. With no `id`, `inline` or `external`, it was not followed. */
export interface Import {
  /** The specifier as written. */
  value: string;
  /** The absolute path of the file that it resolved to, or null when it is no file. */
  path: string | null;
  kind: ImportKind;
  /** The id of the module that it resolved to. */
  id?: string;
  /** Set when the specifier names one of the AMD modules that file `id` defines. */
  named?: true;
  /**
   * A value that needs no module: an asset's path, some text, the class names of a CSS module, or `{}` for a
   * specifier mapped to `false`.
   */
  inline?: string | Record<string, string>;
  /** Set when `inline` is the path of an emitted file from the base. A stage that moves the file updates it. */
  asset?: true;
  /** Set when the import has `with { type: 'text' }`. A file may import one specifier both with and without it. */
  type?: 'text';
  /** Set when the import wants the finished text of stylesheet `path`, which styles puts in `inline`. */
  sheetText?: true;
  /** On an `import()`: the stylesheets that must load, in this order, before its module runs. styles sets it. */
  sheets?: LazySheet[];
  /** Set when `id` is a `barrel`: the ids of the modules, and the paths of the assets, that this import needs of it. */
  uses?: string[];
  /** Left to the host: to its `require` when true, or else to the global of this name. */
  external?: true | string;
  /** Set when `value` is not written in the file, but is one of the things that a computed specifier can come to. */
  matched?: true;
}

/** How to run a script that was not written for a bundler. */
export interface Shim {
  /** In place of the format that the contents show. A `script` sees no `module`, `exports`, `require` or `define`. */
  format?: 'script' | 'cjs' | 'amd' | 'umd';
  /** What must run first, and the global that gets the value of each. */
  needs?: { specifier: string; kind: 'require' | 'amd'; global?: string }[];
  /** The global or top-level variable that becomes the module's value. */
  exports?: string;
  /** Set when its top-level declarations are global. */
  globals?: true;
  /** Set when what it assigns to its top-level `this` is exported too, as in Node. */
  exportsThis?: true;
  /** From RequireJS: the source of a function that runs after the script, and may give its value. */
  init?: string;
  /** From RequireJS: what `module.config()` gives. */
  config?: unknown;
  /** From RequireJS: the ids that are required after the script. */
  starts?: string[];
}

/** All that the later stages know of trace. It is plain data, so it survives `clone()`, renames and caches. */
export interface TraceRecord {
  /** The same on every machine, and different for every file. */
  id: string;
  /** The format that trace saw. A later transpiler may change it. */
  format: ModuleFormat;
  entry: boolean;
  /** The absolute path that the file came from, before any rename. */
  path: string;
  /** Where trace put the file below the base, with forward slashes. */
  relative: string;
  platform: 'browser' | 'node';
  /** What the module sees in `process.env`. */
  env: Record<string, string>;
  /** From a global name, such as `__DEV__`, to the code that takes its place. */
  define?: Record<string, string>;
  /** What comes before the path of an imported asset, or `auto` for a URL that follows the bundle. */
  publicPath?: string;
  /** Set when an import of a name that is not exported must not stop the build. */
  missingExports?: 'warn';
  /** Set when the manifest says that the module may be left out if none of its exports is used. */
  sideEffects?: false;
  /** With `prune`, set on a module that only passes on the exports of others, if the build has stylesheets. */
  barrel?: true;
  /** Set on the files that a worker needs. */
  worker?: {
    /** The paths, from the base, of the workers' bundles that hold this file. */
    bundles: string[];
    /** The bundle that starts with this file, if there is one. */
    starts?: string;
    /** Set when no page needs the file. */
    only?: true;
  };
  /** Set when Node takes the file for an ES module: `.mjs`, or under `"type": "module"`. */
  nodeModule?: true;
  /** Set when the module is part of a cycle, or imported by one, and so may be used before it has run. */
  cycle?: 'member' | 'below';
  /**
   * On assets that a script asks for by URL, with `?url` or `new URL`. Such a file must stay a file of its own.
   * `also` means that it is imported in the ordinary way too.
   */
  byUrl?: 'only' | 'also';
  /** On stylesheets that a script wants as text, as with `?inline`. `also` means that one applies it to the page too. */
  asText?: 'only' | 'also';
  /** On entries: the stylesheets that a page must link, as paths from the base. styles sets it. */
  sheets?: string[];
  /** Set when the module gets `import.meta.hot` or `module.hot`. */
  hot?: true;
  /** What the `include` option resolved to. */
  included?: Import[];
  /** On AMD modules: the id that a loader would give it, and `baseUrl` relative to the base. */
  amd?: { id: string; baseUrl: string };
  shim?: Shim;
  /** On stylesheets: those of trace's options that say what a specifier means, so that styles reads them alike. */
  resolving?: {
    /** The folder that `map` starts from. */
    cwd?: string;
    map?: Record<string, string | false>;
    /** An absolute path. */
    tsconfig?: string | false;
    conditions?: string[];
  };
  /** On entries: facts about everything that the entry reaches. */
  graph?: {
    /** The names that the entry exports on behalf of other files. */
    reexports: string[];
    /** The specifiers that are left to the host. */
    externals: string[];
    /** Whether the entry waits for a top-level `await`. */
    async: boolean;
  };
}

export interface TracedFile extends VinylFile {
  trace: TraceRecord;
  imports: Import[];
  /** The absolute paths of the entries that reach this file. Set by the `trace(globs)` form. */
  origin?: string[];
}
