import type { Node, Program } from '@oxc-project/types';
import { constantOf, HostUses } from './calls.js';
import { IndirectRequires } from './indirect.js';
import { moduleSyntaxOf } from './module.js';
import type { Language, Request, Scan, Span } from '../scan.js';
import { isFunction } from './scope.js';
import { judgeImports } from './type-imports.js';
import { walk } from './walk.js';
import { findWords, mentionsOf } from '../lexed/words.js';

/** Scans a syntax tree. For JavaScript that the lexer can read, the two must agree. */
export function scanTree(
  program: Program,
  source: string,
  language: Language,
  format?: Scan['format'],
): Scan {
  const uses = new HostUses();
  const indirect = new IndirectRequires();
  const hidden: Scan['computed'] = [];
  const requests: Request[] = [];
  const computed: Scan['computed'] = [];
  const metas: Span[] = [];
  let jsx: number | undefined;
  let async = false;

  walk(program, (node, ancestors) => {
    if ('declare' in node && node.declare) return false;
    uses.see(node, ancestors);
    const argument = indirect.see(node, ancestors);
    // A package's name is most often that of one of Node's own, on a path that a browser does not take.
    if (argument && constantOf(argument)?.startsWith('.'))
      hidden.push({ kind: 'require', start: argument.start, indirect: true });
    if (node.type === 'ImportExpression') {
      const specifier = node.phase ? undefined : constantOf(node.source);
      const { start } = node.source;
      if (specifier === undefined) computed.push({ kind: 'dynamic', start });
      else requests.push({ specifier, kind: 'dynamic', start, keyword: node.start });
    } else if (node.type === 'MetaProperty' && node.meta.name === 'import') {
      metas.push({ start: node.start, end: node.end });
    } else if (node.type === 'JSXElement' || node.type === 'JSXFragment') {
      jsx ??= node.start;
    } else if (awaits(node) && !ancestors.some(isFunction)) {
      async = true;
    }
    return true;
  });

  let module = moduleSyntaxOf(program, source);
  if (async) module = { ...(module ?? { imports: [], exports: [], text: [] }), async };
  const verdicts = language === 'js' ? undefined : judgeImports(program);
  for (const { specifier, start } of module?.imports ?? []) {
    const verdict = verdicts?.get(start);
    if (verdict !== 'types')
      requests.push({ specifier, kind: 'import', start, ...(verdict && { optional: true }) });
  }

  const found = uses.conclude(module ? 'esm' : format);
  return {
    source,
    language,
    format: found.format,
    requests: requests.concat(found.requests).sort((a, b) => a.start - b.start),
    computed: computed.concat(found.computed, module ? [] : hidden).sort((a, b) => a.start - b.start),
    module,
    metas,
    amdNames: found.amdNames,
    mentions: mentionsOf(findWords(source)),
    jsx,
    parsed: true,
  };
}

function awaits(node: Node): boolean {
  return (
    node.type === 'AwaitExpression' ||
    (node.type === 'ForOfStatement' && node.await) ||
    (node.type === 'VariableDeclaration' && node.kind === 'await using')
  );
}
