import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from 'vitest';
import { needProgram } from '#testing/programs';
import { project } from '#testing/project';
import { start, until } from './processes.js';

/** Starts an empty Redis on loopback, which is ended with the test. */
export async function startRedis(context) {
  const program = needProgram(context, 'redis-server');
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');

  const server = start(program, ['--bind', '127.0.0.1', '--port', String(port), '--save', ''], {
    cwd: project(),
  });
  await until(() => expect(server.output).toContain('Ready to accept connections'));
  return { server, url: `redis://127.0.0.1:${port}` };
}
