import { isAbsolute, posix, resolve } from 'node:path';
import { brokenGlobLimit } from '@galvatron/core';
import { expandBraces } from './braces.js';
import type { GlobSettings } from './options.js';
import { maskEscapes, toPosix, unescape, unifySlashes } from './slashes.js';

const SYNTAX = /[*?]|\[[^/]+\]|\{.*\}|[@!+]\(.*\)|\([^()|]*\|.*\)/s;
const STAR_THEN_GLOBSTAR = /(?<=(?:^|[^*\\])\*)(?:\/\*\*)+$/;

/** A glob without braces: a literal, absolute folder and the pattern below it. */
export interface Alternative {
  folder: string;
  /** Empty when the alternative is the path in `folder` itself. */
  pattern: string;
  foldersOnly: boolean;
}

export interface Glob {
  /** The folder before the first wildcard, or a literal path's parent. */
  base: string;
  /** Set when the glob has no wildcard, and so names one path. */
  literal: boolean;
  alternatives: Alternative[];
}

export function hasSyntax(pattern: string): boolean {
  return SYNTAX.test(maskEscapes(pattern));
}

export function parseGlob(glob: string, settings: GlobSettings): Glob {
  const broken = brokenGlobLimit(glob);
  if (broken) throw new RangeError(broken);
  const [anchor, text] = splitAnchor(glob, settings);
  const syntaxAt = maskEscapes(text).search(SYNTAX);

  if (syntaxAt === -1) {
    const folder = resolve(anchor, unescape(text));
    const foldersOnly = text === '' || text.endsWith('/');
    const base = foldersOnly ? folder : resolve(folder, '..');
    return { base, literal: true, alternatives: [{ folder, pattern: '', foldersOnly }] };
  }

  const cut = text.lastIndexOf('/', syntaxAt) + 1;
  const base = resolve(anchor, unescape(text.slice(0, cut)));
  const rest = text.slice(cut);
  // The unexpanded text stays, as it may be the very name of a file.
  const patterns = new Set(settings.nobrace ? [rest] : [...expandBraces(rest), rest]);
  const alternatives = [...patterns].flatMap(spareFiles).map((pattern) => normalize(base, pattern));
  return { base, literal: false, alternatives };
}

/** A final globstar may match no name at all. After a star, as in picomatch, that finds folders alone. */
function spareFiles(pattern: string): string[] {
  const stem = pattern.replace(STAR_THEN_GLOBSTAR, '');
  return stem === pattern ? [pattern] : [`${stem}/`, `${stem}/**/*`];
}

/** The folder that the glob starts from, whose name is never read as a pattern, and the rest of the glob. */
function splitAnchor(glob: string, { cwd, root }: GlobSettings): [string, string] {
  const text = unifySlashes(glob);
  if (root && text.startsWith('/')) return [resolve(root), text.replace(/^\/+/, '')];
  if (isAbsolute(glob)) {
    const [folder] = [cwd, process.cwd()]
      .filter((folder) => `${toPosix(glob)}/`.startsWith(`${toPosix(folder)}/`))
      .sort((a, b) => b.length - a.length);
    if (folder) return [folder, unifySlashes(`.${glob.slice(folder.length)}`)];
  }
  return [cwd, text];
}

function normalize(base: string, pattern: string): Alternative {
  const normal = posix.normalize(`./${pattern}`).replace(/\/$/, '');
  const upward = /^(?:\.\.?(?:\/|$))*/.exec(normal)?.[0] ?? '';
  return {
    folder: upward ? resolve(base, upward) : base,
    pattern: normal.slice(upward.length),
    foldersOnly: pattern.endsWith('/'),
  };
}
