import {
  formatModuleId,
  type Import,
  type TracedFile,
  type TraceRecord,
  type VinylFile,
} from '@galvatron/core';
import type { Request, Scan, Scanner, Tree } from '@galvatron/core/scan';
import { globalizeError } from './errors.js';
import type { Target } from './runtime/format.js';

/** The record that trace left on a file. One that was never traced is its own entry. */
export function recordOf(file: VinylFile): TraceRecord {
  const { trace } = file as Partial<TracedFile>;
  if (trace) return trace;
  const relative = file.relative.replaceAll('\\', '/');
  return {
    id: `untraced!/${formatModuleId(undefined, relative)}`,
    format: 'script',
    entry: true,
    path: file.path,
    relative,
    platform: 'browser',
    env: { NODE_ENV: process.env.NODE_ENV || 'development' },
    ...(/\.m[jt]s$/i.test(relative) && { nodeModule: true }),
  };
}

/** A script on its way to becoming a definition. */
export class Unit {
  /** The variable through which the script's code reaches the runtime. No name in the script starts with it. */
  readonly handle: string;
  private readonly imports = new Map<string, Import[]>();

  constructor(
    private readonly file: VinylFile,
    readonly record: TraceRecord,
    readonly scan: Scan,
    private readonly scanner: Scanner,
  ) {
    this.handle = scan.source.includes('$g') ? freeHandle(scan.source) : '$g';
    const add = (found: Import): void => {
      const others = this.imports.get(found.value);
      if (others) others.push(found);
      else this.imports.set(found.value, [found]);
    };
    (file as Partial<TracedFile>).imports?.forEach(add);
    record.included?.forEach(add);
  }

  withTree<Result>(use: (tree: Tree) => Result): Result {
    return this.scanner.withTree({ path: this.file.path, source: this.scan.source, language: 'js' }, use);
  }

  /** What a specifier stands for, or undefined if trace saw it and had reason not to follow it. */
  targetOf(specifier: string, kind: Request['kind'], start: number, optional?: boolean): Target | undefined {
    const seen = this.imports.get(specifier);
    // A transpiler may have turned one way of asking into another.
    const found = seen?.find((other) => other.kind === kind && isFollowed(other)) ?? seen?.find(isFollowed);
    if (!found) {
      if ((seen && kind !== 'import') || optional) return undefined;
      throw this.unseen(specifier, start);
    }
    if (found.id !== undefined) return found.named ? { id: found.id, name: specifier } : found.id;
    if (found.inline !== undefined) return { value: found.inline };
    return found.external === true
      ? { external: specifier }
      : { external: specifier, global: found.external };
  }

  private unseen(specifier: string, offset: number): Error {
    const reason =
      'trace' in this.file
        ? `'${specifier}' is imported here, but trace never followed it. If a plugin added the import, pass trace \`include: ['${specifier}']\`.`
        : `'${specifier}' is imported here, but this file was never traced. Pipe it through trace() first, with \`include\` for any import that a plugin adds.`;
    return globalizeError('UNTRACED_IMPORT', reason, {
      file: this.file.path,
      source: this.scan.source,
      offset,
    });
  }
}

function isFollowed({ id, inline, external }: Import): boolean {
  return (id ?? inline ?? external) !== undefined;
}

function freeHandle(source: string): string {
  const taken = new Set(source.match(/\$g\d*/g));
  let suffix = taken.size;
  while (taken.has(`$g${suffix}`)) suffix++;
  return `$g${suffix}`;
}
