import { extname, resolve, sep } from 'node:path';
import { languageOf, matcherFor } from '@galvatron/core/scan';
import { toPosix } from '#libs/paths';
import { isPath, OPEN, type Route } from '#libs/resolve';
import { isDeclarationFile } from '#libs/text';
import type { TraceContext } from '../context.js';
import { isInPackage, queryFrom, type Module } from '../module.js';
import { filesBelow } from './files-below.js';

/** Left out unless the pattern names the extension. A stylesheet would change the page just by being there. */
const NOT_BY_CHANCE = /\.(?:css|less|s[ac]ss|styl|map|md|node|flow|snap)$|\/[^./]*$/i;
const QUERY = /\?[\w&=]*$/;
const EXTENSION = /\.\w+$/;
const ONLY_DOTS_AND_SLASHES = /^[./]*$/;
/** The start of a specifier that says no more than which package or alias it is in. */
const TOP_OF_PACKAGE = /^(?:@[^/]+\/)?[^/]+\//;

/** Each way to spell each file that a computed specifier can name. Something unknown stands between each two parts. */
export function specifiersMatching(parts: string[], importer: Module, context: TraceContext): string[] {
  if (parts.length === 1) return parts;
  const last = parts.at(-1) ?? '';
  const query = QUERY.exec(last)?.[0] ?? '';
  const matcher = matcherFor({ parts });
  const spellings = candidatesFor(
    parts.with(-1, last.slice(0, last.length - query.length)),
    importer,
    context,
  )
    .filter(({ file, isNamed }) => isNamed || mayBeMeant(file, importer, context))
    .flatMap(({ specifier }) => spellingsOf(specifier, importer, context));
  return [...new Set(spellings)].map((file) => file + query).filter((specifier) => matcher.test(specifier));
}

/** The same for a URL, which gives a file's whole name. */
export function filesMatching(parts: string[], importer: Module, context: TraceContext): string[] {
  if (parts.length === 1) return parts;
  if (isAnything(parts)) return [];
  const matcher = matcherFor({ parts });
  return candidatesFor(parts, importer, context)
    .filter(
      ({ specifier, file, isNamed }) => matcher.test(specifier) && (isNamed || !NOT_BY_CHANCE.test(file)),
    )
    .map(({ specifier }) => specifier);
}

/** `'./' + name` says nothing about the file, and would take the whole project. `'lodash/' + name` is no better. */
export function isAnything(parts: string[]): boolean {
  return parts.length > 1 && ONLY_DOTS_AND_SLASHES.test(belowTop(parts.join('')));
}

interface Candidate {
  specifier: string;
  /** The file's path with forward slashes, as far as it is known. */
  file: string;
  /** Whether the pattern or a manifest asks for this kind of file. */
  isNamed: boolean;
}

function candidatesFor(parts: string[], importer: Module, context: TraceContext): Candidate[] {
  const [first = ''] = parts;
  const prefix = first.slice(0, first.lastIndexOf('/') + 1);
  // As in esbuild, an unknown part after a slash may hold more folders. But not at the top, where `dist` may lie.
  const isDeep =
    !ONLY_DOTS_AND_SLASHES.test(belowTop(prefix)) && parts.slice(0, -1).some((part) => part.endsWith('/'));
  const depth = isDeep ? Infinity : parts.slice(1).join('').split('/').length;
  const namesExtension = EXTENSION.test(parts.at(-1) ?? '');
  const routes: Route[] = isPath(prefix)
    ? [{ specifier: prefix + OPEN, path: resolve(importer.folder, prefix, OPEN) }]
    : context.resolver.routesOf(prefix, queryFrom(importer, 'import'));

  return routes.flatMap(({ specifier, path }): Candidate[] => {
    if (path === undefined) return [{ specifier, file: specifier, isNamed: true }];
    const [before = '', after = ''] = path.split(OPEN);
    const folder = before.slice(0, before.lastIndexOf(sep) + 1);
    const [start, end] = [before.slice(folder.length), toPosix(after)];
    const deepest = depth + end.split('/').length - 1;
    return filesBelow(resolve(folder), { enters: (inner) => inner.split('/').length < deepest }, context)
      .filter((name) => name.startsWith(start) && name.endsWith(end) && !isDeclarationFile(name))
      .map((name) => ({
        specifier: specifier.replace(OPEN, () => name.slice(start.length, name.length - end.length)),
        file: `./${name}`,
        isNamed: namesExtension || end !== '',
      }));
  });
}

function belowTop(specifier: string): string {
  return isPath(specifier) ? specifier : specifier.replace(TOP_OF_PACKAGE, '');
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
