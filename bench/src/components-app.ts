import { ok } from 'node:assert/strict';
import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { checkHeading, checkMap } from './bundlers.js';
import { component, hasStylesheet, OTHER_FILES, stemOf, stylesheet } from './components.js';
import { put, WORK } from './places.js';

export const EDITS = ['A function', 'A stylesheet', 'A new import'] as const;
export type Edit = (typeof EDITS)[number];

/** A copy of the application of components. Each watcher has its own, so that an edit wakes only one. */
export class ComponentsApp {
  readonly root: string;
  readonly #name: string;
  readonly #count: number;
  #heading = 'Panel 0';
  #zIndex: number | undefined;

  constructor(name: string, count: number) {
    this.root = join(WORK, name);
    this.#name = name;
    this.#count = count;
    for (const [path, text] of Object.entries(OTHER_FILES)) this.add(path, text);
    for (let index = 0; index < count; index++) {
      this.add(`src/${stemOf(index)}.tsx`, component(index, count));
      if (hasStylesheet(index)) this.add(`src/${stemOf(index)}.css`, stylesheet(index));
    }
  }

  add(path: string, text: string): string {
    return put(join(this.#name, path), text);
  }

  /** Writes the modules that the edits will import, so that each edit is one save. */
  addSpareModules(rounds: number): void {
    for (let round = 0; round < rounds; round++)
      this.add(`src/shared/spare${round}.ts`, `export const spare: string = 'Imported ${round}';\n`);
  }

  edit(kind: Edit, round: number): void {
    const stem = `src/${stemOf(0)}`;
    if (kind === 'A stylesheet') {
      this.#zIndex = 7000 + round;
      return this.#save(`${stem}.css`, `${stylesheet(0)}.panel-0 {\n  z-index: ${this.#zIndex};\n}\n`);
    }
    const source = component(0, this.#count);
    this.#heading = `${kind === 'A function' ? 'Edit' : 'Imported'} ${round}`;
    if (kind === 'A function') this.#save(`${stem}.tsx`, source.replace("'Panel 0'", `'${this.#heading}'`));
    else
      this.#save(
        `${stem}.tsx`,
        `import { spare } from '../../shared/spare${round}';\n${source.replace("'Panel 0'", 'spare')}`,
      );
  }

  /** An edit that no module accepts. The page's title then shows it. */
  editEntry(title: string): void {
    this.#save('src/main.tsx', `${OTHER_FILES['src/main.tsx']}document.title = '${title}';\n`);
  }

  /** An expression that is true in a page that shows the edits so far. */
  get testOfPage(): string {
    const zIndex = `getComputedStyle(document.querySelector('.panel-0')).zIndex === '${this.#zIndex ?? 'auto'}'`;
    return `document.querySelector('h1')?.textContent === '${this.#heading}' && ${zIndex}`;
  }

  /** Throws unless the output has the last edit. `run` also runs the bundle, which takes seconds. */
  check(stem: string, run: boolean): void {
    const bundle = join(this.root, 'dist', `${stem}.js`);
    ok(readFileSync(bundle).includes(this.#heading), `${bundle} does not hold the edit.`);
    const sheet = readFileSync(join(this.root, 'dist', `${stem}.css`), 'utf8');
    ok(
      sheet.includes(this.#zIndex === undefined ? '.panel-0' : String(this.#zIndex)),
      `The sheet of ${bundle} does not hold the edit.`,
    );
    if (!run) return;
    checkHeading(bundle, this.#heading);
    checkMap(bundle);
  }

  /** Saves as an editor does, so that no build sees half a file. */
  #save(path: string, text: string): void {
    renameSync(this.add('draft', text), join(this.root, path));
  }
}
