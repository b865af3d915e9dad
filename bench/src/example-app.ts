import {
  appendFileSync,
  cpSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { checkHeading, checkMap } from './bundlers.js';
import { BENCH, WORK } from './places.js';

const EXAMPLE = join(BENCH, '../examples/app');

/** The gulpfile's own `develop`, with a printed line in place of the server. */
const WATCH_TASK = `
export function watch() {
  const bundle = () => site({}, galv.styles({ split: true }), galv.globalize(), galv.concat());
  galv.watch('src/**', () => bundle().then(() => console.log('Built')));
  return new Promise(() => {});
}
`;

/** A copy of the example application. Each watcher has its own, so that an edit wakes only one. */
export class ExampleApp {
  readonly root: string;

  constructor(name: string) {
    this.root = join(WORK, name);
    for (const part of ['gulpfile.js', 'package.json', 'tsconfig.json', 'src'])
      cpSync(join(EXAMPLE, part), join(this.root, part), { recursive: true });
    symlinkSync(join(EXAMPLE, 'node_modules'), join(this.root, 'node_modules'), 'junction');
    appendFileSync(join(this.root, 'gulpfile.js'), WATCH_TASK);
  }

  /** For a comparison with webpack, which builds only the first page. */
  withOnePage(): this {
    rmSync(join(this.root, 'src/games'), { recursive: true });
    return this;
  }

  /** Edits a component. It saves as an editor does, so that no build sees half a file. */
  setHeading(heading: string): void {
    const [path, draft] = [join(this.root, 'src/app.tsx'), join(this.root, 'draft')];
    writeFileSync(draft, readFileSync(path, 'utf8').replace(/(?<=<h1[^>]*>)[^<]*/, heading));
    renameSync(draft, path);
  }

  checkHeading(name: string, heading: string): void {
    const bundle = join(this.root, 'dist', name);
    checkHeading(bundle, heading);
    checkMap(bundle);
  }
}
