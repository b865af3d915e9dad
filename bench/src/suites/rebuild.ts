import { setTimeout } from 'node:timers/promises';
import { checkBundle, checkMap, outputOf } from '../bundlers.js';
import { ExampleApp } from '../example-app.js';
import { largeInput } from '../inputs.js';
import { COMMAND, contender } from '../places.js';
import type { Scale } from '../race.js';
import { Rebuilder, SETTLING_MS } from '../rebuilder.js';
import { cost, printTable, share } from '../table.js';

export async function rebuild(scale: Scale): Promise<void> {
  printTable(
    'A rebuild after one edit',
    ['Input', 'galvatron', 'Against', 'Its time', 'Ratio'],
    [await rebuildLarge(scale), await rebuildLarge(scale, '--sourcemap'), await rebuildApp(scale)],
  );
}

/** Our time runs from the edit to the written bundle. esbuild's runs from the call of `rebuild()`, after ours has ended. */
async function rebuildLarge(scale: Scale, ...flags: string[]): Promise<string[]> {
  const input = largeInput(scale);
  await setTimeout(SETTLING_MS);
  const [ourOutput, theirOutput] = [outputOf('galvatron', input), outputOf('esbuild', input)];
  const ours = new Rebuilder('galvatron', [COMMAND, input.entry, '-o', ourOutput, '--watch', ...flags]);
  const theirs = new Rebuilder('esbuild', [
    contender('esbuild-rebuild.cjs'),
    input.entry,
    theirOutput,
    ...flags,
  ]);
  try {
    await Promise.all([ours.built(), theirs.built()]);
    for (let round = 0; round < scale.rounds; round++) {
      let expected = '';
      await ours.time(() => (expected = input.edit(round)));
      checkBundle(ourOutput, expected);
      await theirs.time(() => theirs.child.stdin.write('\n'));
      checkBundle(theirOutput, expected);
    }
    if (flags.length > 0) [ourOutput, theirOutput].forEach(checkMap);
  } finally {
    ours.child.kill();
    theirs.child.kill();
  }
  const title = flags.length > 0 ? `${input.name}, with source maps` : input.name;
  return [title, cost(ours), "esbuild's `rebuild()`", cost(theirs), share(ours, theirs)];
}

/** Both times run from the edit of a component to the written bundle and its map. */
async function rebuildApp({ rounds }: Scale): Promise<string[]> {
  const [ourApp, theirApp] = [new ExampleApp('app-gulp').withOnePage(), new ExampleApp('app-webpack')];
  await setTimeout(SETTLING_MS);
  const ours = new Rebuilder('gulp', ['node_modules/gulp/bin/gulp.js', 'watch'], ourApp.root, 'development');
  const theirs = new Rebuilder(
    'webpack',
    [contender('webpack-watch.cjs'), 'dist', './src/styles/site.css'],
    theirApp.root,
    'development',
  );
  try {
    await Promise.all([ours.built(), theirs.built()]);
    // webpack starts to watch only after it has reported its first build.
    await setTimeout(SETTLING_MS);
    for (let round = 0; round < rounds; round++) {
      const heading = `Edit ${round}`;
      await ours.time(() => ourApp.setHeading(heading));
      ourApp.checkHeading('index.page.js', heading);
      await theirs.time(() => theirApp.setHeading(heading));
      theirApp.checkHeading('main.js', heading);
    }
  } finally {
    ours.child.kill();
    theirs.child.kill();
  }
  const title = 'The example application, through gulp';
  return [title, cost(ours), "webpack's watch with esbuild-loader", cost(theirs), share(ours, theirs)];
}
