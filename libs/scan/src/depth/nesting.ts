import { GalvatronError } from '#contracts';
import { MAX_DEPTH } from '../parsed/walk.js';
import { mayNestTooDeeply } from './estimate.js';

export function nestedTooDeeply(file: string, plugin: string): GalvatronError {
  const reason = `The script nests too deeply to be read. The limit is ${MAX_DEPTH} levels.`;
  return new GalvatronError(reason, { plugin, code: 'NESTED_TOO_DEEPLY', file });
}

/**
 * A library, and how to hand it a script. That is the name of a method that takes a file name, the source and the
 * options. Or it is the text of a function, which may be asynchronous, that takes the library, the source and the options.
 */
export type NativeCall = [library: string, method: string | { call: string }];

/** Runs the call on a thread whose stack has a set size. An error that can be caught is no crash. */
const TRIAL = `
  const [code, stackSizeMb] = process.argv.slice(1);
  const workerData = require('node:fs').readFileSync(0, 'utf8');
  new (require('node:worker_threads').Worker)(code, { eval: true, workerData, resourceLimits: { stackSizeMb: +stackSizeMb } })
    .on('error', () => {});`;

/**
 * oxc and rolldown are native code, and too deep a script overflows their stack and kills the process.
 * So a script that may be deep is first given to a process that we can afford to lose.
 * `options.lang` names the script's language, as it does for oxc. Without it, that is JavaScript.
 */
export function wouldCrash(
  require: NodeJS.Require,
  [library, method]: NativeCall,
  source: string,
  options: object,
): boolean {
  const lang = 'lang' in options ? options.lang : undefined;
  if (!mayNestTooDeeply(source, lang === 'ts' || lang === 'tsx' ? lang : 'js')) return false;

  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { isMainThread } = process.getBuiltinModule('node:worker_threads');
  const call =
    typeof method === 'string'
      ? `(library, source, options) => library.${method}('a.js', source, options)`
      : method.call;
  const loaded = `require(${JSON.stringify(require.resolve(library))})`;
  const code = `(${call})(${loaded}, require('node:worker_threads').workerData, ${JSON.stringify(options)})`;
  // The real call starts on a stack that is partly used, so the trial gets three quarters of ours.
  const stackSizeMb = isMainThread ? '6' : '3';
  const { status, error } = spawnSync(process.execPath, ['-e', TRIAL, code, stackSizeMb], {
    input: source,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  if (error && !('code' in error && error.code === 'EPIPE')) throw error;
  return status !== 0;
}
