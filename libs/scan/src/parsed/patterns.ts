import type { Program } from '@oxc-project/types';
import { messageOf } from '#libs/errors';
import type { Span } from '../scan.js';
import { walk } from './walk.js';

const NEW_SYNTAX_OR_ESCAPE = /\(\?(?:[ims]*-?[ims]*:|<[^=!>][^>]*>)|\\(?:[pP]\{[^}]*\}|k<[^>]*>|[^])/g;

/** The parser does not read regular expressions, so V8 is asked about each. */
export function findInvalidPattern(program: Program): (Span & { message: string }) | undefined {
  let invalid: (Span & { message: string }) | undefined;
  walk(program, (node) => {
    if (invalid || node.type !== 'Literal' || !('regex' in node) || node.value !== null) return;
    try {
      new RegExp(withoutNewSyntax(node.regex.pattern), node.regex.flags);
    } catch (error) {
      const fault = messageOf(error).split(': ').at(-1);
      invalid = { start: node.start, end: node.end, message: `Invalid regular expression: ${fault}` };
    }
  });
  return invalid;
}

/** The running Node may not know modifiers, a group's name that is used twice, or the latest Unicode properties. */
function withoutNewSyntax(pattern: string): string {
  return pattern.replace(NEW_SYNTAX_OR_ESCAPE, (part) => {
    if (part.startsWith('(')) return '(';
    return part.length > 2 ? '\\w' : part;
  });
}
