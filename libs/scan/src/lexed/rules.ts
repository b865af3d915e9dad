import type { Scan } from '../scan.js';
import type { TrialCompilation } from './trial.js';

/** The rules of a script's kind. A block in a static block has a module's: it is strict, and has no `return`. */
export function rulesFor(isModule: boolean, declared: string[]): TrialCompilation {
  if (!isModule) return { before: '', after: '' };
  return { before: `(class{static{{${declared.length > 0 ? `let ${declared.join()};` : ''}`, after: '}}})' };
}

export function importedNames({ module }: Scan): string[] {
  return module?.imports.flatMap(({ bindings }) => bindings.map(({ name }) => name)) ?? [];
}
