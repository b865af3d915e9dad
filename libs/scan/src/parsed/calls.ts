import type { CallExpression, NewExpression, Node } from '@oxc-project/types';
import { formatFrom, type HostSigns } from '../format.js';
import type { Request, Scan } from '../scan.js';
import { absoluteId, alwaysRuns, defineParameterOf, isAmdFactory } from './amd.js';
import { blockScopedNames, declaringScope, isFunction, isNamed, isVariable } from './scope.js';

const AMD_BUILT_INS = new Set(['require', 'exports', 'module']);
const HOST_NAMES = new Set([...AMD_BUILT_INS, 'requirejs', 'define']);

export function constantOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

type HostRequests = Pick<Scan, 'format' | 'requests' | 'computed' | 'amdNames'>;
type Call = CallExpression | NewExpression;

interface AmdContext {
  /** The name of the AMD module that asks. */
  within?: string;
  /** Set in the list of a `define`. */
  listed?: true;
  /** Set when `require` is a parameter. */
  shadowed?: true;
}

/** Gathers how a script uses `require`, `define`, `module` and `exports`, and draws its format from that. */
export class HostUses {
  readonly #requests: (Request & AmdContext & { end: number })[] = [];
  readonly #computed: (Scan['computed'][number] & AmdContext)[] = [];
  readonly #amdNames: string[] = [];
  readonly #signs: HostSigns = {};
  /** What `typeof` is asked of, whoever declares it, but for the parameters of AMD's CommonJS sugar. */
  readonly #tested = new Set<string>();
  /** The functions that are handed `define`, and the name that each gives it. */
  readonly #defineParameters = new Map<Node, string>();
  /** The variables that hold what `require.config` has returned, and the scope of each. */
  readonly #configured = new Map<string, Node | undefined>();
  readonly #watched = new Set(HOST_NAMES);
  #ownNames: string[] = [];
  #hasNamedHost = false;
  #requiresList = false;
  #passesRequire = false;

  see(node: Node, ancestors: readonly Node[]): void {
    if (node.type === 'Program') {
      this.#ownNames = blockScopedNames(node);
    } else if (node.type === 'TSExportAssignment') {
      this.#signs.usesExports = true;
    } else if (node.type === 'TSImportEqualsDeclaration') {
      if (node.moduleReference.type === 'TSExternalModuleReference' && node.importKind !== 'type')
        this.#addRequire(node.moduleReference.expression, 'require', {});
    } else if (node.type === 'CallExpression') {
      const parameter = defineParameterOf(node);
      if (!parameter || declaringScope('define', ancestors)) return;
      this.#defineParameters.set(parameter.scope, parameter.name);
      this.#watched.add(parameter.name);
    } else if (node.type === 'Identifier' && this.#watched.has(node.name)) {
      const parent = ancestors.at(-1);
      if (parent && isVariable(node, parent)) this.#seeVariable(node, parent, ancestors);
    }
  }

