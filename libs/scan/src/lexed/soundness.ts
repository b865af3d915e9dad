import type { Scan } from '../scan.js';
import { isCleared } from './early-checks.js';
import { importedNames, rulesFor } from './rules.js';
import { compiles } from './trial.js';

/** Whether V8 finds no syntax error in a script. */
export function isSound(scan: Scan, isModule: boolean): boolean {
  return isCleared(scan, isModule) || compiles(scan, rulesFor(isModule, importedNames(scan)));
}
