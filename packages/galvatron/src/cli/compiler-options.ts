import { dirname } from 'node:path';
import type { TsConfigResult } from 'get-tsconfig';
import type { JsxOptions, TransformOptions } from 'oxc-transform';
import { commandError } from './errors.js';
import { lazyRequire } from './lazy-require.js';

const BINDS_REACT = /\b(?:import\s+(?:\*\s*as\s+)?|(?:const|let|var)\s+)React\b/;

/** Takes the compiler's options from the nearest `tsconfig.json`. */
export class CompilerOptions {
  private readonly configs = new Map<string, TsConfigResult | null>();

  constructor(private readonly onRead: (path: string) => void) {}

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
    this.onRead(path);
    try {
      return getTsconfig(folder);
    } catch (error) {
      throw commandError('INVALID_TSCONFIG', (error as Error).message, path);
    }
  }
}
