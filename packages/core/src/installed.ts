import type { TraceRecord } from './trace-record.js';

/** Whether a file belongs to a package that was installed, and not to the project itself. */
export function isInstalled({ relative }: TraceRecord): boolean {
  return /(?:^|\/)(?:node_modules|bower_components)\//.test(relative);
}
