import type { GalvatronError } from '@galvatron/core';
import { compileError } from './errors.js';
import type { CompileJob } from './job.js';
import type { ProjectFiles } from './type-exports.js';

const RUNTIME_IMPORT = /(?:^import .* from |\brequire\()"([^"]+)\/jsx-runtime"/m;
const FRAMEWORK_IMPORT = /\bfrom\s*['"](solid-js|vue)(?:\/web)?['"]/;
/** These are often left to the host, and then they are no file either. */
const REACT_OR_PREACT = /react/;

/** A warning for JSX that was meant for a framework's own compiler. `code` is what oxc made of the job. */
export function foreignJsxWarning(
  { path, source, tsconfig }: Pick<CompileJob, 'path' | 'source' | 'tsconfig'>,
  code: string,
  files: ProjectFiles,
): GalvatronError | undefined {
  const isPreserved = tsconfig.jsx === 'preserve';
  if (!isPreserved && !code.includes('solid-js/jsx-runtime')) return undefined;
  const runtime = RUNTIME_IMPORT.exec(code)?.[1];
  if (runtime === undefined) return undefined;
  const meant = (runtime === 'react' && FRAMEWORK_IMPORT.exec(source)?.[1]) || runtime;
  if (REACT_OR_PREACT.test(meant)) return undefined;
  if (runtime !== 'solid-js' && files.resolve(`${runtime}/jsx-runtime`) !== undefined) return undefined;

  const setting = isPreserved ? '"jsx": "preserve" leaves JSX to another compiler, but none ran. ' : '';
  const remedy =
    meant === 'solid-js'
      ? "Solid needs its own compiler: put a transform that runs babel-preset-solid before compile in trace's `transform`."
      : `Put your framework's JSX compiler before compile in trace's \`transform\`, or set "jsxImportSource" in tsconfig.json to an installed package.`;
  const reason = `${setting}This JSX became calls of '${runtime}/jsx-runtime', which cannot work here. ${remedy}`;
  return compileError('UNSUPPORTED_SYNTAX', reason, { file: path });
}
