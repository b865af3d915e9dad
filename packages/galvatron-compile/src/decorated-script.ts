import { sep } from 'node:path';
import { hasScriptExtension } from '@galvatron/core/scan';
import { decoratorIn } from './gaps.js';
import { parse } from './syntax-tree.js';

const AT_SIGN = 0x40;
/** A line that starts with one. Stylesheets in templates have such lines too. */
const DECORATOR =
  /@(?<=^[ \t]*(?:export (?:default )?)?@)(?!(?:media|keyframes|supports|import|container|font|layer)\b)[\w$(]/m;

/** Whether a JavaScript file of the project's own has decorators, which no engine runs yet. */
export function isDecoratedScript(path: string, contents: Buffer): boolean {
  if (path.includes(`${sep}node_modules${sep}`) || !contents.includes(AT_SIGN) || !hasScriptExtension(path))
    return false;
  const source = contents.toString('latin1');
  return DECORATOR.test(source) && decoratorIn(parse(path, String(contents), 'jsx').program) !== undefined;
}
