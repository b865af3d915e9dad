import type { LocalExport, Visitor } from '@galvatron/core/scan';
import { insert, type Edit } from '@galvatron/core/bundle';
import type { AnnounceSettings } from './announce.js';
import { isVariable } from './reassignment.js';

const MAY_CALL_EVAL = /(?<![\w$.])eval\s*[(/]/;

/** Whether code that the module hands to `eval` could assign to one of these exports. */
export function mayAssignInEval(source: string, exports: LocalExport[]): boolean {
  return exports.some(isVariable) && source.includes('eval') && MAY_CALL_EVAL.test(source);
}

/** A visitor that announces every export after a direct `eval`. The function that this takes is added to `helpers`. */
export function evalAnnouncer(
  { handle, variables }: AnnounceSettings,
  edits: Edit[],
  helpers: Set<string>,
): { enter: Visitor; leave: Visitor } {
  const announce = `${handle}_evaluated`;
  const ifEval =
    (edit: (start: number, end: number) => void): Visitor =>
    (node) => {
      const isEval =
        node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'eval';
      if (isEval && variables.size > 0) edit(node.start, node.end);
    };
  return {
    enter: ifEval((start) => edits.push(insert(start, ` ${announce}(`))),
    leave: ifEval((_start, end) => {
      edits.push(insert(end, ')'));
      // Reading a variable whose declaration has not yet run throws.
      const calls = Array.from(
        variables,
        ([name, number]) => `try{${handle}.set(0,${number},${name})}catch(_){}`,
      );
      helpers.add(`function ${announce}(${handle}_){${calls.join('')}return ${handle}_}`);
    }),
  };
}
