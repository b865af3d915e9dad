import type { Root } from 'postcss';
import { library } from '#libs/lazy';
import type { Position } from '../errors.js';
import { positionOf } from './parse.js';
import { findUrls, type UrlSpan } from '#libs/urls';

/** A sheet without its prelude. A build joins these, and need not look at the tree again. */
export interface Body {
  text: string;
  /** The local URLs in the text, each with the place of its declaration in the sheet. */
  urls: (UrlSpan & { at: Position | undefined })[];
  /** Three numbers for each rule, declaration and comment: its offset in the text, and its line and column in the sheet. */
  marks: Int32Array;
}

export const NO_BODY: Body = { text: '', urls: [], marks: new Int32Array() };

const LICENCE = /^\/\*!|@licen[cs]e|@preserve/i;
const MAP_COMMENT = /^\/\*\s*[#@]\s*source(?:Mapping)?URL=/;
/** Internet Explorer reads these URLs from the page, and not from the stylesheet. */
const FROM_PAGE = /^(?:-ms-)?behavior$/i;

export function toBody(root: Root, minify: boolean): Body {
  const texts: string[] = [];
  const urls: Body['urls'] = [];
  const marks: number[] = [];
  let offset = 0;
  if (root.first) root.first.raws.before = root.first.raws.before?.trimStart() ?? '';
  library('postcss').stringify(root, (text, node, part) => {
    if (node?.type === 'comment' && (MAP_COMMENT.test(text) || (minify && !LICENCE.test(text)))) return;
    const at = node && part !== 'end' ? positionOf(node) : undefined;
    if (at) marks.push(offset, at.line, at.column);
    if (node?.type === 'decl' && !FROM_PAGE.test(node.prop)) {
      for (const { url, start, end } of findUrls(text))
        urls.push({ url, start: offset + start, end: offset + end, at });
    }
    texts.push(text);
    offset += text.length;
  });
  return { text: texts.join(''), urls, marks: Int32Array.from(marks) };
}
