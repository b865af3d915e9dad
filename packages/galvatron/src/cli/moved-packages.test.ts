import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { project, writeFiles } from '#testing/project';
import { expect, test } from 'vitest';
import { COMMAND, logOf } from '../testing/command.js';
import { startNode, until } from '../testing/processes.js';

test.for([undefined, '{ "exports": "./index.js" }'])(
  "--watch notices a package's link that is pointed elsewhere, and a nearer node_modules (manifest: %s)",
  async (manifest) => {
    const root = project({
      'src/main.js': `out(require('p'))`,
      'one/index.js': 'module.exports = "one"',
      'two/index.js': 'module.exports = "two"',
      ...(manifest && { 'one/package.json': manifest, 'two/package.json': manifest }),
      'node_modules/p': { linkTo: '../one' },
    });
    const running = startNode(root, COMMAND, 'src/main.js', '-o', 'dist/app.js', '--watch');
    async function logs(expected) {
      await until(() => expect(logOf(root, 'dist/app.js')).toEqual([expected]));
      await until(() => expect(running.output).toMatch(/ms\n$/));
    }
    await logs('one');
    writeFiles(root, { 'node_modules/.draft': { linkTo: '../two' } });
    renameSync(join(root, 'node_modules/.draft'), join(root, 'node_modules/p'));
    await logs('two');
    writeFiles(root, { 'two/index.js': 'module.exports = "edited"' });
    await logs('edited');
    writeFiles(root, { 'src/node_modules/p/index.js': 'module.exports = "near"' });
    await logs('near');
  },
);
