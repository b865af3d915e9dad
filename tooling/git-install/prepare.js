// npm installs a git URL from the root package, and knows nothing of the pnpm workspace. So the root's
// manifest points into the umbrella's folder, and this fills it with a build that needs no sibling package.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const root = join(import.meta.dirname, '../..');
const umbrella = join(root, 'packages/galvatron');

// `prepare` also runs on every `pnpm install`, and npm runs it twice for one git URL.
const isWorkspace = existsSync(join(root, 'node_modules/.pnpm'));
const isBuilt = existsSync(join(umbrella, 'dist/index.d.cts'));

if (!isWorkspace && !isBuilt) {
  const tsup = createRequire(import.meta.url).resolve('tsup/dist/cli-default.js');
  const node = (cwd, ...args) => execFileSync(process.execPath, args, { cwd, stdio: 'inherit' });
  // tsup leaves out of a bundle whatever the manifest in its working directory depends on.
  node(root, tsup, '--config', join(import.meta.dirname, 'library.config.ts'));
  node(umbrella, tsup, '--config', join(import.meta.dirname, 'command.config.ts'));
  const { bundleDeclarations } = await import('../declarations/bundle.js');
  const { writeDeclarations } = await import('../declarations/write.js');
  writeDeclarations(await bundleDeclarations([root]));
}
