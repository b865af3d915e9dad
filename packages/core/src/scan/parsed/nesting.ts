import { GalvatronError } from '../../error.js';
import { MAX_DEPTH } from './walk.js';

/** Well inside what the parser can hold on the smallest stack that Node runs with. */
const SAFE_DEPTH = 1000;

export function nestedTooDeeply(file: string, plugin: string): GalvatronError {
  const reason = `The script nests too deeply to be read. The limit is ${MAX_DEPTH} levels.`;
  return new GalvatronError(reason, { plugin, code: 'NESTED_TOO_DEEPLY', file });
}

/**
 * oxc is native code, and too deep a script overflows its stack and kills the process.
 * So a script that looks deep is first given to a process that we can afford to lose.
 */
export function wouldCrash(
  require: NodeJS.Require,
  [library, method]: [library: string, method: string],
  source: string,
  options: object,
): boolean {
  if (!looksDeep(source)) return false;
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const trial = `require(process.argv[1]).${method}('a.js', require('fs').readFileSync(0, 'utf8'), JSON.parse(process.argv[2]))`;
  const args = ['-e', trial, require.resolve(library), JSON.stringify(options)];
  const { status, error } = spawnSync(process.execPath, args, {
    input: source,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  if (error && !('code' in error && error.code === 'EPIPE')) throw error;
  return status !== 0;
}

const MARKS =
  /[[({]|[\])}]|[,;](?!\s*else\b)|[-+*/%&|^!~?:=<.`]+|\b(?:else|new|typeof|void|delete|await|yield|do|in)\b/g;

/** Counts open brackets, and the operators since the last comma or semicolon in each. It overestimates. */
function looksDeep(source: string): boolean {
  const outer: number[] = [];
  let depth = 0;
  for (const [mark] of source.matchAll(MARKS)) {
    if ('([{'.includes(mark)) outer.push(++depth);
    else if (')]}'.includes(mark)) depth = outer.pop() ?? depth;
    else if (mark === ',' || mark === ';') depth = outer.at(-1) ?? 0;
    else depth += /\w/.test(mark) ? 1 : mark.length;
    if (depth > SAFE_DEPTH) return true;
  }
  return false;
}
