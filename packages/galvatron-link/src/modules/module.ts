import type { Rewrite, Source } from '@galvatron/core/bundle';

/** How rolldown says that one module asked for another. */
export type RolldownImportKind = 'import-statement' | 'dynamic-import' | 'require-call';

/** A module as rolldown gets it. An id that starts with a NUL is one of our own making. */
export interface Module {
  /** Its ending tells rolldown the format, and whose rule to follow for default imports. */
  id: string;
  code: string;
  /** Whether it may be left out when none of its exports is used. */
  isFree?: boolean;
  isJson?: boolean;
  /** Whether it needs sloppy mode. */
  isSloppy?: boolean;
  /** For a file of the stream: what it held, and how that became `code`. */
  source?: Source;
  rewrite?: Rewrite;
  /** By `keyOf`: the id for each specifier, or null for one that is left to the host. Any other specifier is an id. */
  targets?: Map<string, string | null>;
}

export function keyOf(asking: string, specifier: string): string {
  return `${asking} ${specifier}`;
}
