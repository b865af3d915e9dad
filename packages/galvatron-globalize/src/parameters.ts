import { blockScopedNames, compiles } from '@galvatron/core/scan';
import type { ModuleScript } from './module-script.js';

const NAME = String.raw`(?:module|exports|require(?:js)?|define)`;
const BEFORE = String.raw`(?:\b(?:let|const|class)\s|[,{[:]|\.\.\.|\*\/|\/\/.*[\r\n])\s*`;
const AFTER = String.raw`\s*(?:=(?!=)|[,;{}\]/]|extends\b|$)`;
/** One of the names, where a declaration or its pattern could have it. The name comes first, as that is quickest to find. */
const MAY_DECLARE = new RegExp(`${NAME}(?=${AFTER})(?<=${BEFORE}${NAME})`, 'm');
const HAS_BLOCK_SCOPED = /\b(?:let|const|class)\b/;

/**
 * The parameters of a script's wrapper. `let`, `const` and `class` may not declare a parameter again,
 * so one whose name the script takes for itself gets another.
 */
export function freeParameters(unit: ModuleScript, parameters: string): string {
  const { scan, handle } = unit;
  if (scan.mentions.length === 0 || !MAY_DECLARE.test(scan.source)) return parameters;
  if (!HAS_BLOCK_SCOPED.test(scan.source)) return parameters;
  if (compiles(scan, { before: `function _(${parameters}){`, after: '}' })) return parameters;
  const taken = unit.withTree(({ program }) => blockScopedNames(program));
  return parameters.replace(/\w+/g, (name) => (taken.includes(name) ? `${handle}_${name}` : name));
}
