/** A file whose dependencies are wanted. */
export interface Source {
  path: string;
  contents: Buffer;
  cwd: string;
  /** Front matter that an earlier plugin took out of the contents names a layout. */
  hasLayout: boolean;
}

/** Why a file's dependencies cannot all be known. Such a file goes to the plugin every time. */
export interface UnknownDependencies {
  /** The file that holds the import or include. */
  file: string;
  /** Absent when there is nothing that the user could list. */
  notice?: ListingAdvice;
}

export interface ListingAdvice {
  /** What the file does, as a sentence with no full stop. */
  reason: string;
  /** What belongs in `dependencies`. */
  toList: string;
}

/** The absolute paths of the other files and folders that an output depends on, or why they are not known. */
export type Dependencies = string[] | UnknownDependencies;

export const areUnknown = (findings: Dependencies): findings is UnknownDependencies =>
  !Array.isArray(findings);
