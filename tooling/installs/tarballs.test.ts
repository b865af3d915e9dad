import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { pnpm, run, strictNode } from '#testing/commands';
import { install, pack } from '#testing/pack';
import { writeFiles } from '#testing/project';
import { manifests, withSiblings } from '#testing/workspace';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { testCommand } from './testing/command.js';
import { testConsumers } from './testing/consumer.js';
import { gulps, writeGulpProject } from './testing/gulp-project.js';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'galvatron-tarballs-')));
const packages = Object.entries(manifests).map(([folder, { name }]) => [name, join(scratch, folder)]);
let tarballs;

const tarballsFor = (name) =>
  Object.fromEntries(withSiblings(name).map(({ name }) => [name, tarballs[name]]));

beforeAll(async () => void (tarballs = await pack(Object.keys(manifests), scratch)));

afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));

describe.for(packages)('the tarball of %s', ([name]) => {
  const bytes = () => new Uint8Array(readFileSync(tarballs[name].slice('file:'.length)));

  test('draws no remark from publint', async () => {
    const { messages } = await publint({ pack: { tarball: bytes().buffer }, strict: true });
    expect(messages).toEqual([]);
  });

  test('names no private library', () => {
    expect(
      /.{0,40}(?:#contracts|libs\/[\w-]+).{0,40}/.exec(gunzipSync(bytes()).toString('latin1'))?.[0],
    ).toBeUndefined();
  });

  test('has types that attw finds right under every kind of resolution', async () => {
    const { types, problems } = await checkPackage(createPackageFromTarballData(bytes()));
    expect({ types, problems }).toEqual({ types: { kind: 'included' }, problems: [] });
  });
});

describe('in an empty project,', () => {
  beforeAll(async () => {
    for (const [, cwd] of packages) writeFiles(cwd, { 'package.json': '{}' });
    await Promise.all(packages.map(([name, cwd]) => install(cwd, ...Object.values(tarballsFor(name)))));
  }, 600_000);

  describe.for(packages)('%s', ([name, cwd]) => {
    testConsumers(name, cwd);
    if (name === 'galvatron') testCommand(cwd);
  });
});

describe('in projects laid out by npm and by pnpm,', () => {
  const projects = [join(scratch, 'by-npm'), join(scratch, 'by-pnpm')];

  beforeAll(async () => {
    for (const cwd of projects) writeGulpProject(cwd, tarballsFor('galvatron'));
    await Promise.all([install(projects[0]), pnpm(projects[1], 'install', '--prefer-offline')]);
    expect(projects.map((cwd) => existsSync(join(cwd, 'node_modules/scheduler')))).toEqual([true, false]);
  }, 600_000);

  async function build(cwd) {
    const args = ['--pending-deprecation', '--trace-deprecation', 'node_modules/gulp/bin/gulp.js'];
    const { stdout, stderr } = await run(cwd, process.execPath, args, { NODE_ENV: 'production' });
    // Old gulps use deprecated calls of their own. The caller is the first frame outside Node.
    const callers = stderr
      .split('DeprecationWarning')
      .map((warning) => /at .*node_modules.*/.exec(warning)?.[0]);
    expect(callers.join('\n')).not.toMatch(/node_modules[/\\]@?galvatron/);
    const [, version, hits] = /gulp (\S+) hits (\d+)/.exec(stdout);
    return { version, hits: Number(hits), bundle: readFileSync(join(cwd, 'dist/all.js'), 'utf8') };
  }

  test.for(Object.entries(gulps))(
    'gulp %s builds one and the same bundle, afresh and from the cache, with no deprecation of ours',
    async ([major, version]) => {
      const folders = projects.map((cwd) => join(cwd, major));
      const fresh = await Promise.all(folders.map(build));
      const { bundle } = fresh[0];
      expect(fresh).toEqual(Array(2).fill({ version, hits: 0, bundle }));
      expect((await strictNode(folders[0], 'dist/all.js')).stdout).toBe('bfunction\n');

      for (const cwd of folders) rmSync(join(cwd, 'dist'), { recursive: true });
      // Our three files, and two each of react, scheduler, react-dom and its client.
      expect(await Promise.all(folders.map(build))).toEqual(Array(2).fill({ version, hits: 11, bundle }));
    },
  );
});
