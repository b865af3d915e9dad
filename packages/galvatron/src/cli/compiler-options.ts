import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { decodeText } from '@galvatron/core/scan';
import type { TsConfigResult } from 'get-tsconfig';
import type { JsxOptions, TransformOptions } from 'oxc-transform';
import { commandError } from './errors.js';
import { lazyRequire } from './lazy-require.js';

const BINDS_REACT = /\b(?:import\s+(?:\*\s*as\s+)?|(?:const|let|var)\s+)React\b/;

/** Takes the compiler's options from the nearest `tsconfig.json`. */
export class CompilerOptions {
  private readonly configs = new Map<string, TsConfigResult | null>();
  private readonly reads: Reads;

  constructor(onRead: (path: string) => void) {
    this.reads = new Reads(onRead);
  }

  for(path: string, source: string): TransformOptions {
    const options = this.configIn(dirname(path))?.config.compilerOptions ?? {};
    const { jsxFactory: pragma, jsxFragmentFactory: pragmaFrag, jsxImportSource: importSource } = options;
    const isAutomatic = options.jsx?.startsWith('react-jsx') || importSource !== undefined;
    const isClassic =
      /@jsx\s/.test(source) ||
      (!isAutomatic && (options.jsx === 'react' || pragma || BINDS_REACT.test(source)));
    const jsx: JsxOptions = isClassic
      ? { runtime: 'classic', pragma, pragmaFrag }
      : { runtime: 'automatic', importSource };
    const assignsFields = options.useDefineForClassFields === false;
    return {
      jsx,
      typescript: {
        jsxPragma: pragma,
        jsxPragmaFrag: pragmaFrag,
        onlyRemoveTypeImports: options.verbatimModuleSyntax,
        removeClassFieldsWithoutInitializer: assignsFields,
      },
      assumptions: { setPublicClassFields: assignsFields },
      decorator: {
        legacy: options.experimentalDecorators,
        emitDecoratorMetadata: options.emitDecoratorMetadata,
      },
    };
  }

  private configIn(folder: string): TsConfigResult | null | undefined {
    // A package's own settings may extend files that were never published.
    if (/[/\\]node_modules[/\\]/.test(folder)) return null;
    if (!this.configs.has(folder)) this.configs.set(folder, this.read(folder));
    return this.configs.get(folder);
  }

  private read(folder: string): TsConfigResult | null {
    const { findTsconfig, getTsconfig } = lazyRequire('get-tsconfig') as typeof import('get-tsconfig');
    const path = findTsconfig(folder);
    if (path === undefined) return null;
    try {
      return getTsconfig(folder, undefined, this.reads);
    } catch (error) {
      throw commandError('INVALID_TSCONFIG', (error as Error).message, path);
    }
  }
}

/**
 * get-tsconfig asks its cache before it reads a file. Answering there is the only way to learn what a config
 * extends, and to read UTF-16, which it would take for an empty config.
 */
class Reads extends Map<string, unknown> {
  constructor(private readonly onRead: (path: string) => void) {
    super();
  }

  override get(key: string): unknown {
    const path = /^readFileSync:(.*):utf8$/s.exec(key)?.[1];
    if (path === undefined) return super.get(key);
    this.onRead(path);
    return decodeText(readFileSync(path)).text;
  }
}
