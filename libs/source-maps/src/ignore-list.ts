import type { SourceMap } from '#contracts';

/** Chrome read the list under another name before it became a standard, and many packages still ship that. */
type WithIgnoreList = Pick<SourceMap, 'ignoreList'> & { x_google_ignoreList?: unknown };

/** The indexes of the sources that a debugger should step over. */
export function ignoredSources(map: WithIgnoreList): number[] {
  const list = map.ignoreList ?? map.x_google_ignoreList;
  return Array.isArray(list) ? list.filter(Number.isInteger) : [];
}

/** A copy of a map whose sources have new indexes, with the list that is right for those. */
export function withIgnoreList(map: SourceMap, ignored: number[] = []): SourceMap {
  const copy: SourceMap & WithIgnoreList = { ...map, ignoreList: ignored };
  if (ignored.length === 0) delete copy.ignoreList;
  if ('x_google_ignoreList' in copy) delete copy.x_google_ignoreList;
  return copy;
}

/** The list for the sources of several maps, one map's after another's. */
export function joinIgnoreLists(maps: SourceMap[]): number[] {
  const joined: number[] = [];
  let before = 0;
  maps.forEach((map) => {
    const count = map.sources.length;
    for (const index of ignoredSources(map)) if (index >= 0 && index < count) joined.push(before + index);
    before += count;
  });
  return joined;
}
