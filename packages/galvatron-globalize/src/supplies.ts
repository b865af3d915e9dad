import type { Edit } from '@galvatron/core/bundle';
import { nodesAt, type Scan } from '@galvatron/core/scan';
import type { Supplied } from './runtime/format.js';
import type { ModuleScript } from './module-script.js';

export interface SuppliedVariables {
  /** What the runtime must pass in. */
  uses: Supplied[];
  /** A name for each of those, and then the host's variables that the module must not see. */
  parameters: string[];
  edits: Edit[];
}

const READS_ENV = /\bprocess\s*(?:\??\.\s*env\b|(?:\?\.)?\[\s*['"`]env)/;
const USES_PROCESS = /(?<![\w$.])process(?:\s*\.[a-z]|\s*\?\.|\s*\[)|\}\s*=\s*process\b/;
const TESTS_PROCESS = /(\btypeof[\s(]+)process(?![\w$]|\s*(?:[.[]|\?\.))/g;

const HIDDEN = {
  esm: ['define', 'module', 'exports', 'require'],
  amd: ['module', 'exports'],
  cjs: ['define'],
  umd: ['define'],
  script: [],
};

/** A word in a comment counts too. That costs a few bytes, and the module's own declarations still win. */
export function suppliesFor(
  unit: ModuleScript,
  format: Scan['format'],
  needsHandle: boolean,
): SuppliedVariables {
  const { scan, handle } = unit;
  const { mentions, source } = scan;
  const supplies: SuppliedVariables = { uses: [], parameters: [], edits: [] };
  const supply = (name: Supplied, parameter: string = name): void => {
    supplies.uses.push(name);
    supplies.parameters.push(parameter);
  };
  if (needsHandle) supply('handle', handle);
  if (mentions.length === 0) return supplies;

  const calls = format === 'esm' ? [...scan.requests, ...scan.computed] : [];
  if (calls.some(({ kind }) => kind === 'require' || kind === 'amd')) supply('require');
  if (mentions.includes('process') && (READS_ENV.test(source) || USES_PROCESS.test(source))) {
    supply('process');
    // Code that tests for `process` is asking whether it runs in Node, and should get the true answer.
    const text = `(process===${handle}_process?${handle}_page.process:process)`;
    supplies.edits = testsOfProcess(unit).map((start) => ({ start, end: start + 'process'.length, text }));
    if (supplies.edits.length > 0) {
      supply('process', `${handle}_process`);
      supply('global', `${handle}_page`);
    }
  }
  for (const name of ['global', '__filename', '__dirname'] as const)
    if (mentions.includes(name)) supply(name);
  for (const name of HIDDEN[format])
    if (mentions.includes(name) && !supplies.parameters.includes(name)) supplies.parameters.push(name);
  return supplies;
}

/** Where the word `process` stands in each `typeof process`. */
function testsOfProcess(unit: ModuleScript): number[] {
  const { source, parsed } = unit.scan;
  const offsets = Array.from(
    source.matchAll(TESTS_PROCESS),
    ({ index, 1: lead = '' }) => index + lead.length,
  );
  if (offsets.length === 0) return offsets;
  if (!parsed) return [...unit.scanner.offsetsInCode(source, offsets)];
  return unit.withTree(({ program }) =>
    offsets.filter((offset) => nodesAt(program, offset).at(-1)?.type === 'Identifier'),
  );
}
