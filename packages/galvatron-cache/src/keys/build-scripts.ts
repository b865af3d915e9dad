import { basename, resolve, sep } from 'node:path';
import { isWithin } from '#libs/paths';

/** A gulpfile under another name, or the script that runs the build without gulp. */
export function buildScripts(): string[] {
  const [, main = '', ...rest] = process.argv;
  const args = basename(main).startsWith('gulp') ? rest : [];
  const named = args.flatMap((arg, index) =>
    ['--gulpfile', '-f'].includes(args[index - 1] ?? '') ? arg : (/^--gulpfile=(.+)/.exec(arg)?.[1] ?? []),
  );
  const isOwn = isWithin(process.cwd(), main) && !main.split(sep).includes('node_modules');
  // gulp moves into the gulpfile's folder, and notes where it was started.
  return [...(isOwn ? [main] : []), ...named.map((path) => resolve(process.env.INIT_CWD ?? '', path))];
}
