import type { Root } from 'postcss';
import type { Position } from '../errors.js';
import { library } from '../libraries.js';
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
}

const LICENCE = /^\/\*!|@licen[cs]e|@preserve/i;
const MAP_COMMENT = /^\/\*\s*[#@]\s*source(?:Mapping)?URL=/;
/** Internet Explorer reads these URLs from the page, and not from the stylesheet. */
const FROM_PAGE = /^(?:-ms-)?behavior$/i;

export function toPieces(root: Root, minify: boolean): Piece[] {
  const pieces: Piece[] = [];
  if (root.first) root.first.raws.before = root.first.raws.before?.trimStart();
  library('postcss').stringify(root, (text, node, part) => {
    const at = node && part !== 'end' ? positionOf(node) : undefined;
    if (node?.type === 'comment') {
      if (MAP_COMMENT.test(text)) return;
      if (LICENCE.test(text)) pieces.push({ text, at, isLicence: true });
      else if (!minify) pieces.push({ text, at });
      return;
    }
    let copied = 0;
    for (const { url, start, end } of node?.type === 'decl' && !FROM_PAGE.test(node.prop)
      ? findUrls(text)
      : []) {
      pieces.push({ text: text.slice(copied, start), at }, { text: text.slice(start, end), at, url });
      copied = end;
    }
    if (copied < text.length) pieces.push({ text: text.slice(copied), at });
  });
  return pieces;
}
