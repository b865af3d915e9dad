import { composed } from './name-matcher.js';
import { namesOf } from './slashes.js';
import type { Step } from './steps.js';
import { isVisible } from './syntax.js';

/**
 * What is left of a glob after some names of a path. On reaching a folder it tells whether anything inside can
 * match, so a walk opens no other folder. All chains advance together, so nothing is ever tried twice.
 */
export class GlobProgress {
  readonly #steps: readonly Step[];

  private constructor(steps: readonly Step[]) {
    this.#steps = steps;
  }

  /** The progress before any name, given the first step of each chain. */
  static start(firstSteps: readonly Step[]): GlobProgress {
    const steps: Step[] = [];
    for (const step of firstSteps) arrive(step, steps);
    return new GlobProgress(steps);
  }

  /** Matches whatever any of these match. */
  static union(all: readonly GlobProgress[]): GlobProgress {
    return new GlobProgress(all.flatMap((progress) => progress.#steps));
  }

  after(rawName: string): GlobProgress {
    if (this.isOver) return this;
    const name = composed(rawName);
    const left: Step[] = [];
    for (const step of this.#steps) {
      if (step.kind === 'name') {
        if (step.test(name)) arrive(step.next, left);
      } else if (step.kind === 'globstar') {
        if (isVisible(name, step.dot)) left.push(step, step.next);
      } else if (step.kind === 'group' && isVisible(name, step.dot || step.dotAtStart)) {
        if (step.test(step.taken + name)) arrive(step.next, left);
        left.push({ ...step, dotAtStart: false, taken: `${step.taken}${name}/` });
      }
    }
    // Two ways through the names can lead to the same step.
    return new GlobProgress(left.length > 2 ? [...new Set(left)] : left);
  }

  afterPath(path: string): GlobProgress {
    return namesOf(path).reduce<GlobProgress>((progress, name) => progress.after(name), this);
  }

  /** Whether neither the path so far nor anything inside it can match. */
  get isOver(): boolean {
    return this.#steps.length === 0;
  }

  /** The lowest rank with which the path so far matches, or `Infinity` if it does not. */
  rank(isFolder: boolean): number {
    let lowest = Infinity;
    for (const step of this.#steps) {
      if (step.kind === 'end' && (isFolder || !step.foldersOnly)) lowest = Math.min(lowest, step.rank);
    }
    return lowest;
  }

  matches(isFolder: boolean): boolean {
    return this.rank(isFolder) !== Infinity;
  }

  canMatchInside(): boolean {
    return this.#steps.some((step) => step.kind !== 'end');
  }

  /** Whether all that is left is `**`, or `**` and `*`. It holds for negations, which match dot files. */
  matchesAllInside(): boolean {
    return this.#steps.some((step) => {
      if (step.kind !== 'globstar') return false;
      const last = step.next.kind === 'name' && step.next.anyName ? step.next.next : step.next;
      return last.kind === 'end' && !last.foldersOnly;
    });
  }
}

/** A globstar may take no name at all, so what follows it applies at once too. */
function arrive(step: Step, steps: Step[]): void {
  steps.push(step);
  if (step.kind === 'globstar') steps.push(step.nextIfUnused);
}
