import { resolve } from 'node:path';
import { findUrls, hasScriptExtension, languageOf, type UrlRequest } from '@galvatron/core/scan';
import { errorAt } from '../errors.js';
import type { Link, Module } from '../module.js';
import type { TraceContext } from '../context.js';
import type { Targets } from './targets.js';

/** A full URL, one from the site's root, or one that only asks where the script is, such as `./` or `../..`. */
const NO_NAME = /^(?:[a-z][a-z\d+.-]*:|[/?#]|[./]*$)/i;
const ENDS_AS_FOLDER = /\/\.{0,2}$/;
const IMPORTS = /^\s*(?:import\b(?!\s*[.(])|export\b[^;\n]*\bfrom\b)/m;

/** The files that a script names with `new URL('./a', import.meta.url)`. What cannot be brought along is a warning. */
export function urlLinks(importer: Module, targets: Targets, { warn, disk }: TraceContext): Link[] {
  const links = new Map<string, Link>();
  const complain = ({ start }: UrlRequest, code: string, reason: string): void =>
    warn(errorAt(importer, start, { code, reason }));

  for (const request of importer.scan ? findUrls(importer.scan) : []) {
    const { specifier, kind } = request;
    if (specifier === undefined) {
      const reason =
        'This URL is computed, and no file is known to match, so none is emitted. Use a plain string or a template such as `./icons/${name}.svg`, or copy the file yourself.';
      complain(request, 'COMPUTED_SPECIFIER', reason);
      continue;
    }
    if (NO_NAME.test(specifier)) continue;
    if (disk.kind(resolve(importer.folder, specifier)) === 'folder') {
      const reason = `'${specifier}' is a folder, so its files are not emitted. Write a \`new URL\` for each file, or copy the folder yourself.`;
      complain(request, 'NOT_SUPPORTED', reason);
      continue;
    }
    if (ENDS_AS_FOLDER.test(specifier)) continue;
    const link: Link = { value: specifier, kind };
    const explain = targets.connect(link, importer);
    if (explain) {
      const code = targets.refusalOf(link, importer)?.code ?? 'MISSING_ASSET';
      complain(request, code, `${explain().reason} The URL is left as it is.`);
    }
    if (!link.target) continue;
    links.set(`${kind} ${specifier}`, link);
    if (kind === 'url' && needsBundling(link.target)) {
      const reason = `'${specifier}' is copied as it is, so it is not compiled and its imports are not followed. To make it a bundle, write this URL directly inside \`new Worker(…)\`.`;
      complain(request, 'SCRIPT_AS_ASSET', reason);
    }
  }
  return [...links.values()];
}

function needsBundling({ path, file }: Module): boolean {
  return hasScriptExtension(path) && (languageOf(path) !== 'js' || IMPORTS.test(String(file.contents)));
}
