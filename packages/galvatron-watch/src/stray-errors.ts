import type { Domain } from 'node:domain';
import type { ReportFailure } from './report.js';

/**
 * Calls `start` and waits until it calls `done` or anything that it began fails.
 *
 * `pipe` passes no errors on, so a plugin that fails in the middle of a pipeline would end the process.
 * A domain is the only thing that catches those, and is what gulp uses. Ours keeps listening after the
 * first error, because a second broken file may already be inside the plugin.
 */
export async function catchStrayErrors(
  start: (done: ReportFailure) => void,
  report: ReportFailure,
): Promise<void> {
  const { create } = await import('node:domain');
  return new Promise((resolve) => {
    const reported = new Set<unknown>();
    const heard = new Set<Domain>();
    const listen = (domain: Domain | undefined): void => {
      if (typeof domain?.on !== 'function' || heard.has(domain)) return;
      heard.add(domain);
      domain.on('error', done);
    };
    const done: ReportFailure = (failure) => {
      if (failure && !reported.has(failure)) {
        reported.add(failure);
        // An error that gulp caught names gulp's own domain, which has now stopped listening.
        listen((failure as { domain?: Domain }).domain);
        report(failure);
      }
      resolve();
    };

    const domain = create();
    listen(domain);
    domain.run(() => {
      try {
        start(done);
      } catch (error) {
        done(error);
      }
    });
  });
}
