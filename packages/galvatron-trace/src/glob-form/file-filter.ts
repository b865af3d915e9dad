import { parse } from 'node:path';
import { Transform } from 'node:stream';
import { checkGlobLimits, posixRelative, type TracedFile } from '@galvatron/core';
import { PLUGIN, traceError } from '../errors.js';
import { globMatcher } from '../glob-matcher.js';
import type { TraceContext } from '../context.js';
import { toPosix } from '#libs/paths';

/** All the keys that are given must hold. */
export interface FilterSpec {
  /** Whether more than one entry reaches the file. */
  common?: boolean;
  /** Whether exactly one entry reaches it. */
  unique?: boolean;
  /** A glob that the path of one of those entries matches: absolute, or from the working directory or base. */
  origin?: string | string[];
}

type File = Partial<TracedFile> & Pick<TracedFile, 'path'>;

/** One `filter`, and the files that it holds for its `restore`. */
export class FileFilter {
  readonly filter: Transform;
  readonly #held: File[] = [];
  readonly #passed: File[] = [];

  constructor(specs: FilterSpec[], context: TraceContext) {
    const tests = specs.flat().map((spec) => compile(spec, context));
    this.filter = new Transform({
      objectMode: true,
      transform: (file: File, _encoding, done) => {
        const { origin } = file;
        if (origin && tests.some((test) => test(origin))) {
          this.#passed.push(file);
          return done(null, file);
        }
        this.#held.push(file);
        done();
      },
    });
  }

  restore(): Transform {
    const arrived: File[] = [];
    const held = this.#held;
    const passed = this.#passed;
    return new Transform({
      objectMode: true,
      transform(file: File, _encoding, done) {
        arrived.push(file);
        done();
      },
      flush(done) {
        for (const isOfKind of [isAsset, (file: File) => !isAsset(file)])
          forgetOriginOfBundle(arrived.filter(isOfKind), passed.filter(isOfKind));
        passed.length = 0;
        for (const file of [...arrived, ...held.splice(0)]) this.push(file);
        done();
      },
    });
  }
}

/** Assets and scripts take different ways, so a script may be alone though a stylesheet passed with it. */
function isAsset({ trace }: File): boolean {
  return trace?.format === 'asset';
}

/** gulp-concat clones its last file, origin and all. The bundle was not traced, so no later filter may take it. */
function forgetOriginOfBundle(arrived: File[], passed: File[]): void {
  const [file, ...others] = arrived.filter(({ origin }) => origin);
  if (!file || others.length > 0) return;
  // A file that was only edited is the same object, and one that was only renamed has the same buffer.
  if (passed.some((one) => one === file || one.contents === file.contents)) return;
  const isMoved = !toPosix(file.path)
    .replace(/\.\w+$/, '')
    .endsWith(withoutExtension(file.trace?.relative));
  if (passed.length > 1 || isMoved) delete file.origin;
}

function withoutExtension(path = ''): string {
  return `/${path.slice(0, path.length - parse(path).ext.length)}`;
}

function compile(spec: FilterSpec, { settings, disk }: TraceContext): (origin: string[]) => boolean {
  const { common, unique, origin, ...unknown } = spec;
  if (typeof spec !== 'object' || Object.keys(unknown).length > 0) {
    throw traceError(
      'INVALID_OPTION',
      `A filter takes common, unique and origin, but got ${JSON.stringify(spec)}.`,
    );
  }
  const globs = [origin ?? []].flat();
  checkGlobLimits(globs, PLUGIN);
  const isMatch = globMatcher(globs);
  const folders = [settings.cwd, settings.base].map((folder) => disk.realPath(folder));
  const matches = (entry: string): boolean =>
    [toPosix(entry), ...folders.map((folder) => posixRelative(folder, entry))].some(
      (path) => globs.includes(path) || isMatch(path),
    );

  return (entries) =>
    (common === undefined || common === entries.length > 1) &&
    (unique === undefined || unique === (entries.length === 1)) &&
    (origin === undefined || entries.some(matches));
}
