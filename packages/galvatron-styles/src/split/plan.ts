import { posix } from 'node:path';
import { toPosix } from '#libs/paths';
import type { StreamFile } from '../file-kinds.js';
import { createFile, placeOf } from '../output/places.js';
import { ownOutput, type LazyOutput, type Output, type Plan, type PlanContext } from '../output/plan.js';
import type { Sheet } from '../sheet.js';
import { shareOut, type Group } from './share-out.js';

/** Plans a file for each page, and those that `import()` loads. */
export function planSplit(files: StreamFile[], context: PlanContext): Plan {
  const { places, settings } = context;
  const { pages, lazy, separate } = shareOut(files, context);
  const styled = pages.filter(({ sheets }) => sheets.size > 0);

  // A name that the user gave must be kept. One of ours gives way to the user's files.
  const givenNames = settings.name === undefined ? undefined : styled.map(({ name }) => name);
  if (givenNames) places.reserveAll(givenNames, 'the joined stylesheet');
  const own = separate.map((file) => ownOutput(file, context));
  const ofPages = new Map(
    styled.map((page) => [
      page,
      joinedAt(givenNames ? page.name : places.claimNumbered(page.name), [...page.sheets]),
    ]),
  );

  const ofGroups = new Map<Group, LazyOutput>();
  const lazyOutputOf = (group: Group): LazyOutput => {
    const planned = ofGroups.get(group) ?? {
      output: { ...joinedAt(places.claimNumbered(nameOf(group)), group.sheets), isLazy: true },
      within: group.heldBy.flatMap((page) => ofPages.get(page) ?? []),
    };
    ofGroups.set(group, planned);
    return planned;
  };
  const ofModules = new Map(Array.from(lazy, ([module, groups]) => [module, groups.map(lazyOutputOf)]));
  return {
    outputs: [...own, ...ofPages.values(), ...Array.from(ofGroups.values(), ({ output }) => output)],
    pages: new Map(pages.flatMap((page) => page.entries.map((entry) => [entry, ofPages.get(page)]))),
    lazy: ofModules,
  };
}

function joinedAt(place: string, roots: Sheet[]): Output {
  return { file: createFile(place, Buffer.alloc(0), (roots[0] as Sheet).owner), roots, isJoined: true };
}

/** As link names a chunk: after the lazy module, or else after what is shared. */
function nameOf({ neededBy, sheets }: Group): string {
  const [module] = neededBy;
  const path = module && neededBy.length === 1 ? placeOf(module) : toPosix(sheets[0]?.path ?? '');
  return `${posix.parse(path).name}.css`;
}
