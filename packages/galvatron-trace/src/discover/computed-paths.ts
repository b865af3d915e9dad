import { extname, join, resolve } from 'node:path';
import { languageOf, matcherFor, pathPatternAt, type PathPattern, type Scan } from '@galvatron/core/scan';
import { errorAt } from '../errors.js';
import { isInPackage, type Link, type Module } from '../module.js';
import { isDeclarationFile, type Failure } from '#libs/resolve';
import type { TraceContext } from '../context.js';
import type { Targets } from './targets.js';

/** Left out unless the pattern names the extension. A stylesheet would change the page just by being there. */
const NOT_BY_CHANCE = /\.(?:css|less|s[ac]ss|styl|map|md|node|flow|snap)$|\/[^./]*$/i;
const QUERY = /\?[\w&=]*$/;

/** A link for each way to spell each file that a computed specifier can name. One with no match is a warning. */
export function computedLinks(
  importer: Module,
  computed: Scan['computed'],
  targets: Targets,
  context: TraceContext,
): Link[] {
  const { scan, path } = importer;
  if (!scan) return [];
  return computed.flatMap(({ kind, start, indirect }) => {
    const found = indirect
      ? undefined
      : context.scanner.withTree({ path, ...scan }, ({ program }) =>
          pathPatternAt(program, scan.source, start),
        );
    const pattern = found && !isAnything(found) ? found : undefined;
    const links: Link[] = [];
    let refusal: Failure | undefined;
    for (const value of pattern ? specifiersFor(pattern, importer, context) : []) {
      const link: Link = { value, kind, matched: true };
      if (targets.connect(link, importer)) refusal ??= targets.refusalOf(link, importer);
      else if (link.target !== importer && !link.target?.entry) links.push(link);
    }
    if (refusal) context.warn(errorAt(importer, start, refusal));
    if (refusal || links.length > 0) return links;

    const call = kind === 'dynamic' ? 'import()' : kind === 'amd' ? 'dependency' : 'require';
    const reason = indirect
      ? 'This call of require is indirect, so it is not followed. Call require itself to get the module into the bundle.'
      : pattern
        ? `This ${call} is computed, and no file matches '${pattern.parts.join('*')}'.`
        : `This ${call} is computed, so it cannot be followed. Use a plain string, or a relative path that names a folder or an extension, such as \`./pages/\${name}.js\`.`;
    context.warn(errorAt(importer, start, { code: 'COMPUTED_SPECIFIER', reason }));
    return [];
  });
}

/** `'./' + name` says nothing about the file, and would take the whole project. */
function isAnything({ parts }: PathPattern): boolean {
  return parts.length > 1 && /^[./]*$/.test(parts.join(''));
}

function specifiersFor(pattern: PathPattern, importer: Module, context: TraceContext): string[] {
  const { parts } = pattern;
  const [first = ''] = parts;
  if (parts.length === 1) return parts;
  const prefix = first.slice(0, first.lastIndexOf('/') + 1);
  const last = parts.at(-1) ?? '';
  const query = QUERY.exec(last)?.[0] ?? '';
  // As in esbuild, an unknown part after a slash may hold more folders. But not at the top, where `dist` may lie.
  const isDeep = /[^./]/.test(prefix) && parts.slice(0, -1).some((part) => part.endsWith('/'));
  const depth = isDeep ? Infinity : parts.slice(1).join('').split('/').length;
  const matcher = matcherFor(pattern);
  const namesExtension = /\.\w+$/.test(last.slice(0, last.length - query.length));

  const spellings = filesBelow(resolve(importer.folder, prefix), depth, context)
    .map((name) => prefix + name)
    .filter((file) => !isDeclarationFile(file) && (namesExtension || mayBeMeant(file, importer, context)))
    .flatMap((file) => spellingsOf(file, importer, context));
  return [...new Set(spellings)].map((file) => file + query).filter((specifier) => matcher.test(specifier));
}

/** A package ships sources and documents beside its code, and means none of them. */
function mayBeMeant(file: string, importer: Module, { settings }: TraceContext): boolean {
  if (!isInPackage(importer)) return !NOT_BY_CHANCE.test(file);
  return settings.extensions.includes(extname(file)) && languageOf(file) === 'js';
}

function spellingsOf(file: string, { typescript }: Module, { settings }: TraceContext): string[] {
  const extension = extname(file);
  if (!settings.extensions.includes(extension)) return [file];
  const stem = file.slice(0, -extension.length);
  const compiled = typescript ? [file.replace(/\.([cm]?)tsx?$/, '.$1js')] : [];
  return [file, ...compiled, stem, stem.replace(/\/index$/, '')];
}

/** With forward slashes. `above` holds the real paths on the way here, since links may lead in a circle. */
function filesBelow(folder: string, depth: number, context: TraceContext, above: string[] = []): string[] {
  const { disk, settings } = context;
  const real = disk.realPath(folder);
  if (depth === 0 || above.includes(real)) return [];
  disk.inputs[disk.kind(folder) === 'folder' ? 'read' : 'missing'].add(folder);
  return disk.names(folder).flatMap((name) => {
    const path = join(folder, name);
    const kind = name.startsWith('.') || settings.lookups.has(name) ? undefined : disk.kind(path);
    if (kind !== 'folder') return kind ? name : [];
    return filesBelow(path, depth - 1, context, [...above, real]).map((inner) => `${name}/${inner}`);
  });
}
