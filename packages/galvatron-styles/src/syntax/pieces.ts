import type { Declaration, Root } from 'postcss';
import { library } from '#libs/lazy';
import type { Position } from '../errors.js';
import { positionOf } from './parse.js';
import { findUrls } from './urls.js';

/** A run of a sheet's text. A build joins these, and need not look at the tree again. */
export interface Piece {
  text: string;
  /** Where the rule or declaration began in the sheet. */
  at?: Position;
  /** Set when the text is a local URL. */
  url?: string;
  isLicence?: true;
  /** Part of a declaration that only old Internet Explorer takes, such as `*zoom: 1`. */
  isHack?: boolean;
}

const LICENCE = /^\/\*!|@licen[cs]e|@preserve/i;
const MAP_COMMENT = /^\/\*\s*[#@]\s*source(?:Mapping)?URL=/;
/** Internet Explorer reads these URLs from the page, and not from the stylesheet. */
const FROM_PAGE = /^(?:-ms-)?behavior$/i;

export function toPieces(root: Root, minify: boolean): Piece[] {
  const pieces: Piece[] = [];
  if (root.first) root.first.raws.before = root.first.raws.before?.trimStart();
  root.walkDecls(takeBackHackMark);
  library('postcss').stringify(root, (text, node, part) => {
    const at = node && part !== 'end' ? positionOf(node) : undefined;
    if (node?.type === 'comment') {
      if (MAP_COMMENT.test(text)) return;
      if (LICENCE.test(text)) pieces.push({ text, at, isLicence: true });
      else if (!minify) pieces.push({ text, at });
      return;
    }
    if (node?.type !== 'decl') {
      pieces.push({ text, at });
      return;
    }

    const isHack = /^[!-,./:-@[\]^`|~]/.test(node.prop) || /!\s*\w+$/.test(node.value);
    let copied = 0;
    for (const { url, start, end } of FROM_PAGE.test(node.prop) ? [] : findUrls(text)) {
      pieces.push(
        { text: text.slice(copied, start), at, isHack },
        { text: text.slice(start, end), at, isHack, url },
      );
      copied = end;
    }
    pieces.push({ text: text.slice(copied), at, isHack });
  });
  return pieces;
}

/** postcss keeps the `*` of `*zoom` with the spaces before the declaration. */
function takeBackHackMark(declaration: Declaration): void {
  const { before = '' } = declaration.raws;
  const cut = before.search(/[^\s;]|$/);
  declaration.prop = before.slice(cut) + declaration.prop;
  declaration.raws.before = before.slice(0, cut);
}
