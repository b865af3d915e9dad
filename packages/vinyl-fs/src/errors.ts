import { codeOf } from '#libs/errors';

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes(codeOf(error) ?? '');
}

/** Programs compare these messages whole, so the file is named in `path` alone. */
export function misuse(message: string, path: string): Error {
  return Object.assign(new Error(message), { path });
}

/** An error in the form that Node gives to a failed system call. */
export function systemError(code: string, reason: string, path: string): Error {
  return Object.assign(new Error(`${code}: ${reason}, '${path}'`), { code, path });
}

/** Makes a system error name `path`. Node names no file for a call on a descriptor, such as a full disk's. */
export function naming(path: string, thrown: unknown): unknown {
  const error = thrown as NodeJS.ErrnoException | undefined;
  if (!error?.syscall || error.path === path) return error;
  const [description] = error.message.split(`, ${error.syscall}`);
  const named = new Error(`${description}, ${error.syscall} '${path}'`, { cause: error });
  return Object.assign(named, { code: error.code, errno: error.errno, syscall: error.syscall, path });
}

export function withPath<Result>(path: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw naming(path, error);
  }
}
