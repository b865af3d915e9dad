import type { Scan } from '@galvatron/core/scan';
import type { Supplied } from './runtime/format.js';
import type { Unit } from './unit.js';

export interface Supplies {
  /** What the runtime must pass in. */
  uses: Supplied[];
  /** The host's variables that the module must not see. */
  hidden: string[];
}

const READS_ENV = /\bprocess\s*(?:\??\.\s*env\b|(?:\?\.)?\[\s*['"`]env)/;
const USES_PROCESS = /(?<![\w$.])process(?:\s*\.[a-z]|\s*\?\.|\s*\[)|\}\s*=\s*process\b/;

const HIDDEN = {
  esm: ['define', 'module', 'exports', 'require'],
  amd: ['module', 'exports'],
  cjs: ['define'],
  umd: ['define'],
  script: [],
};

/** A word in a comment counts too. That costs a few bytes, and the module's own declarations still win. */
export function suppliesFor({ scan }: Unit, format: Scan['format'], needsHandle: boolean): Supplies {
  const { mentions, source } = scan;
  const uses: Supplied[] = needsHandle && format !== 'esm' ? ['handle'] : [];
  if (mentions.length === 0) return { uses, hidden: [] };

  if (
    format === 'esm' &&
    [...scan.requests, ...scan.computed].some(({ kind }) => kind === 'require' || kind === 'amd')
  ) {
    uses.push('require');
  }
  // Code that tests for `process` is asking whether it runs in Node, and should get the true answer.
  if (
    mentions.includes('process') &&
    (READS_ENV.test(source) || (USES_PROCESS.test(source) && !/typeof[\s(]+process\b/.test(source)))
  ) {
    uses.push('process');
  }
  for (const name of ['global', '__filename', '__dirname'] as const)
    if (mentions.includes(name)) uses.push(name);
  const hidden = HIDDEN[format].filter((name) => mentions.includes(name) && !uses.includes(name as Supplied));
  return { uses, hidden };
}
