import type { Node, Program } from '@oxc-project/types';
import { declaringScope, isVariable } from './scope.js';
import { walk } from './walk.js';

const TYPE_SYNTAX = /^TS(?:Type(?!Assertion)|Interface|ClassImplements|Declare|IndexSignature)/;
const JSX_FACTORY = /^(?:React|h)$/;

/**
 * Judges each import statement of a TypeScript file as its compiler will, by where its specifier starts.
 * `types` are dropped for certain. `unused` ones are dropped or kept, depending on the compiler's settings.
 */
export function judgeImports(program: Program): Map<number, 'types' | 'unused'> {
  const values = new Set<string>();
  const types = new Set<string>();
  walk(program, (node, ancestors) => {
    if (node.type === 'ImportDeclaration') return false;
    if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return true;
    if (isVariable(node, ancestors.at(-1)) && declaringScope(node.name, ancestors) === program) {
      const isType = ancestors.some((outer) => isTypeSyntax(outer) || isMarkedType(outer));
      (isType ? types : values).add(node.name);
    }
    return true;
  });

  const verdicts = new Map<number, 'types' | 'unused'>();
  for (const node of program.body) {
    if (!('source' in node) || !node.source) continue;
    const specifiers: Node[] = 'specifiers' in node ? node.specifiers : [];
    const names = specifiers.filter((specifier) => !isMarkedType(specifier)).map(localName);
    if (isMarkedType(node) || (specifiers.length > 0 && names.length === 0)) {
      verdicts.set(node.source.start, 'types');
    } else if (
      node.type === 'ImportDeclaration' &&
      names.length > 0 &&
      !names.some((name) => values.has(name))
    ) {
      // Classic JSX calls `React.createElement` without the source ever naming it.
      const isTypes = names.every((name) => types.has(name)) && !names.some((name) => JSX_FACTORY.test(name));
      verdicts.set(node.source.start, isTypes ? 'types' : 'unused');
    }
  }
  return verdicts;
}

/** Whether an import or export has the word `type`. */
export function isMarkedType(node: Node): boolean {
  return (
    ('importKind' in node && node.importKind === 'type') ||
    ('exportKind' in node && node.exportKind === 'type')
  );
}

/** Whether a node holds only types, and so leaves no code. */
export function isTypeSyntax({ type }: Node): boolean {
  return TYPE_SYNTAX.test(type);
}

function localName(specifier: Node): string {
  return 'local' in specifier && specifier.local.type === 'Identifier' ? specifier.local.name : '';
}