  conclude(given: Scan['format'] | undefined): HostRequests {
    const tested = this.#tested;
    const holdsUmd =
      tested.has('define') && (tested.has('module') || tested.has('exports')) && !this.#requiresList;
    const shown = formatFrom({ ...this.#signs, holdsUmd });
    const format = given ?? shown;
    // Outside AMD files, `define` belongs to the branch of a UMD wrapper that is not taken.
    const isTaken = ({ listed }: AmdContext): boolean => !listed || format === 'amd';
    const amdNames = format === 'amd' ? this.#amdNames : [];
    const requests: Request[] = [];

    for (const found of this.#requests.filter(isTaken)) {
      const { specifier, start, end, within, shadowed } = found;
      const kind = format === 'amd' ? 'amd' : format === 'umd' ? 'require' : found.kind;
      const id = absoluteId(specifier, within);
      if (kind === 'amd' && (AMD_BUILT_INS.has(specifier) || amdNames.includes(id))) continue;
      if (shadowed) {
        // A UMD wrapper that hands `require` to its factory makes the parameter the real one.
        if (format === 'umd' && this.#passesRequire)
          requests.push({ specifier, kind, start, optional: true });
      } else if (format === 'amd' && id !== specifier && within?.includes('/') && !id.startsWith('.')) {
        requests.push({ specifier: id, kind, start, written: { specifier, end } });
      } else if (format === 'amd' && shown === 'umd' && found.kind === 'require') {
        // It is on the CommonJS branch, which is not taken.
        requests.push({ specifier, kind, start, optional: true });
      } else {
        requests.push({ specifier, kind, start });
      }
    }
    const computed = this.#computed.filter(isTaken).map(({ kind, start }) => ({ kind, start }));
    return { format, requests, computed, amdNames };
  }

  #seeVariable(node: Node & { name: string }, parent: Node, ancestors: readonly Node[]): void {
    const { name } = node;
    const scope = declaringScope(name, ancestors);
    const isCalled =
      (parent.type === 'CallExpression' || parent.type === 'NewExpression') && parent.callee === node;
    const call = isCalled ? parent : undefined;
    // Declaring a name again with `var` at the top of a CommonJS file keeps its value.
    const mayBeHosts = !scope || (scope.type === 'Program' && !this.#ownNames.includes(name));

    if (call && (scope ? this.#defineParameters.get(scope) === name : name === 'define')) {
      if (!scope && !this.#hasNamedHost && alwaysRuns(ancestors)) this.#signs.opensWithDefine = true;
      this.#addDefine(call);
    } else if (call && this.#configured.has(name) && this.#configured.get(name) === scope) {
      return this.#addCall(call, 'amd', {});
    } else if (!HOST_NAMES.has(name)) {
      return;
    } else if (name === 'require' || name === 'requirejs') {
      if (call) this.#seeRequire(call, name, scope, ancestors);
      else if (!scope && parent.type === 'CallExpression') this.#passesRequire = true;
      else if (!scope) this.#seeConfig(ancestors);
      return;
    } else if (parent.type === 'UnaryExpression' && parent.operator === 'typeof') {
      if (!scope || !isAmdFactory(scope, ancestors)) this.#tested.add(name);
      if (mayBeHosts) this.#signs[name === 'define' ? 'testsDefine' : 'testsCommonJs'] = true;
    } else if (name !== 'define' && mayBeHosts && (!scope || parent.type === 'MemberExpression')) {
      this.#signs.usesExports = true;
    }
    this.#hasNamedHost = true;
  }

  #seeRequire(call: Call, name: string, scope: Node | undefined, ancestors: readonly Node[]): void {
    if (!scope) return this.#addCall(call, name === 'requirejs' ? 'amd' : 'require', {});
    const outer = ancestors[ancestors.indexOf(scope) - 1];
    if (outer?.type === 'CallExpression' && isAmdFactory(scope, ancestors)) {
      return this.#addCall(call, 'amd', { within: constantOf(outer.arguments[0]) });
    }
    const [argument] = call.arguments;
    if (isFunction(scope) && argument && constantOf(argument) !== undefined)
      this.#add(argument, 'require', { shadowed: true });
  }

  /** `require.config()` returns a `require`, which may be called at once or kept in a variable. */
  #seeConfig(ancestors: readonly Node[]): void {
    const [user, call, member] = ancestors.slice(-3);
    if (member?.type !== 'MemberExpression' || !isNamed(member.property, 'config')) return;
    if (call?.type !== 'CallExpression' || call.callee !== member) return;
    if (user?.type === 'CallExpression' && user.callee === call) return this.#addCall(user, 'amd', {});
    const variable =
      user?.type === 'VariableDeclarator'
        ? user.id
        : user?.type === 'AssignmentExpression'
          ? user.left
          : undefined;
    if (variable?.type !== 'Identifier') return;
    this.#configured.set(variable.name, declaringScope(variable.name, ancestors));
    this.#watched.add(variable.name);
  }

  #addDefine({ arguments: [first, second, ...rest] }: Call): void {
    this.#signs.callsAmd = true;
    const name = second ? constantOf(first) : undefined;
    if (name !== undefined) this.#amdNames.push(name);
    const list = name !== undefined || rest.length > 0 ? second : first;
    const isLast = list === second ? rest.length === 0 : !second;
    if (!list || isLast) return;
    if (list.type === 'ArrayExpression') this.#addList(list.elements, { within: name, listed: true });
    else this.#computed.push({ kind: 'amd', start: list.start, listed: true });
  }

  #addCall({ arguments: [first, second] }: Call, kind: 'require' | 'amd', context: AmdContext): void {
    // RequireJS takes a configuration object before the list.
    const list = first?.type === 'ObjectExpression' ? second : first;
    if (list?.type === 'ArrayExpression') {
      this.#signs.callsAmd = true;
      this.#requiresList = true;
      this.#addList(list.elements, context);
    } else if (list) {
      this.#addRequire(list, kind, context);
    }
  }

  #addRequire(argument: Node, kind: 'require' | 'amd', context: AmdContext): void {
    this.#signs.callsRequire = true;
    this.#add(argument, kind, context);
  }

  #addList(elements: (Node | null)[], context: AmdContext): void {
    for (const element of elements) if (element) this.#add(element, 'amd', context);
  }

  #add(argument: Node, kind: 'require' | 'amd', context: AmdContext): void {
    const { start, end } = argument;
    const specifier = constantOf(argument);
    if (specifier === undefined) this.#computed.push({ kind, start, ...context });
    else this.#requests.push({ specifier, kind, start, end, ...context });
  }
}
