/** The part of es-module-lexer's interface that the scanner uses. */
export type Lex = (
  source: string,
) => readonly [imports: readonly LexedImport[], exports: readonly LexedExport[], ...rest: unknown[]];

export interface LexedImport {
  type: 'static' | 'reexport-star' | 'dynamic' | 'import-meta';
  specifier: string | null | undefined;
  start: number;
  end: number;
  importStart: number;
  importEnd: number;
  glob?: boolean;
  phase?: string | null;
  typeOnly?: boolean;
}

export interface LexedExport {
  type: string;
  name?: string;
  exportStart: number;
  typeOnly: boolean;
}

/** Thrown on the lexer's path when only the parser can give a sure answer. */
export class NeedsParser extends Error {}

/** Thrown where the lexer has an answer, but is known to get such code wrong at times. */
export class MayBeMisread extends NeedsParser {}

export function lexOrGiveUp(lex: Lex, source: string): ReturnType<Lex> {
  try {
    // The lexer would read a shebang as code.
    return lex(source.startsWith('#!') ? `//${source.slice(2)}` : source);
  } catch (cause) {
    throw new NeedsParser('The lexer could not read the script.', { cause });
  }
}

const MARKER = ' import.meta ';

/**
 * Picks out the offsets that lie in code, and not in a string, comment, template or regular expression.
 * The lexer reports every `import.meta` in code, so we put one before each offset and see which come back.
 */
export function offsetsInCode(lex: Lex, source: string, offsets: number[]): Set<number> {
  const inCode = new Set<number>();
  if (offsets.length === 0) return inCode;

  const markers = new Map<number, number>();
  let marked = '';
  let copied = 0;
  offsets
    .toSorted((a, b) => a - b)
    .forEach((offset) => {
      marked += source.slice(copied, offset);
      markers.set(marked.length + 1, offset);
      marked += MARKER;
      copied = offset;
    });
  lexOrGiveUp(lex, marked + source.slice(copied))[0].forEach(({ type, start }) => {
    const offset = type === 'import-meta' ? markers.get(start) : undefined;
    if (offset !== undefined) inCode.add(offset);
  });
  return inCode;
}
