import { page } from './page.js';
import { has, put } from './table.js';

export function coded(code: string, message: string): Error {
  const error: Error & { code?: string } = new Error(message);
  error.code = code;
  return error;
}

/** Reads a global such as `lib.jQuery`. */
export function readGlobal(name: string): unknown {
  return name.split('.').reduce<unknown>((from, key) => from && (from as typeof page)[key], page);
}

/** Sets a global such as `acme.widgets`, and keeps what `acme` already holds. */
export function setGlobal(path: string[], value: unknown): void {
  let holder: Record<string, unknown> = page;
  path.forEach((key, index) => {
    const isLast = index === path.length - 1;
    // A `var` on the page cannot be redefined.
    if (!has(holder, key)) put(holder, key, isLast ? value : {});
    else if (isLast) holder[key] = value;
    holder = holder[key] as Record<string, unknown>;
  });
}
