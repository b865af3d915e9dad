import type { Import, TraceRecord } from '@galvatron/core';
import { assetUrl, Imports } from '@galvatron/core/bundle';
import type { Request, Scan, Scanner, Tree } from '@galvatron/core/scan';
import type { MaybeTraced } from '#libs/graph';
import { followsBundle } from '#libs/sheet-loading';
import { PLUGIN } from './errors.js';
import type { Target } from './runtime/format.js';

const HANDLE_LIKE_NAME = /\$g\d*/g;

/** Where the bundle lies, for the URLs that follow it. */
export interface BundlePlace {
  /** The way from the bundle to the base, such as `../`. */
  toBase: string;
  isModule: boolean;
}

/** A script on its way to becoming a definition. */
export class ModuleScript {
  readonly path: string;
  readonly imports: Imports;
  /** All that trace found the script to import. */
  readonly traced: Import[];
  /** The variable through which the script's code reaches the runtime. No name in the script starts with it. */
  readonly handle: string;
  /** Set once the script turns out to need the bundle's URL. */
  followsBundle = false;
  /** The imported stylesheets whose text needs that URL. */
  readonly sheetTexts: string[] = [];

  constructor(
    file: MaybeTraced,
    readonly record: TraceRecord,
    readonly scan: Scan,
    readonly scanner: Scanner,
    readonly place: BundlePlace,
  ) {
    this.path = file.path;
    this.imports = new Imports(file, scan.source, PLUGIN);
    this.traced = file.imports ?? [];
    this.handle = scan.source.includes('$g') ? freeHandle(scan.source) : '$g';
  }

  withTree<Result>(use: (tree: Tree) => Result): Result {
    return this.scanner.withTree({ path: this.path, source: this.scan.source, language: 'js' }, use);
  }

  /** What a request stands for, or undefined if trace saw it and had reason not to follow it. */
  targetOf(request: Request): Target | undefined {
    const found = this.imports.for(request);
    return found && this.targetFor(found);
  }

  targetFor(found: Import): Target {
    const { value: specifier, id, named, inline, asset, external } = found;
    if (id !== undefined) return named ? { id, name: specifier } : id;
    if (asset && typeof inline === 'string') {
      const { url, followsBundle: isFromBase } = assetUrl(found, inline, this.record);
      this.followsBundle ||= isFromBase;
      return { value: isFromBase ? { '\0url': url } : url };
    }
    if (found.sheetText && followsBundle(found, this.record)) {
      this.followsBundle = true;
      return { value: { '\0text': this.sheetTexts.push(String(inline)) - 1 } };
    }
    if (inline !== undefined) return { value: inline };
    return external === true ? { external: specifier } : { external: specifier, global: external };
  }
}

function freeHandle(source: string): string {
  const taken = new Set(source.match(HANDLE_LIKE_NAME));
  let suffix = taken.size;
  while (taken.has(`$g${suffix}`)) suffix++;
  return `$g${suffix}`;
}
