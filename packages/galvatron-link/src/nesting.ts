import type { Source } from '@galvatron/core/bundle';
import { nestedTooDeeply, wouldCrash } from '@galvatron/core/scan';
import { PLUGIN } from './errors.js';
import { lazyRequire } from './libraries.js';

export function wouldCrashLinker({ file, text }: Source): void {
  if (wouldCrash(lazyRequire, ['oxc-parser', 'parseSync'], text, {}))
    throw nestedTooDeeply(file.path, PLUGIN);
}
