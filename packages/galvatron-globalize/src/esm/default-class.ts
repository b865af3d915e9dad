import type { ModuleSyntax } from '@galvatron/core/scan';
import type { Program } from 'oxc-parser';
import { insert, type Edit } from '@galvatron/core/bundle';
import type { AnnounceSettings } from './announce.js';

const HAS_STATIC = /\bstatic\b/;
const READS_OWN_NAME = /\bthis\.name\b/;

/** Whether an anonymous default class might read its own name while it is being defined. */
export function mayReadNameEarly(source: string, { text }: ModuleSyntax): boolean {
  return text.some(({ role }) => role === 'name') && HAS_STATIC.test(source) && READS_OWN_NAME.test(source);
}

/** The runtime names the class `default` when it is announced. Its static code runs before that, so it announces itself. */
export function nameDefaultClass(
  { body }: Program,
  { handle, variables, defaultName }: AnnounceSettings,
): Edit[] {
  const node = body.find((statement) => statement.type === 'ExportDefaultDeclaration')?.declaration;
  if (node?.type !== 'ClassDeclaration' || node.id) return [];
  const hasStaticCode = node.body.body.some(
    (member) => member.type === 'StaticBlock' || (member.type === 'PropertyDefinition' && member.static),
  );
  const call = `${handle}.set(0,${variables.get(defaultName)},this)`;
  return hasStaticCode ? [insert(node.body.start + 1, `static{${call}}`)] : [];
}
