/* A linked bundle takes no hot updates, so the code for them can go. rolldown drops what these edits leave unused. */
import { dottedName, replace, type Edit, type Script } from '@galvatron/core/bundle';
import { declaringScope, walk, type Scanner } from '@galvatron/core/scan';
import type { CallExpression, Node } from 'oxc-parser';

/** What `compile({ refresh: true })` makes a script call. */
const REGISTER = '$RefreshReg$';
const MAKE_SIGNER = '$RefreshSig$';

/** The constants for a script that tests for hot updates. */
export function hotConstants({ text }: Script): Record<string, string> {
  const names = ['import.meta.hot', 'module.hot'].filter((name) => text.includes(name));
  return Object.fromEntries(names.map((name) => [name, 'undefined']));
}

/** Removes what no constant can: tests of an AMD factory's own `module`, and the calls that prepare React components. */
export function hotEdits({ file, text, format, record }: Script, scanner: Scanner): Edit[] {
  const isPrepared = record.hot && text.includes('$Refresh');
  if (!isPrepared && !(format === 'amd' && text.includes('module.hot'))) return [];

  const edits: Edit[] = [];
  const put = (start: number, end: number, code: string): void =>
    void edits.push(replace(text, start, end, code));
  const signers = new Set<string | undefined>();
  const removeCall = (
    { callee, arguments: [signed], start, end }: CallExpression,
    parent: Node | undefined,
  ): void => {
    const name = dottedName(callee);
    if (name === MAKE_SIGNER && parent?.type === 'VariableDeclarator') signers.add(dottedName(parent.id));
    if (name === MAKE_SIGNER || name === REGISTER || (name && signers.has(name) && !signed)) {
      put(start, end, 'void 0');
    } else if (name && signers.has(name) && signed) {
      // A signer gives back the component that it is given. oxc ends every statement with a semicolon.
      put(start, signed.start, '(');
      put(signed.end, end, ')');
    }
  };
  scanner.withTree({ path: file.path, source: text, language: 'js' }, ({ program }) =>
    walk(program, (node, ancestors) => {
      if (isPrepared && node.type === 'CallExpression') removeCall(node, ancestors.at(-1));
      else if (isHotOfFactory(node, ancestors)) put(node.start, node.end, 'undefined');
    }),
  );
  return edits;
}

function isHotOfFactory(node: Node, ancestors: readonly Node[]): boolean {
  if (node.type !== 'MemberExpression' || dottedName(node) !== 'module.hot') return false;
  const parent = ancestors.at(-1);
  if (parent?.type === 'AssignmentExpression' && parent.left === node) return false;
  const scope = declaringScope('module', ancestors);
  const caller = scope && ancestors[ancestors.indexOf(scope) - 1];
  return caller?.type === 'CallExpression' && dottedName(caller.callee) === 'define';
}
