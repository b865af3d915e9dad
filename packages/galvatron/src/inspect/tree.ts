import type { Graph, GraphFile } from './graph.js';
import { formatSize, printable } from './text.js';

/** Past this depth, a line says how deep it is and is indented no further. */
const MAX_INDENT = 40;

interface Branch {
  file: GraphFile;
  children: GraphFile['imports'];
  next: number;
  indent: string;
}

/** Each file's imports are listed once, where it first appears. */
export function printTree(graph: Graph, json: boolean): string {
  if (json) return JSON.stringify(graph, null, 2);
  const byPath = new Map(graph.files.map((file) => [file.path, file]));
  const listed = new Map<GraphFile, 'open' | 'closed'>();
  const branches: Branch[] = [];
  const lines: string[] = [];

  function show(file: GraphFile, lead: string, indent: string): void {
    const state = listed.get(file);
    const note = state
      ? state === 'open'
        ? '(cycle)'
        : '(listed above)'
      : `${file.format}, ${formatSize(file.size)}`;
    lines.push(`${lead}${printable(file.path)}  ${note}`);
    if (state) return;
    listed.set(file, 'open');
    const children = new Map(
      file.imports
        .filter(({ path, external }) => path ?? external)
        .map((link) => [link.path ?? link.specifier, link]),
    );
    branches.push({ file, children: [...children.values()], next: 0, indent });
  }

  for (const entry of graph.files.filter((file) => file.entry)) {
    show(entry, '', '');
    for (let branch = branches.at(-1); branch; branch = branches.at(-1)) {
      const link = branch.children[branch.next++];
      if (!link) {
        listed.set(branch.file, 'closed');
        branches.pop();
        continue;
      }
      const isLast = branch.next === branch.children.length;
      const isDeep = branches.length > MAX_INDENT;
      const lead = `${branch.indent}${isLast ? '└─' : '├─'} ${isDeep ? `[depth ${branches.length}] ` : ''}`;
      const file = byPath.get(link.path ?? '');
      if (file) show(file, lead, isDeep ? branch.indent : branch.indent + (isLast ? '   ' : '│  '));
      else lines.push(`${lead}${printable(link.specifier)}  external`);
    }
  }

  const size = graph.files.reduce((sum, file) => sum + file.size, 0);
  const inCycles = graph.files.filter(({ cycle }) => cycle).length;
  const count = graph.files.length;
  return `${lines.join('\n')}\n\n${count} ${count === 1 ? 'file' : 'files'}, ${formatSize(size)}${inCycles > 0 ? `, ${inCycles} in cycles` : ''}`;
}
