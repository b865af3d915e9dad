import type { OutputRecord, VinylFile } from '@galvatron/core';
import { recordOf } from '@galvatron/core/bundle';
import { MODULE_START_END } from '#libs/globalized';
import { assetsNamedBy, Graph, pageSheets, type MaybeTraced } from '#libs/graph';
import type { Bundle, Script } from './plan.js';

/** Enough of a script's end to hold a long list of exports. */
const TAIL_BYTES = 1 << 16;

/** Says what a page needs for each bundle. `others` are the files that have passed through. */
export function recordsOf(bundles: Bundle[], others: VinylFile[]): Map<Bundle, OutputRecord> {
  const scripts = new Array<Script>().concat(...bundles.map((bundle) => bundle.scripts));
  const sheetsOf = pageSheets(scripts, others);
  const importsOf = bundlesNeeded(bundles, scripts);
  return new Map(
    bundles.map((bundle) => {
      const own = bundle.scripts;
      const entries = bundle.entry ? [bundle.entry] : own.filter(({ trace }) => trace?.entry);
      const record: OutputRecord = {
        format: entries.some(startsAsModule) ? 'esm' : 'script',
        entries: entries.map((entry) => recordOf(entry).path),
        imports: importsOf(bundle, entries),
        dynamicImports: [],
        sheets: sheetsOf(entries),
        assets: [...new Set(assetsNamedBy(own).map(({ inline }) => String(inline)))],
      };
      return [bundle, record];
    }),
  );
}

function startsAsModule({ contents: code }: Script): boolean {
  return MODULE_START_END.test(code.toString('latin1', Math.max(0, code.length - TAIL_BYTES)));
}

/** The runtime fetches nothing, so a page also needs the bundles that hold only what `import()` asks for. */
function bundlesNeeded(
  bundles: Bundle[],
  scripts: MaybeTraced[],
): (bundle: Bundle, entries: MaybeTraced[]) => string[] {
  if (bundles.length === 1 || bundles.every(({ entry }) => entry)) return () => [];
  const graph = new Graph(scripts);
  const holders = new Map<MaybeTraced, string>(
    bundles.flatMap(({ name, scripts: own }) => own.map((script) => [script, name])),
  );
  return ({ name }, entries) => {
    const names = new Set(graph.allFrom(entries).flatMap((script) => holders.get(script) ?? []));
    names.delete(name);
    return [...names];
  };
}
