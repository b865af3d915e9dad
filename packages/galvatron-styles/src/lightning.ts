import { lazyRequire } from '#libs/lazy';
import type { Position } from './errors.js';
import type { Browsers } from './targets.js';

export interface Job {
  css: string;
  targets: Browsers;
  minify: boolean;
  sourceMap: boolean;
}

/** Something that lightningcss could not read, and left out. */
type Fault = Position & { message: string };

export type Outcome = { css: string; map?: string; faults: Fault[] } | { failure: string };

const TIME_LIMIT_SECONDS = 30;

const PROGRAM = `
  const { library, jobs } = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
  const { transform } = require(library);
  process.stdout.write(JSON.stringify(jobs.map(({ css, ...options }) => {
    try {
      const { code, map, warnings } = transform({ ...options, filename: 'sheet.css', code: Buffer.from(css), errorRecovery: true });
      // It also warns of names and queries that it does not know, but keeps those.
      const faults = warnings
        .filter(({ type, value }) => !/^(AtRuleInvalid|InvalidMediaQuery|UnsupportedPseudo)/.test(value?.type ?? type))
        .slice(0, 20)
        .map(({ message, loc }) => ({ message, line: loc.line, column: loc.column }));
      return { css: code.toString(), map: map?.toString(), faults };
    } catch (error) {
      return { failure: error.message };
    }
  })));
`;

/**
 * Runs lightningcss in a process of its own. It is native code, so a stack overflow or a panic in it would end
 * ours, and no check of the input could rule out both.
 */
export function runLightning(jobs: Job[]): Outcome[] {
  if (jobs.length === 0) return [];
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { status, signal, stdout, stderr, error } = spawnSync(
    process.execPath,
    ['--input-type=commonjs', '-e', PROGRAM],
    {
      input: JSON.stringify({ library: lazyRequire.resolve('lightningcss'), jobs }),
      encoding: 'utf8',
      maxBuffer: 500 * 1024 * 1024,
      timeout: TIME_LIMIT_SECONDS * 1000,
      windowsHide: true,
    },
  );
  // A module that NODE_OPTIONS loads may print lines of its own first.
  if (status === 0) return JSON.parse(stdout.slice(stdout.lastIndexOf('\n') + 1)) as Outcome[];
  if (jobs.length > 1) return jobs.flatMap((job) => runLightning([job]));
  const cause = error?.message ?? /^\w*Error\b.*/m.exec(stderr)?.[0] ?? signal ?? `exit code ${status}`;
  return [{ failure: `lightningcss stopped (${cause})` }];
}
