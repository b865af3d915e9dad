import type { Source } from '@galvatron/core/bundle';
import { nestedTooDeeply, wouldCrash } from '@galvatron/core/scan';
import { lazyRequire } from '#libs/lazy';
import { PLUGIN } from './errors.js';

/** All that rolldown does to a module, down to minifying it. */
const LINK_ONE = `async ({ rolldown }, code, { moduleType }) => {
  const plugins = [{ name: 'trial', resolveId: (id) => ({ id, external: id !== 'trial' }), load: () => ({ code, moduleType }) }];
  await (await rolldown({ input: 'trial', plugins, tsconfig: false, logLevel: 'silent' })).generate({ minify: true });
}`;

/** rolldown is native code, and a file that nests too deeply would kill the process. */
export function checkNesting({ file, text, format }: Source): void {
  const options = { moduleType: format === 'json' ? 'json' : 'js' };
  if (format !== 'text' && wouldCrash(lazyRequire, ['rolldown', { call: LINK_ONE }], text, options))
    throw nestedTooDeeply(file.path, PLUGIN);
}
