/** The source of a React application in TypeScript. Each component shows up to four others, so they form a tree. */
const CHILDREN = 4;
const FOLDER_SIZE = 20;

export const hasStylesheet = (index: number): boolean => index % 5 === 0;

export const stemOf = (index: number): string =>
  `features/group${Math.floor(index / FOLDER_SIZE)}/Panel${index}`;

export function component(index: number, count: number): string {
  const children = Array.from({ length: CHILDREN }, (_, place) => index * CHILDREN + place + 1).filter(
    (child) => child < count,
  );
  return `import { useCallback, useMemo, useState } from 'react';
import { formatCount, type Item } from '../../shared/format';
${children.map((child) => `import { Panel${child} } from '../../${stemOf(child)}';\n`).join('')}${hasStylesheet(index) ? `import './Panel${index}.css';\n` : ''}
export interface Panel${index}Props {
  items: Item[];
  title?: string;
  onSelect?: (item: Item) => void;
}

type Order = 'name' | 'count';

function heading(): string {
  return 'Panel ${index}';
}

function sorted(items: Item[], order: Order): Item[] {
  return [...items].sort((a, b) => (order === 'name' ? a.name.localeCompare(b.name) : b.count - a.count));
}

export function Panel${index}({ items, title = heading(), onSelect }: Panel${index}Props) {
  const [order, setOrder] = useState<Order>('name');
  const [isOpen, setOpen] = useState(${index === 0});
  const rows = useMemo(() => sorted(items, order), [items, order]);
  const total = rows.reduce((sum, item) => sum + item.count, ${index});
  const toggle = useCallback(() => setOpen((was) => !was), []);

  return (
    <section className="panel-${index}">
      <header>
        <${index === 0 ? 'h1' : 'h2'} onClick={toggle}>{title}</${index === 0 ? 'h1' : 'h2'}>
        <select value={order} onChange={(event) => setOrder(event.target.value as Order)}>
          <option value="name">By name</option>
          <option value="count">By count</option>
        </select>
      </header>
      <ul>
        {rows.map((item) => (
          <li key={item.name} onClick={() => onSelect?.(item)}>
            {item.name}: <b>{formatCount(item.count)}</b>
          </li>
        ))}
      </ul>
      <footer>In all: {formatCount(total)}</footer>
${children.map((child) => `      {isOpen && <Panel${child} items={rows} onSelect={onSelect} />}\n`).join('')}    </section>
  );
}
`;
}

export function stylesheet(index: number): string {
  return `.panel-${index} {
  margin: ${index % 16}px;
  border: 1px solid #ccd;
}
.panel-${index} header {
  display: flex;
  justify-content: space-between;
}
.panel-${index} li:hover {
  background: #eef;
}
`;
}

export const OTHER_FILES = {
  'package.json': '{ "name": "components", "private": true }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: { target: 'es2022', module: 'preserve', jsx: 'react-jsx', strict: true, noEmit: true },
    include: ['src'],
  }),
  'src/shared/format.ts': `export interface Item {
  name: string;
  count: number;
}

export const formatCount = (count: number): string => count.toLocaleString('en');
`,
  'src/main.tsx': `import { debounce } from 'lodash-es';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Panel0 } from './${stemOf(0)}';

const items = [{ name: 'pears', count: 3 }, { name: 'apples', count: 1200 }];
const select = debounce((item: { name: string }) => console.log(item.name), 100);
const root = createRoot(document.body.appendChild(document.createElement('div')));
flushSync(() => root.render(<Panel0 items={items} onSelect={select} />));
`,
};
