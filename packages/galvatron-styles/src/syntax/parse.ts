import type { CssSyntaxError, Node, Root } from 'postcss';
import type { Position } from '../errors.js';
import { library } from '../libraries.js';
import { runLightning } from '../lightning.js';

/** Matches each comment, escape, bare URL and string. A string with no closing quote on its line sets group 1 or 2 to ''. */
const STRINGS =
  /\/\*[^]*?(?:\*\/|$)|\\[^]|\burl\((?!\s*["'])[^()]*\)|"[^"\\\n]*(?:\\\r?[^][^"\\\n]*)*("?)|'[^'\\\n]*(?:\\\r?[^][^'\\\n]*)*('?)/g;

/** Throws unless a browser would see the same rules as postcss does. postcss keeps old hacks as they are. */
export function parse(text: string): Root {
  // With `map` unset, postcss would read the file that a sourceMappingURL comment names.
  const root = library('postcss').parse(text, { map: { prev: false } });
  root.walk((node) => {
    const code = node.type === 'decl' ? node.value : node.type === 'rule' ? node.selector : '';
    if (
      code.includes('\n') &&
      [...code.matchAll(STRINGS)].some((match) => match[1] === '' || match[2] === '')
    )
      throw node.error('Unclosed string');
  });
  closeEnd(root);
  return root;
}

/** lightningcss recovers from errors by the rules that browsers follow, so its output is what they would keep. */
export function parseMended(text: string): Root {
  const [outcome = { failure: '' }] = runLightning([{ css: text, sourceMap: true }]);
  if ('failure' in outcome) throw new Error(outcome.failure);

  const root = parse(outcome.css);
  const { TraceMap, originalPositionFor } = library('@jridgewell/trace-mapping');
  const map = new TraceMap(outcome.map ?? '');
  // The map has a place for each rule, and none for a declaration.
  root.walk(({ source, parent }) => {
    if (!source?.start) return;
    const { line, column } = originalPositionFor(map, {
      line: source.start.line,
      column: source.start.column - 1,
    });
    source.start = line === null ? parent?.source?.start : { line, column: column + 1, offset: 0 };
  });
  return root;
}

/** What a browser would ignore at the end of a file must not run on into the first rule of the next. */
function closeEnd(root: Root): void {
  const lastRule = root.nodes.findLastIndex(({ type }) => type === 'rule' || type === 'atrule');
  for (const node of root.nodes.slice(lastRule + 1)) {
    if (node.type === 'decl') node.remove();
    else node.raws.before = node.raws.before?.replaceAll(';', '');
  }
  const last = root.nodes[lastRule];
  if (last?.type === 'rule') delete last.raws.ownSemicolon;
  if (last?.type === 'atrule' && !last.nodes) {
    const code = last.params.replace(STRINGS, '');
    if (code.split(/[([{]/).length > code.split(/[)\]}]/).length) throw last.error('Unclosed bracket');
  }
  root.raws.after = '';
  root.raws.semicolon = true;
}

export function isSyntaxError(error: unknown): error is CssSyntaxError {
  return error instanceof Error && error.name === 'CssSyntaxError';
}

export function positionOf(subject: Node | CssSyntaxError): Position | undefined {
  const { line, column } = (isSyntaxError(subject) ? subject : subject.source?.start) ?? {};
  return line === undefined || column === undefined ? undefined : { line, column };
}
