import { literalTest, patternTest, type NameTest } from './name-matcher.js';
import type { PatternSettings } from './options.js';
import { splitPattern, startsWithGroup } from './syntax.js';

/** A pattern without braces is a chain of steps, each of which takes a name of the path, or several. */
export type Step =
  | { kind: 'name'; test: NameTest; anyName: boolean; next: Step }
  | { kind: 'globstar'; dot: boolean; next: Step; nextIfUnused: Step }
  // A group with a slash in it, as in `@(a/b|c)`, cannot be cut into names. It sees the names so far.
  | { kind: 'group'; test: NameTest; dot: boolean; dotAtStart: boolean; taken: string; next: Step }
  | EndStep;

export interface EndStep {
  kind: 'end';
  foldersOnly: boolean;
  /** Matches with a lower rank come first. */
  rank: number;
}

const NAME_WITH_LEADING_DOT = /(?:^|[()|/])\./;

/** Builds the chains of one glob. Its patterns mostly have parts in common, which are compiled once. */
export class StepBuilder {
  readonly #settings: PatternSettings;
  readonly #tests = new Map<string, NameTest>();

  constructor(settings: PatternSettings) {
    this.#settings = settings;
  }

  /** The first step of a chain that takes the literal `names`, and then what `pattern` matches. */
  build(names: readonly string[], pattern: string, end: EndStep): Step {
    const parts = splitPattern(pattern).filter(Boolean);
    let next = parts.reduceRight<Step>((after, part) => this.#stepFor(part, after), end);
    for (const name of names.toReversed()) {
      next = { kind: 'name', test: literalTest(name, this.#settings), anyName: false, next };
    }
    return next;
  }

  #stepFor(part: string, next: Step): Step {
    const { dot = false, noglobstar, groupsMatchDot = false } = this.#settings;
    if (part.includes('/')) {
      const test = this.#testFor(part);
      const dotAtStart = groupsMatchDot && startsWithGroup(part);
      return {
        kind: 'group',
        test,
        dot: dot || NAME_WITH_LEADING_DOT.test(part),
        dotAtStart,
        taken: '',
        next,
      };
    }
    if (part !== '**' || noglobstar) {
      return { kind: 'name', test: this.#testFor(part), anyName: part === '*', next };
    }
    if (next.kind === 'globstar') return next;
    // `a/**` matches `a` itself only if that is a folder.
    const nextIfUnused = next.kind === 'end' ? { ...next, foldersOnly: true } : next;
    return { kind: 'globstar', dot, next, nextIfUnused };
  }

  #testFor(part: string): NameTest {
    const test = this.#tests.get(part) ?? patternTest(part, this.#settings);
    this.#tests.set(part, test);
    return test;
  }
}
