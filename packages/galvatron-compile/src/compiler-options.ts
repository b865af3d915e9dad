import type { TsConfigJson } from 'get-tsconfig';
import type { JsxOptions, TransformOptions } from 'oxc-transform';
import type { FindPackage } from './installed-package.js';

export type CompilerOptions = TsConfigJson.CompilerOptions;

const BINDS_REACT = /\b(?:import\s+(?:\*\s*as\s+)?|(?:const|let|var)\s+)React\b/;
/** The editions before ES2022, which brought class fields. */
const TARGET_WITHOUT_FIELDS = /^es(?:\d|201\d|202[01])$/i;
const IMPORT_SOURCE_PRAGMA = /@jsxImportSource\s/;
const FACTORY_PRAGMA = /@jsx\s/;

/** Fills in the default that changes what a class does. With no config at all, fields mean what they do in JavaScript. */
export function withDefaults(
  options: CompilerOptions | undefined,
  findPackage: FindPackage,
): CompilerOptions {
  if (!options || options.useDefineForClassFields !== undefined) return options ?? {};
  // TypeScript 6 moved the default target from ES5 to the latest edition.
  const target = options.target ?? ((findPackage('typescript')?.major ?? 5) < 6 ? 'es5' : 'esnext');
  return { ...options, useDefineForClassFields: !TARGET_WITHOUT_FIELDS.test(target) };
}

/** Says in oxc's words what a tsconfig says in TypeScript's. */
export function oxcOptions(options: CompilerOptions, source: string, refresh = false): TransformOptions {
  const { jsxFactory: pragma, jsxFragmentFactory: pragmaFrag, jsxImportSource: importSource } = options;
  const isAutomatic =
    options.jsx?.startsWith('react-jsx') || importSource !== undefined || IMPORT_SOURCE_PRAGMA.test(source);
  const isClassic =
    FACTORY_PRAGMA.test(source) ||
    (!isAutomatic && (options.jsx === 'react' || pragma || BINDS_REACT.test(source)));
  const jsx: JsxOptions = isClassic
    ? { runtime: 'classic', pragma, pragmaFrag }
    : { runtime: 'automatic', importSource };
  const assignsFields = options.useDefineForClassFields === false;
  return {
    jsx: refresh ? { ...jsx, refresh } : jsx,
    typescript: {
      jsxPragma: pragma,
      jsxPragmaFrag: pragmaFrag,
      onlyRemoveTypeImports: options.verbatimModuleSyntax || options.preserveValueImports,
      removeClassFieldsWithoutInitializer: assignsFields,
    },
    assumptions: { setPublicClassFields: assignsFields },
    decorator: {
      legacy: options.experimentalDecorators,
      emitDecoratorMetadata: options.emitDecoratorMetadata,
      strictNullChecks: options.strictNullChecks === true,
    },
  };
}
