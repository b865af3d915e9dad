import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import { literal } from '@galvatron/core/bundle';
import { lazyRequire } from '#libs/lazy';
import CLIENT from './client/start.ts?module';
import type { ClientSettings } from './protocol.js';

let refreshRuntime: string | undefined;

/** A script that starts the client, unless another bundle on the page has. */
export function clientCode(settings: ClientSettings, usesRefresh: boolean): string {
  const loadRefresh = usesRefresh ? `function(exports,process){\n${readRefreshRuntime()}}` : 'undefined';
  return `;(function(settings,loadRefresh){"use strict";\n${CLIENT}})(${literal(settings)},${loadRefresh});\n`;
}

/** The client comes first, since it must be there before any module runs. */
export function addClient(entry: VinylFile, settings: ClientSettings, usesRefresh: boolean): void {
  const code = clientCode(settings, usesRefresh);
  entry.contents = Buffer.concat([Buffer.from(code), entry.contents as Buffer]);
  const { sourceMap } = entry;
  if (sourceMap?.mappings)
    entry.sourceMap = {
      ...sourceMap,
      mappings: ';'.repeat(code.split('\n').length - 1) + sourceMap.mappings,
    };
}

function readRefreshRuntime(): string {
  // The package's `exports` offer only a file that chooses between this one and an error.
  refreshRuntime ??= readFileSync(
    join(
      dirname(lazyRequire.resolve('react-refresh/package.json')),
      'cjs/react-refresh-runtime.development.js',
    ),
    'utf8',
  );
  return refreshRuntime;
}
