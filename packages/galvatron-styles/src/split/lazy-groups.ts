import type { Sheet } from '../sheet.js';

/** A page, as far as `import()` cares. */
export interface PageWithSheets<Module> {
  /** The sheets that it has from the start. */
  sheets: Set<Sheet>;
  /** Every module that it may load later. */
  lazy: Module[];
}

/** Sheets that always load together and in this order, and so can share a file. */
export interface LazyGroup<Module, Page> {
  sheets: Sheet[];
  neededBy: Module[];
  /** The pages that may ask for it, but have its sheets already. */
  heldBy: Page[];
}

/**
 * Gives each lazy module the files that it must load. A sheet that was applied a second time would win over those that
 * came after it. So each is in one group only, and a page has either all of a group or none of it.
 */
export function lazyGroups<Module, Page extends PageWithSheets<Module>>(
  pages: Page[],
  sheetsOf: (module: Module) => Sheet[],
): Map<Module, LazyGroup<Module, Page>[]> {
  const askers = new Map<Module, Page[]>();
  for (const page of pages)
    for (const module of page.lazy) if (!askers.get(module)?.push(page)) askers.set(module, [page]);

  const lists = new Map<Module, Sheet[]>();
  const alone = new Map<Sheet, LazyGroup<Module, Page>>();
  /** The sheet that follows another in every list. */
  const next = new Map<Sheet, Sheet | undefined>();
  for (const [module, asking] of askers) {
    const list = sheetsOf(module).filter((sheet) => asking.some(({ sheets }) => !sheets.has(sheet)));
    lists.set(module, list);
    list.forEach((sheet, index) => {
      const group = alone.get(sheet) ?? { sheets: [sheet], neededBy: [], heldBy: [] };
      const follower = list[index + 1];
      next.set(sheet, !alone.has(sheet) || next.get(sheet) === follower ? follower : undefined);
      group.neededBy.push(module);
      group.heldBy = [...new Set([...group.heldBy, ...asking.filter(({ sheets }) => sheets.has(sheet))])];
      alone.set(sheet, group);
    });
  }

  const groups = new Map<Sheet, LazyGroup<Module, Page>>();
  const groupOf = (sheet: Sheet, index: number, list: Sheet[]): LazyGroup<Module, Page> => {
    const known = groups.get(sheet);
    if (known) return known;
    const own = alone.get(sheet) as LazyGroup<Module, Page>;
    const before = list[index - 1];
    const open = before && next.get(before) === sheet ? groups.get(before) : undefined;
    const group = open && isSame(open.neededBy, own.neededBy) && isSame(open.heldBy, own.heldBy) ? open : own;
    if (group !== own) group.sheets.push(sheet);
    groups.set(sheet, group);
    return group;
  };
  return new Map(Array.from(lists, ([module, list]) => [module, [...new Set(list.map(groupOf))]]));
}

function isSame<Item>(a: Item[], b: Item[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}
