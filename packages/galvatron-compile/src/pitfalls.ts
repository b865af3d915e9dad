import { declaringScope, walk } from '@galvatron/core/scan';
import type { CompileJob, Pitfall } from './job.js';
import { parse } from './syntax-tree.js';

const REFERENCE = /^\/\/\/\s*<reference\s+path=['"]([^'"]+(?<!\.d)\.tsx?)['"]/m;
const NAMESPACE_IMPORT = /\bimport\s*\*\s*as\s+([\w$]+)/g;
const MODULE_STATEMENT = /^(?:import|export)\b/m;

/** Older TypeScript that works with some of tsc's settings, and in no bundle of ES modules. */
export function findPitfalls(job: CompileJob): Pitfall[] {
  return job.options.lang === 'jsx' ? [] : [...referencedCode(job), ...calledNamespaces(job)];
}

/** With `outFile`, tsc joins such files into one script. In a module, a reference brings only types. */
function referencedCode({ source }: CompileJob): Pitfall[] {
  const match = REFERENCE.exec(source);
  if (!match || MODULE_STATEMENT.test(source)) return [];
  const reason = `A reference comment does not bring '${match[1]}' into the bundle. If it holds code, import it.`;
  return [{ offset: match.index, reason }];
}

/** Without `esModuleInterop`, tsc makes `import * as a` a plain `require`. */
function calledNamespaces({ path, input, options }: CompileJob): Pitfall[] {
  const imported = Array.from(input.matchAll(NAMESPACE_IMPORT), ([, name = '']) => name);
  const suspects = new Set(imported.filter((name) => input.includes(`${name}(`)));
  if (suspects.size === 0) return [];

  const { program, module } = parse(path, input, options.lang);
  const entries = module.staticImports.flatMap(({ entries }) => entries);
  const namespaces = entries.filter(({ importName }) => importName.kind === 'NamespaceObject');
  const unreported = new Set(namespaces.map(({ localName }) => localName.value));
  const pitfalls: Pitfall[] = [];
  walk(program, (node, ancestors) => {
    const callee = node.type === 'CallExpression' || node.type === 'NewExpression' ? node.callee : undefined;
    if (callee?.type !== 'Identifier' || !unreported.has(callee.name)) return;
    if (declaringScope(callee.name, ancestors) !== program) return;
    unreported.delete(callee.name);
    const reason = `'${callee.name}' is a namespace import, which cannot be called. Write \`import ${callee.name} from\`.`;
    pitfalls.push({ offset: callee.start, reason });
  });
  return pitfalls;
}
