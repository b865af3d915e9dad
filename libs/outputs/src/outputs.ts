import type { OutputFile, OutputRecord, VinylFile } from '#contracts';
import { placeOf, Renames } from './renames.js';

/** All that a page must load for one entry. Each path is from the base, after any renaming. */
export interface PageNeeds {
  format: OutputRecord['format'];
  /** The bundle that starts the entry, or the stylesheet that an entry of CSS went into. */
  file: string;
  /** The other bundles, dependencies first. An ES module loads them itself, but a script needs a tag for each. */
  imports: string[];
  /** In the order of the cascade. */
  sheets: string[];
}

/** A source map that a plugin made by cloning its bundle still has the bundle's record, and does not count. */
export function hasOutput(file: VinylFile): file is OutputFile {
  return 'output' in file && typeof file.output === 'object' && !file.path.endsWith('.map');
}

/** The files at the end of a build. */
export class Outputs extends Renames {
  /** The bundles, chunks and stylesheets, which have a record. */
  readonly recorded: OutputFile[];
  readonly #byEntry = new Map<string, OutputFile>();

  constructor(files: VinylFile[]) {
    super(files);
    this.recorded = files.filter(hasOutput);
    for (const file of this.recorded) for (const entry of file.output.entries) this.#byEntry.set(entry, file);
  }

  /** `entry` is the `trace.path` of an entry. Undefined when no output holds it. */
  needsOf(entry: string): PageNeeds | undefined {
    const file = this.#byEntry.get(entry);
    if (!file) return undefined;
    const imports: string[] = [];
    const seen = new Set([placeOf(file)]);
    const visit = (earlier: string): void => {
      const place = this.now(earlier);
      if (seen.has(place)) return;
      seen.add(place);
      const bundle = this.fileAt(earlier);
      if (bundle && hasOutput(bundle)) bundle.output.imports.forEach(visit);
      imports.push(place);
    };
    const { format, sheets } = file.output;
    file.output.imports.forEach(visit);
    return { format, file: placeOf(file), imports, sheets: sheets.map((sheet) => this.now(sheet)) };
  }
}
