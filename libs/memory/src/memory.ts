import { existsSync } from 'node:fs';

/** One build's view of a memory. What the build gets or sets stays until the next build of the same entries ends. */
export interface BuildMemory<Value> {
  get(key: string): Value | undefined;
  /** `size` is about how many bytes the value holds. */
  set(key: string, value: Value, size: number): void;
  delete(key: string): void;
  /** Forgets all that earlier builds of any of these entries used, and this one did not. They are absolute paths. */
  finish(entries: readonly string[]): void;
  /** Forgets nothing, since a build that failed has not seen all of its files. */
  fail(entries: readonly string[]): void;
}

interface Build {
  /** Empty until the build has ended. */
  entries: readonly string[];
  wasOnDisk: boolean;
}

const MAX_BYTES = 512 * 1024 * 1024;
/** How many other builds a new one looks at, to find the one whose entry it has replaced. */
const RECENT_BUILDS = 8;

/**
 * Keeps work from one build to the next in this process. It does not know whether a value is still right: its user
 * must keep the inputs in the value, and compare them.
 *
 * A gulpfile makes new streams for each run, so a build is known only by its entries.
 */
export class Memory<Value> {
  readonly #kept = new Map<string, { value: Value; size: number; user: Build }>();
  /** Those that have ended and still have values, oldest first. */
  #builds: Build[] = [];
  readonly #maxBytes: number;

  constructor(maxBytes = MAX_BYTES) {
    this.#maxBytes = maxBytes;
  }

  get size(): number {
    return this.#kept.size;
  }

  begin(): BuildMemory<Value> {
    const build: Build = { entries: [], wasOnDisk: false };
    const end = (entries: readonly string[]): void => {
      Object.assign(build, { entries, wasOnDisk: entries.some((path) => existsSync(path)) });
      this.#builds.push(build);
    };
    return {
      get: (key) => {
        const kept = this.#kept.get(key);
        if (kept) kept.user = build;
        return kept?.value;
      },
      set: (key, value, size) => void this.#kept.set(key, { value, size, user: build }),
      delete: (key) => void this.#kept.delete(key),
      finish: (entries) => {
        const replaced = this.#replacedBy(entries);
        end(entries);
        this.#forget(replaced, build);
      },
      fail: (entries) => {
        end(entries);
        this.#forget(new Set(), build);
      },
    };
  }

  #replacedBy(entries: readonly string[]): Set<Build> {
    const own = new Set(entries);
    const earlier = this.#builds.filter((build) => build.entries.some((path) => own.has(path)));
    if (earlier.length > 0) return new Set(earlier);
    const isGone = (build: Build): boolean =>
      build.wasOnDisk && !build.entries.some((path) => existsSync(path));
    return new Set(this.#builds.slice(-RECENT_BUILDS).filter(isGone));
  }

  /** Over the limit, the builds that came longest ago go too. The latest always stays. */
  #forget(builds: Set<Build>, latest: Build): void {
    const sizes = new Map<Build, number>();
    this.#kept.forEach(({ size, user }, key) => {
      if (builds.has(user)) this.#kept.delete(key);
      else sizes.set(user, (sizes.get(user) ?? 0) + size);
    });
    this.#builds = this.#builds.filter((build) => sizes.has(build));

    let total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
    if (total <= this.#maxBytes) return;
    const neverEnded = [...sizes.keys()].filter((build) => !this.#builds.includes(build));
    const oldest = new Set<Build>();
    for (const build of [...neverEnded, ...this.#builds]) {
      if (total <= this.#maxBytes || build === latest) break;
      oldest.add(build);
      total -= sizes.get(build) ?? 0;
    }
    if (oldest.size > 0) this.#forget(oldest, latest);
  }
}
