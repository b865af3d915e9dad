import type { Import, TraceRecord } from '@galvatron/core';
import { assetUrl, encodePath, importMetaEnv, literal, spellName } from '@galvatron/core/bundle';
import { sheetsFollowBundle, sheetTextCode } from '#libs/sheet-loading';
import type { LinkOptions } from '../options.js';
import RUNTIME from '../runtime/index.ts?module';
import { mayLackGlobalThis } from '../target/engines.js';
import type { RolldownImportKind, Module } from './module.js';

/** The parameter through which a script bundle gets its `Host`. */
export const HOST = '__galvatron_host';
/** Stands for the way from a chunk to the base, until it is known which chunk holds it. */
export const TO_BASE = '__galvatron_to_base__';

const RUNTIME_ID = '\0galvatron/runtime.js';
/** Only Node before version 12 has neither name, so no page needs `eval` for this. */
const GLOBAL_CODE =
  'export default typeof globalThis=="object"?globalThis:typeof self=="object"?self:Function("return this")()';

/** The modules that are no file: values, externals, and our helpers. Each method gives an id, and only what is asked for exists. */
export class StandIns {
  readonly #modules: Map<string, Module>;
  readonly #entry: TraceRecord;
  readonly format: 'script' | 'esm';
  /** What our own code calls the global object. For a target that may lack `globalThis`, a module gives it. */
  readonly globalName: string = 'globalThis';
  readonly globalId: string | undefined;
  /** What the bundle turned out to need. */
  readonly uses = { host: false, base: false, loader: false };

  constructor(modules: Map<string, Module>, entry: TraceRecord, { format = 'script', target }: LinkOptions) {
    this.#modules = modules;
    this.#entry = entry;
    this.format = format;
    if (mayLackGlobalThis(target)) {
      this.globalName = '__galvatron_global';
      this.globalId = this.add('global.js', GLOBAL_CODE);
    }
    const code = RUNTIME.replaceAll('globalThis', this.globalName);
    modules.set(RUNTIME_ID, { id: RUNTIME_ID, code, isFree: true });
  }

