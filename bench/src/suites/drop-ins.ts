import { equal, ok } from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { BENCH, contender, ourPackage, put, WORK } from '../places.js';
import { race, type Contender, type Scale } from '../race.js';
import { cost, printTable, share, whole } from '../table.js';

export function dropIns(scale: Scale): void {
  const count = scale.isSmoke ? 100 : 100_000;
  const rows = [
    ...copy(scale),
    glob(scale),
    compare(`${whole(count)} files through gulp-if`, 'gulp-if', scale, (library) => ({
      args: [contender('branch.cjs'), library, String(count)],
      check: (printed) => equal(printed, `${count} ${count / 2}`),
    })),
    compare(`Create and clone ${whole(count)} files`, 'vinyl', scale, (library) => ({
      args: [contender('clone.cjs'), library, String(count)],
      check: (printed) => equal(printed, String(count)),
    })),
  ];
  printTable('The drop-ins', ['Work', 'Ours', 'The original', 'Ratio'], rows);
}

type Job = (library: string) => Omit<Contender, 'name'>;

function pair(name: string, job: Job): [Contender, Contender] {
  return [
    { name: 'ours', ...job(ourPackage(name)) },
    { name, ...job(name) },
  ];
}

function compare(title: string, name: string, { rounds }: Scale, job: Job): string[] {
  const [ours, theirs] = race(pair(name, job), rounds);
  return [title, cost(ours), cost(theirs), share(ours, theirs)];
}

function copy({ isSmoke, rounds }: Scale): string[][] {
  const files = Array.from({ length: isSmoke ? 100 : 10_000 }, (_, n) => ({
    name: `${n % 100}/${n}.bin`,
    bytes: randomBytes(4096),
  }));
  for (const { name, bytes } of files) put(`originals/${name}`, bytes);
  const job = (...args: string[]): Omit<Contender, 'name'> => ({
    args: [...args, 'originals', 'copies'],
    prepare: () => rmSync(join(WORK, 'copies'), { recursive: true, force: true }),
    check() {
      for (const { name, bytes } of files) ok(readFileSync(join(WORK, 'copies', name)).equals(bytes), name);
    },
  });
  const [ours, theirs, loop] = race(
    [
      ...pair('vinyl-fs', (library) => job(contender('copy.cjs'), library)),
      { name: 'loop', ...job(contender('copy-loop.cjs')) },
    ],
    rounds,
  );
  const again = (library: string): Omit<Contender, 'name'> => ({
    ...job(contender('copy.cjs'), library),
    prepare: undefined,
  });
  const [oursAgain, theirsAgain] = race(pair('vinyl-fs', again), rounds);
  return [
    [`Copy ${whole(files.length)} files of 4 KB`, cost(ours), cost(theirs), share(ours, theirs)],
    ['The same, against a bare loop of `fs` calls', cost(ours), cost(loop), share(ours, loop)],
    [
      'The same, over the output of the last run',
      cost(oursAgain),
      cost(theirsAgain),
      share(oursAgain, theirsAgain),
    ],
  ];
}

/** The project has 200 scripts, and the benchmark's own `node_modules`. */
function glob(scale: Scale): string[] {
  const cwd = join(WORK, 'project');
  const part = scale.isSmoke ? 'node_modules/react' : 'node_modules';
  cpSync(join(BENCH, part), join(cwd, part), { recursive: true, verbatimSymlinks: true });
  for (let n = 0; n < 200; n++) put(`project/src/${n % 20}/${n}.js`, `export default ${n};\n`);
  const skipped = readdirSync(join(cwd, 'node_modules'), { recursive: true }).length;
  return compare(
    `Glob around a \`node_modules\` of ${whole(skipped)} entries`,
    'vinyl-fs',
    scale,
    (library) => ({
      args: [contender('glob.cjs'), library],
      cwd,
      check: (printed) => equal(printed, '200'),
    }),
  );
}
