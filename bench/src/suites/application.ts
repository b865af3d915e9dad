import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { checkHeading, checkMap } from '../bundlers.js';
import { ComponentsApp } from '../components-app.js';
import { COMMAND, contender, GULP } from '../places.js';
import { fastest, race, type Contender, type Scale } from '../race.js';
import { cost, printTable, share, whole } from '../table.js';

const ENTRY = 'src/main.tsx';
const OUTPUT = join('dist', 'app.js');

/** The first build of the user's own TypeScript, as whole processes. */
export function application({ rounds, isSmoke }: Scale): void {
  const rows = (isSmoke ? [10] : [600, 6000]).flatMap((count) => {
    const { root } = new ComponentsApp(`application-${count}`, count);
    const roundsNow = count > 600 ? Math.ceil(rounds / 3) : rounds;
    return [false, true].map((isProduction) => [whole(count), ...compare(root, isProduction, roundsNow)]);
  });
  printTable(
    'The first build of an application',
    [
      'Components',
      'Build',
      'The command',
      'A gulpfile',
      'esbuild',
      'rolldown',
      'Vite',
      'The command, to the faster of esbuild and rolldown',
      'The gulpfile, to the same',
      'The command, to Vite',
    ],
    rows,
  );
}

function compare(root: string, isProduction: boolean, rounds: number): string[] {
  const flag = isProduction ? '--production' : '--sourcemap';
  const builder = (name: string, ...args: string[]): Contender => builderIn(root, name, args, !isProduction);
  const task = isProduction ? 'production' : 'bundle';
  const [command, gulp, esbuild, rolldown, vite] = race(
    [
      builder('command', COMMAND, ENTRY, '-o', OUTPUT, '--prune', flag),
      builder('gulp', GULP, task, '--gulpfile', contender('gulpfile.cjs'), '--cwd', '.'),
      builder('esbuild', contender('esbuild.cjs'), ENTRY, OUTPUT, flag),
      builder('rolldown', contender('rolldown.js'), ENTRY, OUTPUT, flag),
      ...(isProduction ? [builder('vite', contender('vite-build.js'), ENTRY, OUTPUT)] : []),
    ],
    rounds,
  );
  const peer = fastest([esbuild, rolldown]);
  return [
    isProduction ? 'For production' : 'With source maps',
    ...[command, gulp, esbuild, rolldown, vite].map(cost),
    share(command, peer),
    share(gulp, peer),
    vite ? share(command, vite) : '',
  ];
}

function builderIn(root: string, name: string, args: string[], hasMap: boolean): Contender {
  const output = join(root, OUTPUT);
  let checked: Buffer | undefined;
  return {
    name,
    args,
    cwd: root,
    prepare: () => rmSync(join(root, 'dist'), { recursive: true, force: true }),
    check() {
      const bundle = readFileSync(output);
      if (!checked?.equals(bundle)) checkHeading(output, 'Panel 0');
      if (hasMap) checkMap(output);
      checked = bundle;
    },
  };
}
