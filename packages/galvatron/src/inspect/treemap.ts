import { lazyRequire } from '#libs/lazy';
import type { Graph, GraphFile } from './graph.js';

/** A package, or the project's own files. */
export interface Group {
  label: string;
  size: number;
  files: GraphFile[];
  /** How many installs of a package with this name the bundle holds. */
  copies: number;
}

/** In hundredths of the box that holds it. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Largest first. */
export function groupByPackage({ files }: Graph): Group[] {
  const groups = new Map<string, Group & { name?: string }>();
  for (const file of files) {
    const { name, version, copy } = file.package ?? {};
    const label =
      name === undefined ? 'Your code' : `${name}${version ? ` ${version}` : ''}${copy ? ` in ${copy}` : ''}`;
    const key = `${name}\0${label}`;
    const group = groups.get(key) ?? { label, name, size: 0, files: [], copies: 1 };
    group.size += file.size;
    group.files.push(file);
    groups.set(key, group);
  }
  const copies = new Map<string | undefined, number>();
  for (const { name } of groups.values()) copies.set(name, (copies.get(name) ?? 0) + 1);
  return [...groups.values()]
    .map(({ name, ...group }) => ({ ...group, copies: copies.get(name) ?? 1 }))
    .sort((a, b) => b.size - a.size);
}

/** Shares a box of these proportions among the items, by size, largest first. */
export function tile<Item extends { size: number }>(
  items: Item[],
  width: number,
  height: number,
): [Item, Box][] {
  const { hierarchy, treemap } = lazyRequire('d3-hierarchy') as typeof import('d3-hierarchy');
  type TreemapNode = { item?: Item; children?: TreemapNode[] };
  const root = hierarchy<TreemapNode>({ children: items.map((item) => ({ item })) })
    .sum(({ item }) => (item ? Math.max(1, item.size) : 0))
    .sort((a, b) => (b.value ?? 0) - (a.value ?? 0));

  return (treemap<TreemapNode>().size([width, height])(root).children ?? []).map(
    ({ data, x0, x1, y0, y1 }) => [
      data.item as Item,
      {
        left: (x0 / width) * 100,
        top: (y0 / height) * 100,
        width: ((x1 - x0) / width) * 100,
        height: ((y1 - y0) / height) * 100,
      },
    ],
  );
}
