import type { GalvatronError, VinylFile } from '@galvatron/core';
import type { Warn } from '#libs/errors';
import { errorAt } from '../errors.js';
import { readDocument, type Document } from './document.js';
import { readImportMap, type MappedImport } from './import-map.js';
import { referencesIn, type Reference } from './references.js';
import { attributeOf, contentOf, keywordsOf, type Tag } from './tag.js';
import { readTags } from './tags.js';
import { MASK, maskTemplateTags, STATEMENT } from './template-tags.js';
import type { LocalUrl } from './urls.js';

/** A `<script type="module">` that can be bundled. With no `url`, it is inline. */
export interface ModuleScript {
  tag: Tag;
  url?: LocalUrl;
}

export interface Page extends Document {
  references: Reference[];
  modules: ModuleScript[];
  importMap: MappedImport[];
  baseHref: string | undefined;
  /** Set for XHTML, where every tag must be closed and every attribute needs a value. */
  isXml: boolean;
  /** Where `</head>` starts, or else `<body>`. */
  headEnd: number | undefined;
  /** The last `<style>` or `<link>` to a stylesheet that the page applies. */
  lastSheet: Tag | undefined;
}

const PLAIN_HTML = /\.x?html?$/i;
const MAY_IMPORT = /\bimport\b/;

export function readPage(file: VinylFile, warn: Warn): Page {
  const document = readDocument(file);
  const masked = maskTemplateTags(document.text);
  const { tags, headEnd } = readTags(masked, document);
  const applied = tags.filter(({ inert, inSvg }) => !inert && !inSvg);
  const baseTag = applied.find((tag) => tag.name === 'base' && attributeOf(tag, 'href'));
  // In a plain page, `{{` is meant for a framework in the browser.
  const isTemplate =
    !PLAIN_HTML.test(file.path) || STATEMENT.test(masked === document.text ? '' : document.text);

  const references: Reference[] = [];
  const modules: ModuleScript[] = [];
  for (const tag of tags) {
    const found = referencesIn(tag, masked, document.meaningOf);
    if (!isScriptOfType(tag, 'module')) found.forEach((reference) => references.push(reference));
    else if (attributeOf(tag, 'src')) modules.push(...found.slice(0, 1).map((url) => ({ tag, url })));
    else {
      const code = contentOf(tag, masked).value;
      if (!isTemplate || !code.includes(MASK)) modules.push({ tag });
      else if (MAY_IMPORT.test(code)) warn(notBundled(document, tag));
    }
  }
  const importMaps = applied.filter((tag) => isScriptOfType(tag, 'importmap'));
  return {
    ...document,
    references,
    modules,
    importMap: importMaps.flatMap((tag) =>
      readImportMap(tag, masked, document, modules.length > 0 ? warn : () => {}),
    ),
    baseHref: baseTag && attributeOf(baseTag, 'href')?.value.trim(),
    isXml: file.path.toLowerCase().endsWith('.xhtml'),
    headEnd,
    lastSheet: applied.findLast((tag) => tag.name === 'style' || keywordsOf(tag, 'rel') === 'stylesheet'),
  };
}

function isScriptOfType(tag: Tag, type: string): boolean {
  return tag.name === 'script' && !tag.inSvg && keywordsOf(tag, 'type') === type;
}

function notBundled(page: Document, tag: Tag): GalvatronError {
  const reason =
    'This module holds a template tag, so it stays in the page, and what it imports is not bundled. ' +
    'Put the values in a script of their own, or in a data attribute.';
  return errorAt(page, tag.start, 'NOT_BUNDLED', reason);
}
