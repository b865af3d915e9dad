import type { SourceMap } from '#contracts';
import { inOrder, type Rewrite } from './edits.js';
import {
  composeMaps,
  ignoredSources,
  knownEnds,
  MappingsWriter,
  moveMappings,
  withIgnoreList,
  type MappingsEnd,
} from '#libs/source-maps';
import { movesOf, withLineFeeds } from './moves.js';

/**
 * The map from the rewritten code to whatever `incoming` maps the source to. `require` must reach
 * `@jridgewell/remapping`, which loads only for a map whose segments are decoded or out of order.
 */
export function mapRewrite(
  source: string,
  rewrite: Rewrite,
  incoming: SourceMap,
  relative: string,
  require: NodeJS.Require,
): SourceMap {
  const moved =
    typeof incoming.mappings === 'string' &&
    incoming.mappings &&
    moveMappings(incoming.mappings, movesOf(source, rewrite));
  if (moved) {
    const sources = incoming.sources.map((path) => path || relative);
    const names = incoming.names ?? [];
    const map = withIgnoreList(
      { ...incoming, sources, names, mappings: moved.mappings },
      ignoredSources(incoming),
    );
    knownEnds.set(map, moved);
    return map;
  }
  const { mappings, end } = new RewriteMapper(source).map(rewrite);

  // A map with no mappings is gulp's way of saying that the file is still its own source.
  if (!incoming.mappings) {
    const sources = [incoming.sources[0] ?? relative];
    const map = {
      ...incoming,
      sources,
      sourcesContent: incoming.sourcesContent ?? [source],
      names: [],
      mappings,
    };
    knownEnds.set(map, { ...end, mappings });
    return map;
  }
  const composed = composeMaps({ sources: [relative], names: [], mappings }, incoming, require);
  return { ...composed, sources: composed.sources.map((path) => path || relative) };
}

const SPACE = 0;
const WORD = 1;
const SIGN = 2;
const LINE_FEED = 3;
const SLASH = 0x2f;
const KINDS = Uint8Array.from({ length: 128 }, (_kind, code) => {
  if (code === 0x0a) return LINE_FEED;
  if (code <= 0x20 || ',;)]'.includes(String.fromCharCode(code))) return SPACE;
  return /[\w$]/.test(String.fromCharCode(code)) ? WORD : SIGN;
});

/** A comment that has its lines to itself. They are more than half of the text in many packages. */
const COMMENT = /(?<=^[ \t]*)(?:\/\/[^\n`$]*(?=\n)|\/\*\*\s[^]*?\*\/)/my;

/** Maps the start of each word, and each sign but `,;)]`. That covers every column that a stack trace can name. */
class RewriteMapper {
  readonly #source: string;
  readonly #writer: MappingsWriter;
  /** How far the source has been read, and the line that this is in. */
  #offset = 0;
  #line = 0;
  #lineStart = 0;
  /** The place in the rewritten code. */
  #lines = 0;
  #column = 0;
  /** The fields of the last segment. */
  #lastColumn = 0;
  #lastSourceLine = 0;
  #lastSourceColumn = 0;

  constructor(source: string) {
    this.#source = withLineFeeds(source);
    this.#writer = new MappingsWriter(source.length);
  }

  map({ head, edits }: Rewrite): { mappings: string; end: MappingsEnd } {
    this.#add(head);
    inOrder(edits).forEach(({ start, end, text }) => {
      this.#copy(start);
      if (end > start && text !== '') this.#mark(this.#column, start);
      this.#add(text);
      this.#skip(end);
    });
    this.#copy(this.#source.length);
    const fields: MappingsEnd['fields'] = [0, this.#lastSourceLine, this.#lastSourceColumn, 0];
    return { mappings: this.#writer.toString(), end: { lines: this.#lines, fields } };
  }

  #copy(end: number): void {
    const source = this.#source;
    let shift = this.#column - this.#offset;
    let before = SPACE;
    for (let at = this.#offset; at < end; at++) {
      const code = source.charCodeAt(at);
      const kind = code < 128 ? (KINDS[code] ?? WORD) : WORD;
      if (kind === LINE_FEED) {
        shift = this.#passLineFeed(at);
      } else if (code === SLASH && this.#commentEnd(at) <= end) {
        const last = COMMENT.lastIndex - 1;
        for (at = source.indexOf('\n', at); at !== -1 && at < last; at = source.indexOf('\n', at + 1))
          shift = this.#passLineFeed(at);
        at = last;
      } else if (kind === SIGN || (kind === WORD && before !== WORD)) {
        this.#mark(at + shift, at);
      }
      before = kind;
    }
    this.#column = end + shift;
    this.#offset = end;
  }

  /** Gives what to add to an offset in the next line to get its column. */
  #passLineFeed(offset: number): number {
    this.#endLine();
    this.#line++;
    this.#lineStart = offset + 1;
    return -this.#lineStart;
  }

  /** Where the comment that starts here ends. With no comment, that is never. */
  #commentEnd(start: number): number {
    COMMENT.lastIndex = start;
    return COMMENT.test(this.#source) ? COMMENT.lastIndex : Infinity;
  }

  #add(added: string): void {
    const text = withLineFeeds(added);
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) this.#endLine();
    const lastBreak = text.lastIndexOf('\n');
    this.#column = lastBreak === -1 ? this.#column + text.length : text.length - lastBreak - 1;
  }

  #skip(end: number): void {
    for (; this.#offset < end; this.#offset++) {
      if (this.#source[this.#offset] !== '\n') continue;
      this.#line++;
      this.#lineStart = this.#offset + 1;
    }
  }

  #mark(column: number, offset: number): void {
    const sourceColumn = offset - this.#lineStart;
    this.#writer.segment(
      column - this.#lastColumn,
      this.#line - this.#lastSourceLine,
      sourceColumn - this.#lastSourceColumn,
    );
    this.#lastColumn = column;
    this.#lastSourceLine = this.#line;
    this.#lastSourceColumn = sourceColumn;
  }

  #endLine(): void {
    this.#writer.endLine();
    this.#lines++;
    this.#lastColumn = 0;
  }
}
