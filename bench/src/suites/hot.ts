import { setTimeout } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { ComponentsApp, EDITS } from '../components-app.js';
import { DevServer } from '../dev-server.js';
import { findChromium } from '../find-chromium.js';
import { contender, GULP } from '../places.js';
import type { Result, Scale } from '../race.js';
import { SETTLING_MS } from '../rebuilder.js';
import { cost, printTable, share } from '../table.js';

/** These let each tool's compiler warm up, and are not timed. */
const WARM_ROUNDS = 3;
/** Lets one tool finish what it does after an update, such as writing the bundle, before the next one is timed. */
const PAUSE_MS = 400;

type Step = (server: DevServer, round: number) => Promise<number>;

/** From a save to the change in a page in Chromium, through gulp and through Vite with its React plugin. */
export async function hot({ rounds, isSmoke }: Scale): Promise<void> {
  const executablePath = findChromium();
  if (!executablePath) return console.log('\nThe hot suite was left out, because Chromium is not on PATH.');
  const warmRounds = isSmoke ? 0 : WARM_ROUNDS;
  const servers = createServers(isSmoke ? 10 : 600, warmRounds + rounds);
  if (!isSmoke) await setTimeout(SETTLING_MS);

  const rows: string[][] = [];
  async function measure(title: string, warm: number, timed: number, step: Step): Promise<void> {
    const results = servers.map(({ name }): Result => ({ name, times: [] })) as [Result, Result];
    for (let round = 0; round < warm + timed; round++) {
      for (const [index, server] of servers.entries()) {
        const time = await step(server, round);
        if (round >= warm) results[index]?.times.push(time);
        if (!isSmoke) await setTimeout(PAUSE_MS);
      }
    }
    rows.push([title, ...results.map(cost), share(...results)]);
  }

  const browser = await chromium.launch({ executablePath });
  try {
    const fewer = [Math.min(warmRounds, 1), Math.ceil(rounds / 3)] as const;
    await measure('A cold start', ...fewer, (server) => server.start(browser));
    for (const kind of EDITS) {
      const title = kind === 'A function' ? 'A component' : kind;
      await measure(title, warmRounds, rounds, (server, round) =>
        server.update(() => server.app.edit(kind, round)),
      );
    }
    await measure('A full reload', ...fewer, (server, round) => server.reload(`Reload ${round}`));
  } finally {
    for (const server of servers) await server.stop();
    await browser.close();
  }
  printTable(
    'From a save to the page, in an application of 600 components',
    ['Step', 'galvatron', 'Vite', 'Ratio'],
    rows,
  );
}

function createServers(count: number, rounds: number): DevServer[] {
  const [ours, theirs] = [new ComponentsApp('hot', count), new ComponentsApp('vite', count)];
  ours.add(
    'dist/index.html',
    '<!doctype html><link rel="stylesheet" href="app.css"><script defer src="app.js"></script><body>',
  );
  theirs.add('index.html', '<!doctype html><script type="module" src="/src/main.tsx"></script><body>');
  for (const app of [ours, theirs]) app.addSpareModules(rounds);
  return [
    new DevServer('galvatron', ours, [GULP, '--gulpfile', contender('hot-gulpfile.cjs'), '--cwd', '.']),
    new DevServer('Vite', theirs, [contender('vite-serve.js')]),
  ];
}
