import type { Import } from '@galvatron/core';
import {
  applyRewrite,
  computedImports,
  Imports,
  insert,
  literal,
  shimRewrite,
  type Edit,
  type Script,
  type Source,
} from '@galvatron/core/bundle';
import { compiles, declaredExports, type Request } from '@galvatron/core/scan';
import { PLUGIN } from '../errors.js';
import type { Inputs } from '../inputs.js';
import { exporterInCycle, namespaceImports } from './cycles.js';
import { environmentOf } from './environment.js';
import { literalEdits } from './literals.js';
import { loaderCall, needsLoader } from './loader.js';
import { keyOf, type RolldownImportKind, type Module } from './module.js';
import { LOAD_SHEETS, sheetLoading } from './sheets.js';
import type { StandIns } from './stand-ins.js';
import { unreadAssets } from './unread-assets.js';

/** What preparing a script needs of the graph. */
export interface Linker {
  inputs: Inputs;
  standIns: StandIns;
  targetOf(found: Import, asking: RolldownImportKind, importer: Source, offset?: number): string | null;
}

const ASKING = {
  import: 'import-statement',
  dynamic: 'dynamic-import',
  require: 'require-call',
  amd: 'require-call',
} as const;
const STRICT =
  /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/|#!.*\n|(['"])use (?!strict)\w+\1;?)*(['"])use strict\2/;
const DEPENDS_ON_WRAPPER = /\b(?:this|function|return|arguments|await|eval|use strict)\b|<!--|-->/;
const READS_MODULE = /\bmodule\s*\.\s*(?:id|loaded|parent)\b/;
const MENTIONS_THIS = /\bthis\b/;

/** Whether a plain script means the same as the top level of a bundle, where it needs no wrapper. */
export function canHoist({ format, record, scan, text }: Source): boolean {
  if (format !== 'script' || record.shim || DEPENDS_ON_WRAPPER.test(text)) return false;
  return compiles(scan, { before: '"use strict";', after: '' });
}

/** Gives rolldown an ES module or CommonJS that does what the script does under globalize. */
export function prepareScript(id: string, script: Script, linker: Linker): Module {
  const { file, record, text, format, scan } = script;
  const { scanner } = linker.inputs.reader;
  const imports = new Imports(file, text, PLUGIN);
  const { targets, required, edits: requestEdits } = resolveRequests(script, imports, linker);
  const { edits, supplies } = environmentOf(id, script, imports, linker);
  const styled = sheetLoading(script, imports, linker.inputs);
  if (styled.loads.size > 0) supplies.set(LOAD_SHEETS, linker.standIns.sheetLoader(record));
  const hasLoader = needsLoader(script, scanner);
  const loader = hasLoader ? loaderCall(script, required, linker.standIns) : undefined;

  let wrapper = { head: '', tail: '' };
  if (id.endsWith('.cjs')) {
    wrapper = commonJsWrapper(script, supplies, loader, linker.standIns.globalName);
  } else {
    if (loader) supplies.set('require', linker.standIns.requireFor(id, loader, targets));
    const lines = [...supplies].map(([name, from]) => `import ${name} from ${literal(from)};`);
    // Only when it sees an `await` in a cycle does rolldown let other modules run meanwhile, as the language does.
    if (script.scan.module?.async) lines.push(`import ${literal(id)};`);
    wrapper.tail = `\n;${lines.join('')}export {}`;
  }
  const shim = record.shim
    ? shimRewrite(file.path, scan, record.shim, scanner)
    : { head: '', edits: [], tail: '' };
  const isNative = linker.standIns.format === 'esm';
  const computed = computedImports(file.path, scan, {
    id: record.id,
    load: 'import',
    loads: styled.loads,
    scanner,
    isNative,
  });
  const declarations = computed.declaration + styled.declaration;
  const spellings = literalEdits(script, scanner);
  const rewrite = {
    head: wrapper.head + shim.head,
    edits: [...shim.edits, ...edits, ...requestEdits, ...computed.edits, ...styled.edits, ...spellings],
    tail: shim.tail + (declarations && `\n;${declarations}`) + wrapper.tail,
  };
  return {
    id,
    code: applyRewrite(text, rewrite),
    isFree: record.sideEffects === false,
    isSloppy: format !== 'esm' && !STRICT.test(text),
    source: script,
    rewrite,
    targets,
  };
}

function resolveRequests(
  script: Script,
  imports: Imports,
  linker: Linker,
): { targets: Map<string, string | null>; required: Map<string, Import>; edits: Edit[] } {
  const { scan, record } = script;
  const targets = new Map<string, string | null>();
  const required = new Map<string, Import>();
  const edits: Edit[] = [];
  const namespaces = new Set(record.cycle === 'member' ? namespaceImports(scan) : []);
  const unread = unreadAssets(script, imports, linker.inputs.reader.scanner);

  scan.requests.forEach((request: Request) => {
    const removal = unread.get(request);
    if (removal) return void edits.push(removal);
    const { kind, start, written } = request;
    if (written) edits.push({ start, end: written.end, text: literal(request.specifier) });
    const found = imports.for(request);
    const asking = ASKING[kind];
    const absent = (): string | null =>
      kind === 'dynamic' ? null : linker.standIns.missing(request.specifier, record);
    let target = found ? linker.targetOf(found, asking, script, start) : absent();
    // rolldown takes one specifier for one module, so an import that means another gets a mark.
    let mark = found?.type === 'text' && asking !== 'require-call' ? 'text!' : '';
    const exporter = namespaces.has(start) ? exporterInCycle(found, linker.inputs) : undefined;
    if (target && exporter) {
      mark = 'namespace!';
      target = linker.standIns.earlyNamespace(
        target,
        record.id,
        declaredExports(exporter).includes('default'),
      );
    }
    if (mark) edits.push(insert(start + 1, mark));
    const specifier = mark + request.specifier;
    targets.set(keyOf(asking, specifier), target);
    if (found && asking === 'require-call') required.set(specifier, found);
  });
  return { targets, required, edits };
}

/** Most CommonJS needs nothing, and rolldown drops more of it when it is not inside a function. */
function commonJsWrapper(
  { record, text, format }: Script,
  supplies: Map<string, string>,
  loader: ((how: 'require' | 'define', module: string) => string) | undefined,
  globalName: string,
): { head: string; tail: string } {
  const parameters = [...supplies.keys()];
  const values = [...supplies.values()].map((from) => `require(${literal(from)}).default`);
  if (format === 'amd' && loader) {
    const head = `(function(${parameters.concat('module', 'exports').join()}){return function(define,require,requirejs){return function(){`;
    return {
      head: `(function(code){${loader('define', 'module')}(code)})(${head}`,
      tail: `\n}.call(this)}})(${values.join()}))`,
    };
  }

  if (loader) {
    parameters.push('require');
    values.push(loader('require', 'module'));
  }
  const isThisGlobal = format !== 'cjs' && MENTIONS_THIS.test(text);
  const readsModule = READS_MODULE.test(text);
  if (parameters.length === 0 && !isThisGlobal && !readsModule) return { head: '', tail: '' };

  const description = `module.id=${literal(record.id)};module.loaded=false;module.parent=${record.entry ? 'null' : '{}'};`;
  // The inner function lets the script declare any of these names again.
  return {
    head: `${readsModule ? description : ''}(function(${parameters.join()}){return function(){`,
    tail: `\n}})(${values.join()}).call(${format === 'cjs' ? 'this' : globalName})${readsModule ? ';module.loaded=true' : ''}`,
  };
}
