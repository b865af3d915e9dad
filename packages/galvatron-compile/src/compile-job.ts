import type { GalvatronError, SourceMap } from '@galvatron/core';
import { nestedTooDeeply, wouldCrash } from '@galvatron/core/scan';
import type { OxcError } from 'oxc-transform';
import { lazyRequire, library } from '#libs/lazy';
import { composeMaps } from '#libs/source-maps';
import { compileError, PLUGIN } from './errors.js';
import { toCommonJs } from './commonjs.js';
import { findGap, type OxcGap } from './gaps.js';
import type { CompileResult, CompileJob, CodeAndMap } from './job.js';
import { findPitfalls } from './pitfalls.js';
import { compileWithProjects } from './project-compiler.js';
import { withRefresh } from './refresh.js';
import { escapeScriptTags } from './script-tags.js';

export function compileJob(job: CompileJob): CompileResult {
  const { path, input, options, spelledOut } = job;
  if (wouldCrash(lazyRequire, ['oxc-transform', 'transformSync'], input, options)) {
    throw nestedTooDeeply(path, PLUGIN);
  }
  const { code, map, errors } = compileWithOxc(job, input);

  const gap = findGap(job, code);
  const other = gap && compileWithProjects({ ...job, input: spelledOut?.input ?? input });
  if (gap?.isFatal && !other) throw gapProblem(job, gap);
  const warnings = [...job.pitfalls, ...findPitfalls(job)].map(({ offset, reason }) =>
    problemAt(job, offset, 'UNSUPPORTED_SYNTAX', reason),
  );
  if (gap && !other) warnings.push(gapProblem(job, gap));
  // What oxc says of a gap is said better above.
  for (const warning of gap ? [] : errors) {
    const reason = `The compiler warns: ${warning.message}`;
    warnings.push(problemAt(job, offsetOf(warning, input), 'COMPILER_WARNING', reason));
  }

  // The first run was on the text as the user wrote it, so that its messages have the right places.
  const output = other ?? (spelledOut ? compileWithOxc(job, spelledOut.input) : { code, map });
  if (spelledOut && output.map) output.map = composeMaps(output.map, spelledOut.map(), lazyRequire);
  const runnable = options.lang === 'jsx' ? output : toCommonJs(job, output);
  const refreshes = typeof options.jsx === 'object' && options.jsx.refresh;
  const escaped = escapeScriptTags(path, refreshes ? withRefresh(runnable, options.lang !== 'ts') : runnable);
  return { code: escaped.code, map: escaped.map, warnings };
}

function compileWithOxc(job: CompileJob, input: string): CodeAndMap & { errors: OxcError[] } {
  const { code, map, errors } = library('oxc-transform').transformSync(job.path, input, job.options);
  const error = errors.find(({ severity }) => severity === 'Error');
  if (error) throw problemAt(job, offsetOf(error, input), 'SYNTAX_ERROR', `Syntax error: ${error.message}`);
  return { code, map: map as SourceMap | undefined, errors };
}

function gapProblem(job: CompileJob, { offset, what, isFatal }: OxcGap): GalvatronError {
  const remedy = 'Install typescript 5 or 6, or esbuild, in the project, and it will compile this file.';
  const reason = isFatal
    ? `${what} cannot be compiled by oxc. ${remedy} For TypeScript's older decorators, set "experimentalDecorators" in tsconfig.json.`
    : `${what} may be compiled wrongly by oxc. ${remedy}`;
  return problemAt(job, offset, 'UNSUPPORTED_SYNTAX', reason);
}

/** The compiler counts in bytes. */
function offsetOf({ labels }: OxcError, input: string): number {
  return Buffer.from(input).toString('utf8', 0, labels[0]?.start ?? 0).length;
}

function problemAt(
  { path, source }: CompileJob,
  offset: number,
  code: string,
  reason: string,
): GalvatronError {
  return compileError(code, reason, { file: path, source, offset });
}
