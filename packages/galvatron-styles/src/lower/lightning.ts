import { lazyRequire } from '#libs/lazy';
import type { Browsers } from '../targets.js';

/** What lightningcss makes of a small piece of CSS. Both forms are minified, and have no nesting. */
export interface LoweredPiece {
  /** For the newest browsers. */
  plain: string;
  /** For the target. */
  lowered: string;
}

/** Undefined if lightningcss cannot read the piece. */
export type LowerPiece = (css: string) => LoweredPiece | undefined;

/** An answer for each piece, in order, or why there are none. */
export type LightningResult = { answers: (LoweredPiece | null)[] } | { failure: string };

const TIME_LIMIT_SECONDS = 30;

/** The one piece whose nesting is left to the target, to learn whether the target has it. */
export const NESTING_PROBE = 'a{b{top:0}}';
const ERROR_LINE = /^\w*Error\b.*/m;

const PROGRAM = `
  const { library, targets, jobs } = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
  const { transform, Features } = require(library);
  const run = (css, targets) => {
    const include = Features.HexAlphaColors | (css === '${NESTING_PROBE}' ? 0 : Features.Nesting);
    return transform({ filename: 'sheet.css', code: Buffer.from(css), minify: true, include, targets }).code.toString();
  };
  const known = new Map();
  const answer = (css) => {
    try {
      if (!known.has(css)) known.set(css, { plain: run(css), lowered: run(css, targets) });
      return known.get(css);
    } catch {
      return null;
    }
  };
  process.stdout.write(JSON.stringify(jobs.map((pieces) => ({ answers: pieces.map(answer) }))));
`;

/**
 * Runs lightningcss in a process of its own. It is native code, so a stack overflow or a panic in it would end
 * ours, and no check of the input could rule out both. Each job holds the pieces of one sheet.
 */
export function runLightning(jobs: string[][], targets: Browsers): LightningResult[] {
  if (jobs.length === 0) return [];
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { status, signal, stdout, stderr, error } = spawnSync(
    process.execPath,
    ['--input-type=commonjs', '-e', PROGRAM],
    {
      input: JSON.stringify({ library: lazyRequire.resolve('lightningcss'), targets, jobs }),
      encoding: 'utf8',
      maxBuffer: 500 * 1024 * 1024,
      timeout: TIME_LIMIT_SECONDS * 1000,
      windowsHide: true,
    },
  );
  // A module that NODE_OPTIONS loads may print lines of its own first.
  if (status === 0) return JSON.parse(stdout.slice(stdout.lastIndexOf('\n') + 1)) as LightningResult[];
  if (jobs.length > 1) {
    const half = jobs.length >> 1;
    return [jobs.slice(0, half), jobs.slice(half)].flatMap((some) => runLightning(some, targets));
  }
  const cause = error?.message ?? ERROR_LINE.exec(stderr)?.[0] ?? signal ?? `exit code ${status}`;
  return [{ failure: `lightningcss stopped (${cause})` }];
}
