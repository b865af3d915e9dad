// Runs before each test file. The files of one package share a process, because starting Node and loading gulp,
// Playwright or TypeScript takes longer than most files' tests do. Each file still gets its own copy of our modules.
import { vi } from 'vitest';

vi.resetModules();
vi.restoreAllMocks();
vi.unstubAllEnvs();
vi.unstubAllGlobals();
vi.useRealTimers();

// What the packages keep for a whole process, such as the caches by name.
for (const key of Object.getOwnPropertySymbols(globalThis)) {
  if (key.description?.startsWith('galvatron.')) Reflect.deleteProperty(globalThis, key);
}
