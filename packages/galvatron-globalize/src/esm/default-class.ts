import type { ModuleSyntax } from '@galvatron/core/scan';
import type { Program } from 'oxc-parser';
import { insert, type Edit } from '@galvatron/core/bundle';
import type { Announcing } from './announce.js';

/** Whether an anonymous default class might read its own name while it is being defined. */
export function mayReadNameEarly(source: string, { text }: ModuleSyntax): boolean {
  return (
    text.some(({ role }) => role === 'name') && /\bstatic\b/.test(source) && /\bthis\.name\b/.test(source)
  );
}

/** The runtime names the class `default` when it is announced. Its static code runs before that, so it announces itself. */
export function nameDefaultClass({ body }: Program, { handle, variables, defaultName }: Announcing): Edit[] {
  const node = body.find((statement) => statement.type === 'ExportDefaultDeclaration')?.declaration;
  if (node?.type !== 'ClassDeclaration' || node.id) return [];
  const hasStaticCode = node.body.body.some(
    (member) => member.type === 'StaticBlock' || (member.type === 'PropertyDefinition' && member.static),
  );
  const call = `${handle}.set(0,${variables.get(defaultName)},this)`;
  return hasStaticCode ? [insert(node.body.start + 1, `static{${call}}`)] : [];
}
