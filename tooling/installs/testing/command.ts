import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, strictNode } from '#testing/commands';
import { writeFiles } from '#testing/project';
import { manifestIn, manifests } from '#testing/workspace';
import { expect, onTestFinished, test, vi } from 'vitest';

const sources = {
  'app/tsconfig.json': '{ "compilerOptions": { "jsx": "react", "jsxFactory": "h" } }',
  'app/main.tsx': `
    import { count } from './count.cjs';
    const h = (tag: string, _: null, child: number): string => tag + child;
    console.log(<b>{count}</b>);`,
  'app/count.cjs': 'exports.count = 1;',
};

/** Declares the tests of the `galvatron` command that is installed in the project at `cwd`. */
export function testCommand(cwd) {
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  const printedBy = async (bundle) => (await strictNode(cwd, bundle)).stdout;
  const command = () => {
    const installed = join(cwd, 'node_modules/galvatron');
    return join(installed, manifestIn(installed).bin.galvatron);
  };

  test('puts the command where npm finds it', async () => {
    const { stdout } = await npm(cwd, 'exec', '--no', '--', 'galvatron', '--version');
    expect(stdout.trim()).toBe(manifests.galvatron.version);
  });

  test('has a command that compiles TypeScript from a glob, with a source map and a report', async () => {
    writeFiles(cwd, sources);
    const args = ['app/*.tsx', '-o', 'out/app.js', '--sourcemap', '--report', 'out/report.html'];
    const { stderr } = await strictNode(cwd, command(), ...args);
    expect(stderr).not.toMatch(/warning/i);
    expect(await printedBy('out/app.js')).toBe('b1\n');
    expect(JSON.parse(read('out/app.js.map')).sources).toContainEqual(expect.stringMatching(/main\.tsx$/));
    expect(read('out/report.html')).toContain('count.cjs');
  });

  test('has a command that watches', async () => {
    writeFiles(cwd, sources);
    const args = [command(), 'app/main.tsx', '-o', 'out/watched.js', '--watch'];
    const child = spawn(process.execPath, args, {
      cwd,
      env: { ...process.env, NODE_PATH: undefined },
      stdio: 'ignore',
    });
    const closed = once(child, 'close');
    onTestFinished(async () => {
      child.kill();
      await closed;
    });
    const prints = (text) =>
      vi.waitFor(async () => expect(await printedBy('out/watched.js')).toBe(text), {
        timeout: 25_000,
        interval: 200,
      });
    await prints('b1\n');
    writeFiles(cwd, { 'app/count.cjs': 'exports.count = 22;' });
    await prints('b22\n');
  });
}
