import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { ComponentsApp, EDITS } from '../components-app.js';
import { contender, GULP } from '../places.js';
import { fastest, type Result, type Scale } from '../race.js';
import { Rebuilder, SETTLING_MS } from '../rebuilder.js';
import { cost, printTable, share, whole } from '../table.js';

/** These let each tool's compiler warm up, and are not timed. */
const WARM_ROUNDS = 3;
/** Lets one tool finish what it does after a build, such as collecting garbage, before the next one is timed. */
const PAUSE_MS = 200;

export async function edits(scale: Scale): Promise<void> {
  const rows: string[][] = [];
  for (const count of scale.isSmoke ? [10] : [600, 6000]) rows.push(...(await editComponents(count, scale)));
  printTable(
    'A rebuild of an application, through gulp',
    ['Components', 'Edit', 'galvatron', 'esbuild', 'webpack', 'Ratio to the faster'],
    rows,
  );
}

/** Our time and webpack's run from the save to the written files. esbuild's is that of the call of `rebuild()` alone. */
async function editComponents(count: number, { rounds, isSmoke }: Scale): Promise<string[][]> {
  const warmRounds = isSmoke ? 0 : WARM_ROUNDS;
  const tools = [
    {
      name: 'gulp',
      stem: 'app',
      args: [GULP, 'watch', '--gulpfile', contender('gulpfile.cjs'), '--cwd', '.'],
    },
    {
      name: 'esbuild',
      stem: 'app',
      args: [contender('esbuild-rebuild.cjs'), 'src/main.tsx', join('dist', 'app.js'), '--sourcemap'],
    },
    { name: 'webpack', stem: 'main', args: [contender('webpack-watch.cjs'), 'dist'] },
  ].map((tool) => ({ ...tool, app: new ComponentsApp(`${tool.name}-${count}`, count) }));
  tools.forEach(({ app }) => app.addSpareModules(warmRounds + rounds));
  await setTimeout(SETTLING_MS);

  const running = tools.map((tool) => ({
    ...tool,
    process: new Rebuilder(tool.name, tool.args, tool.app.root, 'development'),
  }));
  const rows: string[][] = [];
  try {
    await Promise.all(running.map(({ process }) => process.built()));
    // webpack starts to watch only after it has reported its first build.
    await setTimeout(SETTLING_MS);
    for (const kind of EDITS) {
      for (let round = 0; round < warmRounds + rounds; round++) {
        for (const { name, stem, app, process } of running) {
          if (name === 'esbuild') app.edit(kind, round);
          await process.time(() =>
            name === 'esbuild' ? process.child.stdin.write('\n') : app.edit(kind, round),
          );
          app.check(stem, round === warmRounds + rounds - 1);
          await setTimeout(PAUSE_MS);
        }
      }
      const [ours, ...peers] = running.map(({ name, process }) => ({
        name,
        times: process.times.splice(0).slice(warmRounds),
      })) as [Result, ...Result[]];
      rows.push([whole(count), kind, cost(ours), ...peers.map(cost), share(ours, fastest(peers))]);
    }
  } finally {
    running.forEach(({ process }) => process.child.kill());
  }
  return rows;
}
