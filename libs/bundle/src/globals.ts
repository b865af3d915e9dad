import type { Node, Program } from '@oxc-project/types';
import { blockScopedNames, declaredNames, isFunction, walk } from '#libs/scan';
import { insert, type Edit } from './edits.js';
import { literal } from './literal.js';

/** The variable in which a shimmed script has the global object. */
export const PAGE = '__galvatron_page';

/** A bundle has its own meaning for these, so a script that declares one keeps it to itself. */
const KEPT_LOCAL = /^(?:module|exports|require|requirejs|define|process|global|undefined)$/;

/**
 * Makes a script's top-level declarations global, with no `eval`.
 *
 * Any script may declare a `var` or a function again, and all must then share it. So these stop being declared here,
 * and each use of them reaches the global. No other script may declare a `let`, `const` or `class` again, so these
 * stay, and the global object gets an accessor.
 */
export function globalEdits(program: Program): Edit[] {
  const edits: Edit[] = [];
  const hoisted = new Set<string>();
  const first = program.body.find((statement) => !('directive' in statement && statement.directive));
  const isStrict = program.body.some((node) => 'directive' in node && node.directive === 'use strict');

  walk(program, (node, ancestors) => {
    const parent = ancestors.at(-1);
    const names = declaredNames(node);
    if (names.length === 0 || names.every((name) => KEPT_LOCAL.test(name)))
      return !isFunction(node) && node.type !== 'ClassBody';

    if (node.type === 'VariableDeclaration' && node.kind === 'var') {
      for (const name of names.filter((own) => !KEPT_LOCAL.test(own)))
        hoisted.add(`if(!(${literal(name)} in ${PAGE}))${PAGE}.${name}=void 0;`);
      edits.push(...undeclare(node, parent));
    } else if (node.type === 'FunctionDeclaration' && node.id) {
      const { name, start } = node.id;
      if (parent === program) {
        edits.push(insert(start, '__galvatron_'));
        hoisted.add(`${PAGE}.${name}=__galvatron_${name};${restoreName(name)}`);
      } else if (parent?.type === 'BlockStatement' && !isStrict) {
        edits.push(insert(node.end, `${PAGE}.${name}=${name};`));
      }
    } else if (parent === program) {
      // Not before it, since `const a = window.a` must see the old value.
      const accessors = blockScopedNames({ ...program, body: [node] } as Program).map((name) =>
        accessorFor(name, node.type === 'VariableDeclaration' && node.kind === 'const'),
      );
      edits.push(insert(node.end, `;${accessors.join('')}`));
    }
    return false;
  });
  return first ? [insert(first.start, `;${[...hoisted].join('')}`), ...edits] : [];
}

/** `var a = 1` becomes `var _ = a = 1`, which is valid wherever the first is. */
function undeclare(node: Node & { type: 'VariableDeclaration' }, parent: Node | undefined): Edit[] {
  if (parent && 'left' in parent && parent.left === node)
    return [{ start: node.start, end: node.start + 'var'.length, text: '' }];
  return node.declarations
    .filter(({ id }) => id.type !== 'Identifier' || !KEPT_LOCAL.test(id.name))
    .map(({ start }) => insert(start, ' __galvatron_var='));
}

/** Old engines do not let a function's name change. */
function restoreName(name: string): string {
  return `try{Object.defineProperty(${name},"name",{value:${literal(name)}})}catch(_){}`;
}

function accessorFor(name: string, isConstant: boolean): string {
  const set = `function(__galvatron_value){${isConstant ? '' : `${name}=__galvatron_value`}}`;
  return `Object.defineProperty(${PAGE},${literal(name)},{configurable:true,get:function(){return ${name}},set:${set}});`;
}
