import { walk } from '@galvatron/core/scan';
import { editOutput } from './edit-output.js';
import type { CodeAndMap } from './job.js';
import { parse } from './syntax-tree.js';

const TAG = /<(?:\/?script|!--)/i;
/** The second branch steps over other escapes, so that `\\<` is not taken for `\<`. */
const OPENING = /(\\?<)(?=\/?script|!--)|\\[^]/gi;

/**
 * A compiler prints a string from its value, which undoes a user's `\x3c` or `&lt;`. In a bundle that is inlined in
 * a page, these three sequences change where the `<script>` element ends.
 */
export function escapeScriptTags(path: string, output: CodeAndMap): CodeAndMap {
  if (!TAG.test(output.code)) return output;
  const { program } = parse(path, output.code, 'js');
  return editOutput(output, (text) =>
    walk(program, (node, ancestors) => {
      const isString = node.type === 'Literal' && typeof node.value === 'string';
      // A tag sees the raw text, which compilers therefore leave alone.
      const isTemplate = node.type === 'TemplateElement' && !isTagged(ancestors);
      if (!isString && !isTemplate) return;
      for (const { 1: opening, index } of output.code.slice(node.start, node.end).matchAll(OPENING)) {
        if (opening) text.update(node.start + index, node.start + index + opening.length, '\\x3c');
      }
    }),
  );
}

function isTagged(ancestors: readonly { type: string }[]): boolean {
  return ancestors.at(-2)?.type === 'TaggedTemplateExpression';
}
