import { resolve } from 'node:path';
import { posixRelative } from '@galvatron/core';
import { dottedName, literal, spellName } from '@galvatron/core/bundle';
import type { CallExpression, Node } from 'oxc-parser';
import { errorAt } from '../errors.js';
import type { Expansion } from './expansion.js';
import { globFiles, placeGlob } from './glob-files.js';
import { readGlobOptions, type GlobOptions } from './glob-options.js';
import { literalValue, NOT_LITERAL } from './literal-value.js';
import { relativeSpecifier } from './relative-specifier.js';

/** Puts an object of imports in place of `import.meta.glob(…)`. A call that cannot be read stays, and gets a warning later. */
export function expandGlobCall(call: CallExpression, ancestors: readonly Node[], expansion: Expansion): void {
  if (dottedName(call.callee) !== 'import.meta.glob') return;
  const [given, givenOptions] = call.arguments.map(literalValue);
  const globs = [given].flat();
  if (givenOptions === NOT_LITERAL || !globs.every((glob) => typeof glob === 'string')) return;

  const { module, context } = expansion;
  const refusal = (reason: string): Error => errorAt(module, call.start, { code: 'INVALID_GLOB', reason });
  const options = readGlobOptions(givenOptions);
  if (typeof options === 'string') throw refusal(options);

  const root = context.disk.realPath(context.settings.base);
  const { base = '.' } = options;
  const from = base.startsWith('/') ? resolve(root, `.${base}`) : resolve(module.folder, base);
  const placed = globs.map((glob) => {
    const found = placeGlob(glob, from, module, context);
    if (found) return found;
    throw refusal(
      `'${glob}' must start with ./, ../, /, an alias or a package, so that its folder is known.`,
    );
  });

  const hasRelativeKeys = options.base !== undefined || globs.every((glob) => '.!'.includes(glob.charAt(0)));
  const matches = globFiles(placed, options, context)
    .filter((file) => file !== module.path)
    .map((file) => ({
      key: hasRelativeKeys ? relativeSpecifier(from, file) : rootedPath(root, file),
      specifier: relativeSpecifier(module.folder, file),
    }));

  const parent = ancestors.at(-1);
  const wantsOnlyKeys = parent?.type === 'CallExpression' && dottedName(parent.callee) === 'Object.keys';
  const properties = expansion
    .admitted(matches, call)
    .map(
      ({ key, specifier }) =>
        `${literal(key)}:${wantsOnlyKeys ? 0 : valueFor(specifier, options, expansion)}`,
    );
  // A bare brace or parenthesis could join the line before.
  expansion.replace(call, `Object({${properties.join()}})`);
}

function valueFor(path: string, { eager, binding, query }: GlobOptions, expansion: Expansion): string {
  const specifier = literal(path + query);
  const picked = binding === '*' ? '' : `[${literal(binding)}]`;
  if (!eager) return `()=>import(${specifier})${picked && `.then((loaded)=>loaded${picked})`}`;
  return expansion.addImport(specifier, binding === '*' ? binding : spellName(binding));
}

function rootedPath(root: string, file: string): string {
  const path = posixRelative(root, file);
  return path.startsWith('../') ? path : `/${path}`;
}
