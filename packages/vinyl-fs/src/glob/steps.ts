import { composed, literalTest, patternTest, type NameTest } from './name-test.js';
import type { SyntaxOptions } from './options.js';
import type { Glob } from './parse.js';
import { maskEscapes, toPosix } from './slashes.js';

/**
 * A glob is matched one name at a time. The steps that are left on reaching a folder tell whether anything
 * inside can match, so a walk opens no other folder.
 */
export type Step =
  | { kind: 'name'; test: NameTest; anyName: boolean; next: Step }
  | { kind: 'globstar'; dot: boolean; next: Step }
  // A group with a slash in it, as in `@(a/b|c)`, cannot be cut into names. It sees the path so far.
  | { kind: 'path'; test: NameTest; taken: string; next: Step }
  | { kind: 'end'; foldersOnly: boolean };

const GROUP_WITH_SLASH = /\([^()/]*\/.*\)/;

export function namesOf(absolutePath: string): string[] {
  return toPosix(absolutePath).replace(/\/$/, '').split('/');
}

/** The steps that match a glob, starting from the first name of an absolute path. */
export function compile({ alternatives }: Glob, options: SyntaxOptions): Step[] {
  const tests = new Map<string, NameTest>();
  const testFor = (pattern: string): NameTest => {
    if (!tests.has(pattern)) tests.set(pattern, patternTest(pattern, options));
    return tests.get(pattern) as NameTest;
  };

  return alternatives.map(({ folder, pattern, foldersOnly }) => {
    let next: Step = { kind: 'end', foldersOnly };
    for (const part of partsOf(pattern).reverse()) {
      if (part.includes('/')) next = { kind: 'path', test: testFor(part), taken: '', next };
      else if (part !== '**' || options.noglobstar) {
        next = { kind: 'name', test: testFor(part), anyName: part === '*', next };
      } else if (next.kind !== 'globstar') next = { kind: 'globstar', dot: Boolean(options.dot), next };
    }
    for (const name of namesOf(folder).reverse()) {
      next = { kind: 'name', test: literalTest(name, options), anyName: false, next };
    }
    return next;
  });
}

function partsOf(pattern: string): string[] {
  const groupAt = maskEscapes(pattern).search(GROUP_WITH_SLASH);
  const cut = groupAt === -1 ? pattern.length : pattern.lastIndexOf('/', groupAt) + 1;
  return [...pattern.slice(0, cut).split('/'), pattern.slice(cut)].filter(Boolean);
}

/** The steps that are left after one more name. */
export function advance(steps: readonly Step[], rawName: string): Step[] {
  const name = composed(rawName);
  const after: Step[] = [];
  for (const step of steps) {
    if (step.kind === 'name') {
      if (step.test(name)) reach(step.next, after);
    } else if (step.kind === 'globstar') {
      if (step.dot || !name.startsWith('.')) reach(step, after);
    } else if (step.kind === 'path') {
      if (step.test(step.taken + name)) reach(step.next, after);
      after.push({ ...step, taken: `${step.taken}${name}/` });
    }
  }
  // Only a globstar can lead to one step twice, and it adds two steps each time.
  return after.length > 2 ? [...new Set(after)] : after;
}

function reach(step: Step, steps: Step[]): void {
  steps.push(step);
  if (step.kind === 'globstar') steps.push(step.next);
}

export function advanceTo(steps: Step[], absolutePath: string): Step[] {
  return namesOf(absolutePath).reduce(advance, steps);
}

export function isMatch(steps: readonly Step[], isFolder: boolean): boolean {
  return steps.some((step) => step.kind === 'end' && (isFolder || !step.foldersOnly));
}

export function canMatchInside(steps: readonly Step[]): boolean {
  return steps.some((step) => step.kind !== 'end');
}

/** Whether all that is left is `**`, or `**` and `*`. It holds for negations, which match dot files. */
export function matchesAllInside(steps: readonly Step[]): boolean {
  return steps.some((step) => {
    if (step.kind !== 'globstar') return false;
    const last = step.next.kind === 'name' && step.next.anyName ? step.next.next : step.next;
    return last.kind === 'end' && !last.foldersOnly;
  });
}
