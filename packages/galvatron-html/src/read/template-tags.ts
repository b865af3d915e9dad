/** Stands for each character of a template tag. Unicode keeps it free for such use. */
export const MASK = '\uFDD0';

const OPENING = /<\?|<%|\{[{%#]/g;
const CLOSINGS: Record<string, string> = { '<?': '?>', '<%': '%>', '{{': '}}', '{%': '%}', '{#': '#}' };
const HTML_TAG = /<\/?[a-z]/gi;
const END_OF_CODE = /<\/s(?:cript|tyle)/gi;
/** What ends the search for a closing. Scripts and stylesheets hold `{{` and `{#` for reasons of their own. */
const LIMITS: Record<string, RegExp | undefined> = { '{{': HTML_TAG, '{#': END_OF_CODE };

/** The start of a tag that runs code, as in PHP, Twig or EJS. `{{` only prints, and browsers' frameworks use it too. */
export const STATEMENT = /<\?(?:php\b|=|\s)|<%|\{%/i;
/** The start of a tag that opens, turns or ends a condition. */
export const CONDITION =
  /(?:<\?(?:php)?|<%|\{%|\{\{[#/])[-\s]{0,80}(?:(?:end|else?)?if\b|else\b|unless\b|\})/i;

/**
 * Hides the tags of PHP, Twig and their like, since the quotes and brackets inside them are not HTML.
 * Every other character keeps its position.
 */
export function maskTemplateTags(text: string): string {
  const next = forwardSearch(text);
  const opening = new RegExp(OPENING);
  let masked = '';
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const { 0: opener, index: start } = match;
    const limit = LIMITS[opener];
    const closing = next(CLOSINGS[opener] ?? opener, start + 2);
    const isClosed = closing < (limit ? next(limit, start) : Infinity);
    // PHP needs no closing at the end of a file.
    if (!isClosed && !text.startsWith('<?php', start)) continue;
    const end = isClosed ? closing + 2 : text.length;
    masked += text.slice(masked.length, start) + MASK.repeat(end - start);
    opening.lastIndex = end;
  }
  return masked + text.slice(masked.length);
}

/** Keeps each answer while it lies ahead, so that many openings with no closing do not each search to the end. */
function forwardSearch(text: string): (sought: string | RegExp, from: number) => number {
  const places = new Map<string | RegExp, number>();
  return (sought, from) => {
    let place = places.get(sought) ?? -1;
    if (place >= from) return place;
    if (typeof sought === 'string') place = text.indexOf(sought, from);
    else place = Object.assign(sought, { lastIndex: from }).exec(text)?.index ?? -1;
    if (place === -1) place = Infinity;
    places.set(sought, place);
    return place;
  };
}
