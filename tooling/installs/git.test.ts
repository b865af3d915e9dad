import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from '#testing/commands';
import { install } from '#testing/pack';
import { writeFiles } from '#testing/project';
import { root } from '#testing/workspace';
import { afterAll, beforeAll, describe } from 'vitest';
import { testCommand } from './testing/command.js';
import { testConsumers } from './testing/consumer.js';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'galvatron-git-')));
const [repository, project] = [join(scratch, 'repository'), join(scratch, 'project')];

/** A git URL installs the last commit, so the working tree is committed to a repository of its own. */
async function commitWorkingTree() {
  const { stdout } = await run(root, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const name of stdout.split('\0')) {
    if (name && existsSync(join(root, name))) cpSync(join(root, name), join(repository, name));
  }
  const settings = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', '.'], ['commit', '--no-verify', '-m', 'The working tree']]) {
    await run(repository, 'git', [...settings, ...args]);
  }
}

beforeAll(async () => {
  await commitWorkingTree();
  writeFiles(project, { 'package.json': '{}' });
  await install(project, `git+${pathToFileURL(repository)}`);
}, 600_000);

afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));

describe('galvatron, installed from a git URL,', () => {
  testConsumers('galvatron', project);
  testCommand(project);
});