  add(name: string, code: string, more: Partial<Module> = { isFree: true }): string {
    const stem = `\0${name.replace(/[^\w@./-]/g, '_')}`;
    let id = stem;
    for (let count = 2; (this.#modules.get(id)?.code ?? code) !== code; count++)
      id = stem.replace(/(?=\.\w+$)/, `-${count}`);
    this.#modules.set(id, { id, code, ...more });
    return id;
  }

  /** An import of helpers from `runtime/index.ts`. */
  helpers(...names: string[]): string {
    return `import {${names.join()}} from ${literal(RUNTIME_ID)};`;
  }

  /** An import of the variable `host`. */
  host(): string {
    this.uses.host = true;
    const forNode = `import {createRequire} from "node:module";export default {require:createRequire(import.meta.url)}`;
    const forModule = this.#entry.platform === 'node' ? forNode : 'export default {}';
    return `import host from ${literal(this.add('host.js', this.format === 'esm' ? forModule : `export default ${HOST}`))};`;
  }

  /** The URL of the base, wherever the bundle is served from. */
  base(): string {
    this.uses.base = true;
    const [lead, bundle] = this.format === 'esm' ? ['', 'import.meta.url'] : [this.host(), 'host.url'];
    return this.add('base.js', `${lead}export default ${pureUrl(`"${TO_BASE}"`, bundle)}`);
  }

  process(): string {
    const { env, platform } = this.#entry;
    const call = `createProcess(${literal(Object.entries(env))},${platform === 'node'})`;
    return this.add('process.js', `${this.helpers('createProcess')}export default ${call}`);
  }

  meta(id: string, record: TraceRecord): string {
    const [lead, url] = this.#urlOf(record);
    return this.add(
      `meta/${id}.js`,
      `${lead}export default {url:${url},env:${literal(importMetaEnv(record))}}`,
    );
  }

  loader(how: 'require' | 'define'): string {
    this.uses.loader = true;
    const name = how === 'require' ? 'requireFor' : 'amdRunnerFor';
    return this.add(
      `${how}.js`,
      `${this.helpers(name)}${this.host()}export default ${name}.bind(undefined,host)`,
    );
  }

  /** The `require` of an ES module, which cannot be wrapped in a function to get one. */
  requireFor(
    id: string,
    loader: (how: 'require', module: string) => string,
    targets: Module['targets'],
  ): string {
    return this.add(`require/${id}.cjs`, `module.exports=${loader('require', '{}')}`, { targets });
  }

  asset(found: Import, path: string, asking: RolldownImportKind, importer: TraceRecord): string {
    const { url, followsBundle } = assetUrl(found, path, importer);
    if (!followsBundle) return this.#constant(`asset/${path}`, '', literal(url), asking);
    return this.#constant(
      `asset/${path}`,
      `import base from ${literal(this.base())};`,
      pureUrl(literal(url), 'base'),
      asking,
    );
  }

  /** A function that loads the stylesheets of an `import()`. */
  sheetLoader(importer: TraceRecord): string {
    const base = sheetsFollowBundle(importer) ? `import base from ${literal(this.base())};` : 'let base;';
    const loader = 'export default function(sheets){return loadSheets(base,sheets)}';
    return this.add('sheets.js', this.helpers('loadSheets') + base + loader);
  }

  /** The text of a stylesheet whose URLs follow the bundle. */
  sheetText({ value, inline }: Import, asking: RolldownImportKind): string {
    const lead = `import base from ${literal(this.base())};`;
    return this.#constant(`value/${value}`, lead, sheetTextCode(String(inline), 'base'), asking);
  }

  /** Text, the class names of a CSS module, or the empty object of a specifier that is mapped to `false`. */
  value({ value, inline }: Import, asking: RolldownImportKind): string {
    const names = typeof inline === 'object' ? Object.entries(inline) : [];
    if (names.length === 0 || asking === 'require-call')
      return this.add(`value/${value}.cjs`, `module.exports=${literal(inline)}`);
    const exports = names
      .filter(([name]) => name !== 'default')
      .map(
        ([name, text], index) => `const _${index}=${literal(text)};export {_${index} as ${spellName(name)}};`,
      );
    return this.add(`value/${value}.js`, `${exports.join('')}export default ${literal(inline)}`);
  }

  /** Null where the bundle can keep the import as it is. */
  external({ value, external }: Import, asking: RolldownImportKind, importer: TraceRecord): string | null {
    const isModule = this.format === 'esm';
    if (external === true && (asking === 'dynamic-import' || (isModule && asking === 'import-statement')))
      return null;
    if (external === true && isModule) {
      const code = `${this.helpers('asRequired')}import * as all from ${literal(value)};const value=asRequired(all);export {value as "module.exports"}`;
      return this.add(`external/${value}.js`, code, {
        targets: new Map([[`import-statement ${value}`, null]]),
      });
    }
    const call = `(${literal(value)},${external === true ? 'undefined' : literal(external)},${literal(importer.id)})`;
    return this.add(
      `external/${value}.cjs`,
      `module.exports=require(${literal(this.#fromHost())}).default${call}`,
      {},
    );
  }

  /** For a `require` that trace did not follow. It is an error only if it runs. */
  missing(specifier: string, importer: TraceRecord): string {
    if (importer.platform === 'node' && !/^[./]/.test(specifier)) {
      const call = `(${literal(specifier)},undefined,${literal(importer.id)})`;
      return this.add(
        `missing/${specifier}.cjs`,
        `module.exports=require(${literal(this.#fromHost())}).default${call}`,
        {},
      );
    }
    const message = literal(
      `Cannot find module '${specifier}' from '${importer.id}'. It is not in the bundle.`,
    );
    return this.add(
      `missing/${specifier}.cjs`,
      `throw Object.assign(new Error(${message}),{code:"MODULE_NOT_FOUND"})`,
      {},
    );
  }

  /** CommonJS as seen by an importer that follows `__esModule`. */
  asModule(id: string): string {
    return this.add(`esm/${id}.js`, `export * from ${literal(id)};export {default} from ${literal(id)}`, {});
  }

  /** One importer's own view of a module. See `cycles.ts`. */
  earlyNamespace(id: string, importer: string, hasDefault: boolean): string {
    const code = `export * from ${literal(id)};${hasDefault ? `export {default} from ${literal(id)}` : ''}`;
    return this.add(`namespace/${importer}/${id}.js`, code, {});
  }

  /** A module's URL is taken from the page. Node has no page, but there an ES module knows its own URL. */
  #urlOf({ platform, entry, relative }: TraceRecord): [imports: string, url: string] {
    if (platform !== 'node' || this.format !== 'esm')
      return [this.helpers('urlOf'), `urlOf(${literal(relative)})`];
    if (entry) return ['', 'import.meta.url'];
    return [`import base from ${literal(this.base())};`, pureUrl(literal(encodePath(relative)), 'base')];
  }

  #fromHost(): string {
    return this.add(
      'from-host.js',
      `${this.helpers('fromHost')}${this.host()}export default fromHost.bind(undefined,host)`,
    );
  }

  #constant(name: string, lead: string, value: string, asking: RolldownImportKind): string {
    const exported = asking === 'require-call' ? '"module.exports"' : 'default';
    return this.add(`${name}.js`, `${lead}const value=${value};export {value as ${exported}}`);
  }
}

/** Code for a URL, which rolldown may drop if nothing reads it. */
function pureUrl(url: string, base: string): string {
  return `/*#__PURE__*/String(/*#__PURE__*/new URL(${url},${base}))`;
}
