// `import './a.css'` asks for a file, and not for its URL. With that URL in it, a script would get a new hash at each
// edit of the stylesheet.
import { replace, type Edit, type Imports, type Script } from '@galvatron/core/bundle';
import { nodesAt, type Request, type Scanner } from '@galvatron/core/scan';

/** The script's requests for an asset whose value nothing takes, each with the edit that takes it out. */
export function unreadAssets(script: Script, imports: Imports, scanner: Scanner): Map<Request, Edit> {
  const { file, text, scan } = script;
  const edits = new Map<Request, Edit>();
  if (!file.imports?.some(({ asset }) => asset)) return edits;
  const calls: Request[] = [];
  scan.requests.forEach((request) => {
    const found = request.matched ? undefined : imports.for(request);
    if (!found?.asset || found.sheets) return;
    if (request.kind === 'require' || request.kind === 'dynamic') calls.push(request);
    const statement = request.kind === 'import' && bareImportAt(script, request.start);
    if (statement) edits.set(request, replace(text, statement.start, statement.end, ';'));
  });
  if (calls.length === 0) return edits;

  scanner.withTree({ path: file.path, source: text, language: 'js' }, ({ program }) => {
    for (const request of calls) {
      const nodes = nodesAt(program, request.start);
      const [parent, call] = [nodes.at(-3), nodes.at(-2)];
      // A request that a shim adds has no place in the text.
      const isCall = call?.type === 'CallExpression' || call?.type === 'ImportExpression';
      if (isCall && request.start > call.start && parent?.type === 'ExpressionStatement')
        edits.set(request, replace(text, call.start, call.end, 'void 0'));
    }
  });
  return edits;
}

function bareImportAt(
  { scan: { module } }: Script,
  offset: number,
): { start: number; end: number } | undefined {
  const found = module?.imports.find(({ start }) => start === offset);
  if (!found || found.star || found.bindings.length + found.reexports.length > 0) return undefined;
  return module?.text.find(({ start, end }) => start <= offset && offset < end);
}
