import type { Language } from '#libs/text';

export type { Language };

/** Offsets count UTF-16 units, as JavaScript strings do. */
export interface Span {
  start: number;
  end: number;
}

/** A script's text, and the path that errors name. */
export interface Script {
  path: string;
  source: string;
  language: Language;
}

/** One place where a script asks for another module by a constant specifier. */
export interface Request {
  specifier: string;
  kind: 'import' | 'dynamic' | 'require' | 'amd';
  /** Where the specifier's string starts. */
  start: number;
  /** For `import()`: where the keyword starts. */
  keyword?: number;
  /** Set when the script may never really ask, so a specifier that does not resolve is no error. */
  optional?: true;
  /** Set when the specifier is not in the text, but trace matched it to a computed one. */
  matched?: true;
  /**
   * Set for a relative id in a named AMD module: what the string says, and where it ends. `specifier` is then the id
   * that it comes to from that name, which must take the string's place in a bundle.
   */
  written?: { specifier: string; end: number };
}

/** A name taken from another module. An `imported` of null is its whole namespace. */
export interface Binding {
  imported: string | null;
  /** The local variable of an import, or the exported name of a re-export. */
  name: string;
  start: number;
}

/** One `import` or `export … from` statement. */
export interface StaticImport {
  specifier: string;
  start: number;
  bindings: Binding[];
  reexports: Binding[];
  /** Whether it is `export * from`. */
  star: boolean;
}

export interface LocalExport {
  name: string;
  /** The variable that holds it, or null for a default export that has none. */
  local: string | null;
  /** What declared it, when the `export` statement itself says. */
  declared?: 'const' | 'function';
  /** Set when it stands in a list, as in `export { a }`. */
  listed?: true;
}

/** Text that only an ES module may hold. */
export interface ModuleText extends Span {
  /**
   * - `statement`: a whole import, re-export or export list.
   * - `keyword`: the `export` or `export default` before a declaration.
   * - `default`: the `export default` before an expression.
   * - `name`: the empty place where an anonymous default function or class would have its name.
   */
  role: 'statement' | 'keyword' | 'default' | 'name';
}

export interface ModuleSyntax {
  imports: StaticImport[];
  exports: LocalExport[];
  text: ModuleText[];
  /** Whether it has a top-level `await`. */
  async: boolean;
}

/** What a script asks for and offers. */
export interface Scan {
  source: string;
  language: Language;
  /** The format that the contents show, whatever the file is called. */
  format: 'esm' | 'cjs' | 'amd' | 'umd' | 'script';
  /** In source order. */
  requests: Request[];
  /** Requests whose specifier is worked out at run time. An `indirect` one is constant, but no plain call of `require`. */
  computed: (Pick<Request, 'kind' | 'start'> & { indirect?: true })[];
  /** Present when the format is `esm`. */
  module?: ModuleSyntax;
  /** Each `import.meta`. */
  metas: Span[];
  /** The names of the AMD modules that it defines. */
  amdNames: string[];
  /** The host's variables that the text mentions, perhaps only in a comment or a string. */
  mentions: string[];
  /** Where the first JSX element starts. */
  jsx?: number;
  /** Whether the parser was needed. */
  parsed: boolean;
}
