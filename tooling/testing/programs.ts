import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { TestContext } from 'vitest';

/** The path of the first of these programs on PATH. With none there, the test is skipped and says why. */
export function needProgram(context: TestContext, ...names: string[]): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = names
    .flatMap((name) => folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]))
    .find((path) => existsSync(path));
  return found ?? context.skip(`${names[0]} is not on PATH`);
}
