// Reads the calls of `require.config` in a script, without running it.
import { declaringScope, isFunction, isVariable, receiverOf, walk, type Scan } from '@galvatron/core/scan';
import type { Node } from 'oxc-parser';
import { isObject } from '#libs/options';
import { errorAt } from '../errors.js';
import { ifParsed } from '../if-parsed.js';
import { isInPackage, type Module } from '../module.js';
import type { TraceContext } from '../context.js';

/** The source of a function that uses no variable of the script around it. */
export class FunctionSource {
  constructor(readonly code: string) {}
}

const MAY_CONFIGURE = /\brequire(?:js)?\s*(?:\.\s*config\s*\(|\(\s*\{)/;
/** The rest, such as `urlArgs` and `waitSeconds`, is about fetching files, which a bundle does not do. */
const MATTERS = new Set(['baseUrl', 'paths', 'packages', 'map', 'shim', 'config', 'deps', 'callback']);
const LOADER_NAME = /^require(?:js)?$/;

export function mayConfigure({ source }: Scan): boolean {
  return MAY_CONFIGURE.test(source);
}

/** All the calls merged, or undefined if there is none. What is not a literal is left out with a warning. */
export function readConfig(
  module: Module,
  { scanner, warn }: TraceContext,
): Record<string, unknown> | undefined {
  const { scan, path, entry } = module;
  if (!scan || (!entry && isInPackage(module)) || !mayConfigure(scan)) return undefined;
  const { source } = scan;
  const complain = ({ start }: Node, reason: string): undefined => {
    warn(errorAt(module, start, { code: 'REQUIREJS_CONFIG', reason }));
  };
  const notLiteral = (node: Node): undefined =>
    complain(
      node,
      "This part of the RequireJS configuration is not a literal, so it is ignored. Write it out, or use trace's `baseUrl`, `map` or `shim`.",
    );

  function valueOf(node: Node | null, scopes: readonly Node[], key = ''): unknown {
    if (!node) return undefined;
    if (node.type === 'Literal' && !('regex' in node) && !('bigint' in node)) return node.value;
    if (node.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0]?.value.cooked;
    if (node.type === 'UnaryExpression' && node.operator === '-' && node.argument.type === 'Literal')
      return -Number(node.argument.value);
    if (node.type === 'ArrayExpression') return node.elements.map((element) => valueOf(element, scopes));
    if (node.type === 'ObjectExpression') return objectOf(node, scopes, () => true);
    if (key === 'init' && isFunction(node) && standsAlone(node, scopes)) {
      const isMethod = node.type === 'FunctionExpression' && source[node.start] === '(';
      return new FunctionSource(`${isMethod ? 'function' : ''}${source.slice(node.start, node.end)}`);
    }
    return notLiteral(node);
  }

  function objectOf(
    { properties }: Node & { type: 'ObjectExpression' },
    scopes: readonly Node[],
    isWanted: (key: string) => boolean,
  ): Record<string, unknown> {
    const pairs = properties.flatMap((property) => {
      if (property.type !== 'Property' || property.computed) return notLiteral(property) ?? [];
      const key =
        property.key.type === 'Identifier' ? property.key.name : String(valueOf(property.key, scopes));
      const value = isWanted(key) ? valueOf(property.value, scopes, key) : undefined;
      return value === undefined ? [] : [[key, value] as const];
    });
    return Object.fromEntries(pairs);
  }

  let config: Record<string, unknown> | undefined;
  ifParsed(scanner, { path, ...scan }, ({ program }) =>
    walk(program, (node, ancestors) => {
      const given = configIn(node, ancestors);
      if (!given) return;
      if (!entry) {
        complain(
          node,
          'A RequireJS configuration is read only in an entry, so this one is ignored. Move it there.',
        );
      } else if (given.type === 'ObjectExpression') {
        const read = objectOf(given, ancestors, (key) => MATTERS.has(key));
        config = merge(config ?? {}, read);
      } else {
        notLiteral(given);
      }
    }),
  );
  return config;
}

/** The argument of `require.config(…)`, or the object in `require({…}, […])`. */
function configIn(node: Node, ancestors: readonly Node[]): Node | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const [first] = node.arguments;
  const loader = receiverOf(node, 'config') ?? (first?.type === 'ObjectExpression' ? node.callee : undefined);
  const isLoader = loader?.type === 'Identifier' && LOADER_NAME.test(loader.name);
  return isLoader && !declaringScope(loader.name, ancestors) ? first : undefined;
}

function standsAlone(code: Node, scopes: readonly Node[]): boolean {
  let isAlone = true;
  walk(code, (node, inner) => {
    if (node.type !== 'Identifier' || !isVariable(node, inner.at(-1))) return;
    if (!declaringScope(node.name, inner) && declaringScope(node.name, scopes)) isAlone = false;
  });
  return isAlone;
}

function merge(earlier: Record<string, unknown>, later: Record<string, unknown>): Record<string, unknown> {
  const merged = Object.entries(later).map(([key, value]) => {
    const old = earlier[key];
    if (Array.isArray(old) && (key === 'packages' || key === 'deps')) return [key, old.concat(value)];
    const isPlain = isObject(value) && !(value instanceof FunctionSource);
    return [key, isObject(old) && isPlain ? merge(old, value) : value];
  });
  return { ...earlier, ...Object.fromEntries(merged) };
}
