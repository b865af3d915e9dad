import { posix } from 'node:path';
import type { CallExpression, Node } from '@oxc-project/types';
import type { Request, Scan } from '../scan.js';
import { declaringScope, isFunction, isVariable } from './scope.js';

const AMD_BUILT_INS = new Set(['require', 'exports', 'module']);

export function constantOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

type Found = Pick<Scan, 'format' | 'requests' | 'computed' | 'amdNames'>;

/** Gathers how a script uses `require`, `define`, `module` and `exports`, and draws its format from that. */
export class HostUses {
  private readonly requests: (Request & { within?: string; listed?: true; shadowed?: true })[] = [];
  private readonly computed: (Scan['computed'][number] & { listed?: true })[] = [];
  private readonly amdNames: string[] = [];
  private readonly tested = new Set<string>();
  private usesExports = false;
  private callsAmd = false;
  private callsRequire = false;
  private passesRequire = false;

  see(node: Node, ancestors: readonly Node[]): void {
    const parent = ancestors.at(-1);
    if (node.type === 'TSExportAssignment') this.usesExports = true;
    if (
      node.type === 'TSImportEqualsDeclaration' &&
      node.moduleReference.type === 'TSExternalModuleReference'
    ) {
      if (node.importKind !== 'type') this.addRequire(node.moduleReference.expression, 'require');
    }
    if (node.type !== 'Identifier' || !/^(?:require(?:js)?|define|module|exports)$/.test(node.name)) return;
    if (!parent || !isVariable(node, parent)) return;

    const scope = declaringScope(node.name, ancestors);
    const call = parent.type === 'CallExpression' && parent.callee === node ? parent : undefined;
    if (parent.type === 'UnaryExpression' && parent.operator === 'typeof') {
      if (!scope || scope.type === 'Program') this.tested.add(node.name);
    } else if (node.name === 'module' || node.name === 'exports') {
      // Declaring these again at the top of a CommonJS file keeps their values.
      if (!scope || scope.type === 'Program')
        this.usesExports ||= !scope || parent.type === 'MemberExpression';
    } else if (node.name === 'define') {
      if (call && !scope) this.addDefine(call);
    } else if (!call) {
      if (!scope && parent.type === 'CallExpression') this.passesRequire = true;
    } else if (!scope || isAmdFactory(scope, ancestors)) {
      this.addCall(call, scope || node.name === 'requirejs' ? 'amd' : 'require');
    } else if (isFunction(scope)) {
      const specifier = constantOf(call.arguments[0]);
      const start = call.arguments[0]?.start ?? 0;
      if (specifier !== undefined) this.requests.push({ specifier, kind: 'require', start, shadowed: true });
    }
  }

  conclude(isModule: boolean): Found {
    const format = isModule ? 'esm' : this.format();
    // Outside AMD files, `define` belongs to the branch of a UMD wrapper that is not taken.
    const isTaken = ({ listed }: { listed?: true }): boolean => !listed || format === 'amd';
    const amdNames = format === 'amd' ? this.amdNames : [];
    const requests: Request[] = [];

    for (const found of this.requests.filter(isTaken)) {
      const { specifier, start, within, shadowed } = found;
      const kind = format === 'amd' ? 'amd' : format === 'umd' ? 'require' : found.kind;
      const name = within && specifier.startsWith('.') ? posix.join(within, '..', specifier) : specifier;
      if (kind === 'amd' && (AMD_BUILT_INS.has(specifier) || amdNames.includes(name))) continue;
      // A UMD wrapper that hands `require` to its factory makes the parameter the real one.
      if (!shadowed) requests.push({ specifier, kind, start });
      else if (format === 'umd' && this.passesRequire)
        requests.push({ specifier, kind, start, optional: true });
    }
    const computed = this.computed.filter(isTaken).map(({ kind, start }) => ({ kind, start }));
    return { format, requests, computed, amdNames };
  }

  private format(): Scan['format'] {
    const testsCommonJs = this.tested.has('module') || this.tested.has('exports');
    if (this.tested.has('define') && (testsCommonJs || this.usesExports)) return 'umd';
    if (testsCommonJs && !this.callsAmd) return 'umd';
    if (this.usesExports) return 'cjs';
    if (this.callsAmd) return 'amd';
    return this.callsRequire ? 'cjs' : this.tested.has('define') ? 'umd' : 'script';
  }

  private addDefine({ arguments: [first, second, ...rest] }: CallExpression): void {
    this.callsAmd = true;
    const name = second ? constantOf(first) : undefined;
    if (name !== undefined) this.amdNames.push(name);
    const list = name !== undefined || rest.length > 0 ? second : first;
    const isLast = list === second ? rest.length === 0 : !second;
    if (!list || isLast) return;
    if (list.type === 'ArrayExpression') this.addList(list.elements, { within: name, listed: true });
    else this.computed.push({ kind: 'amd', start: list.start, listed: true });
  }

  private addCall({ arguments: [first, second] }: CallExpression, kind: 'require' | 'amd'): void {
    // RequireJS takes a configuration object before the list.
    const list = first?.type === 'ObjectExpression' ? second : first;
    if (list?.type === 'ArrayExpression') {
      this.callsAmd = true;
      this.addList(list.elements, {});
    } else if (list) {
      this.addRequire(list, kind);
    }
  }

  private addRequire(argument: Node, kind: 'require' | 'amd'): void {
    this.callsRequire = true;
    const specifier = constantOf(argument);
    if (specifier === undefined) this.computed.push({ kind, start: argument.start });
    else this.requests.push({ specifier, kind, start: argument.start });
  }

  private addList(elements: (Node | null)[], place: { within?: string; listed?: true }): void {
    for (const element of elements) {
      if (!element) continue;
      const specifier = constantOf(element);
      if (specifier === undefined) this.computed.push({ kind: 'amd', start: element.start, ...place });
      else this.requests.push({ specifier, kind: 'amd', start: element.start, ...place });
    }
  }
}

/** Whether a function is handed to `define` or `require`, which then supply its `require` parameter. */
function isAmdFactory(scope: Node, ancestors: readonly Node[]): boolean {
  const call = ancestors[ancestors.indexOf(scope) - 1];
  return (
    isFunction(scope) &&
    scope.params.some((parameter) => parameter.type === 'Identifier' && parameter.name === 'require') &&
    call?.type === 'CallExpression' &&
    call.callee.type === 'Identifier' &&
    /^(?:define|require(?:js)?)$/.test(call.callee.name)
  );
}
