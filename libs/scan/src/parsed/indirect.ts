import type { Node } from '@oxc-project/types';
import { declaringScope, isNamed } from './scope.js';

/**
 * Finds `module.require(a)`, `(0, require)(a)`, `require.call(null, a)`, and calls of a variable that was set to
 * `require`. People write these to hide a module from bundlers, so they are reported and not followed.
 */
export class IndirectRequires {
  /** The variables that hold `require`, and the scope of each. */
  readonly #aliases = new Map<string, Node | undefined>();

  /** If the node is such a call, gives the argument that names the module. */
  see(node: Node, ancestors: readonly Node[]): Node | undefined {
    const isHosts = (part: Node | null | undefined, name: string): boolean =>
      isNamed(part, name) && !declaringScope(name, ancestors);
    if (
      node.type === 'VariableDeclarator' &&
      node.id.type === 'Identifier' &&
      isHosts(node.init, 'require')
    ) {
      this.#aliases.set(node.id.name, declaringScope(node.id.name, ancestors));
    }
    if (node.type !== 'CallExpression') return undefined;

    const { callee } = node;
    const [first, second] = node.arguments;
    if (callee.type === 'SequenceExpression')
      return isHosts(callee.expressions.at(-1), 'require') ? first : undefined;
    if (callee.type === 'Identifier') {
      const scope = this.#aliases.get(callee.name);
      return scope && scope === declaringScope(callee.name, ancestors) ? first : undefined;
    }
    if (callee.type !== 'MemberExpression' || callee.computed) return undefined;
    if (isNamed(callee.property, 'require') && isHosts(callee.object, 'module')) return first;
    return isNamed(callee.property, 'call') && isHosts(callee.object, 'require') ? second : undefined;
  }
}
