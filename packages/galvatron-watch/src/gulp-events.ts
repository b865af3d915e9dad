import type { EventEmitter } from 'node:events';
import { printedByGulp } from './report.js';

const ourListeners = new WeakSet<object>();

/** Gives a function that stops listening. */
export function listen<T>(gulp: EventEmitter, event: string, listener: (details: T) => unknown): () => void {
  ourListeners.add(listener);
  gulp.on(event, listener);
  return () => gulp.off(event, listener);
}

/** gulp's command line prints the failures that it hears. With no listener at all, gulp would throw them. */
export function markPrinted(gulp: EventEmitter, event: string, field: string): () => void {
  const isPrinted = gulp.listeners(event).some((listener) => !ourListeners.has(listener));
  return listen(gulp, event, (details: Record<string, unknown>) => {
    if (isPrinted) printedByGulp.add(Object(details[field]));
  });
}
