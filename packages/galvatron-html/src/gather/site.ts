import { resolve } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import type { Warn } from '#libs/errors';
import { Disk, type Inputs } from '#libs/resolve';
import { errorAt, PLUGIN } from '../errors.js';
import type { HtmlOptions } from '../options.js';
import { isPage } from '../read/document.js';
import { readPage, type ModuleScript, type Page } from '../read/page.js';
import type { Reference } from '../read/references.js';
import { keywordsOf, type Tag } from '../read/tag.js';
import { CONDITION } from '../read/template-tags.js';
import { ImportMaps, referencesOfMap } from './import-maps.js';
import { NamedFiles, type ResolvedDocument } from './named-files.js';
import { PageEntries, type ScriptGroup } from './page-entries.js';
import { filesNamedFromRoot } from './rooted-urls.js';
import { SourceFiles } from './source-files.js';
import { urlBaseOf } from './url-base.js';

export interface HeldPage extends ResolvedDocument {
  document: Page;
  groups: ScriptGroup[];
  /** Tags that would load source files which are now in a bundle. */
  needless: Tag[];
}

/** All that waits while the build runs. */
export interface Site {
  pages: HeldPage[];
  manifests: ResolvedDocument[];
  /** What is written as it came. */
  copies: VinylFile[];
  publicFiles: VinylFile[];
  /** The files that a finished stylesheet names from the root of the site. */
  filesNamedBy(sheet: VinylFile): VinylFile[];
  /** Whether the stream was given any file to build. */
  hasEmitted: boolean;
}

interface Context {
  options: HtmlOptions;
  inputs: Inputs;
  warn: Warn;
}

/** Reads the pages, and finds what they name. */
export function gatherSite(
  files: VinylFile[],
  { options, inputs, warn }: Context,
): { site: Site; emitted: VinylFile[] } {
  const pageFiles = new Set(files.filter(isPage).sort(shallowFirst));
  const others = files.filter((file) => !pageFiles.has(file));
  pageFiles.forEach((file) => inputs.read.add(file.history[0] ?? file.path));

  const [first] = pageFiles;
  const disk = new Disk(PLUGIN, inputs);
  const sources = new SourceFiles(others, disk, first?.cwd ?? process.cwd(), options.publicDir);
  const named = new NamedFiles(sources, disk, warn);
  const entries = new PageEntries(sources, disk);
  const importMaps = new ImportMaps(sources);
  const pages: HeldPage[] = [];
  const remotePages: VinylFile[] = [];

  for (const file of pageFiles) {
    const page = readPage(file, warn);
    const base = urlBaseOf(file, page.baseHref, disk);
    if (!base) {
      remotePages.push(file);
      continue;
    }
    const groups = groupsOf(page, warn).map((scripts) =>
      entries.group(page, scripts, base, importMaps.entryPart(page, base)),
    );
    const isNeedless = ({ tag }: Reference): boolean =>
      groups.length > 0 && tag !== undefined && keywordsOf(tag, 'rel') === 'modulepreload';
    const references = page.references
      .filter((reference) => !isNeedless(reference))
      .concat(referencesOfMap(page));
    const needless = page.references.filter(isNeedless).flatMap(({ tag }) => tag ?? []);
    pages.push({ ...named.resolve(page, references, base), document: page, groups, needless });
  }

  const built = [...named.assets.values(), ...entries.files];
  const used = new Set([
    ...built.map(({ path }) => path),
    ...named.assets.keys(),
    ...named.copies.keys(),
    ...named.manifests.keys(),
  ]);
  const emitted = others.filter(({ path }) => !used.has(path)).concat(built);
  const root = first && resolve(first.cwd, first.base);
  const site: Site = {
    pages,
    manifests: [...named.manifests.values()],
    copies: [...remotePages, ...named.copies.values()],
    publicFiles: root ? sources.publicFiles(root) : [],
    filesNamedBy: (sheet) => (root ? filesNamedFromRoot(sheet, root, sources) : []),
    hasEmitted: emitted.length > 0,
  };
  return { site, emitted };
}

/** A shared bundle is named after the first of its pages, which must not depend on the order of the stream. */
function shallowFirst(a: VinylFile, b: VinylFile): number {
  const rank = ({ path }: VinylFile): number =>
    path.split(/[/\\]/).length * 2 - Number(/[/\\]index\.\w+$/.test(path));
  return rank(a) - rank(b) || (a.path < b.path ? -1 : 1);
}

/** The modules in a `<template>` run only when it is used, so they make a group of their own. */
function groupsOf(page: Page, warn: Warn): ModuleScript[][] {
  const groups = new Map<Tag | undefined, ModuleScript[]>();
  for (const script of page.modules) {
    const group = groups.get(script.tag.inert) ?? [];
    const before = group.at(-1)?.tag;
    if (before && CONDITION.test(page.text.slice(before.endTag?.end ?? before.end, script.tag.start))) {
      const reason =
        'A template condition lies between this module and the one before it, but both go into one bundle, and so run together. ' +
        'Use one module that decides with import().';
      warn(errorAt(page, script.tag.start, 'MODULES_JOINED', reason));
    }
    group.push(script);
    groups.set(script.tag.inert, group);
  }
  return [...groups.values()];
}
