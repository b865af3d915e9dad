import type { Sheet } from '../sheet.js';
import type { Body } from '../syntax/body.js';
import { quote } from '#libs/urls';

/** A sheet's body with the URLs that one output needs. */
export interface Part {
  body: Body;
  urls: string[];
  text: string;
  /** For each URL that has changed: where it ends in the body, and how much longer the text is from there on. */
  shifts: { from: number; by: number }[];
}

/** One sheet's part of the output, or text of our own. */
export type Section = { sheet: Sheet; part: Part } | string;

/** The last part that was made of each body. It goes when the body is forgotten. */
const parts = new WeakMap<Body, Part>();

/** `urls` has one entry for each URL of the body. */
export function partOf(body: Body, urls: string[]): Part {
  const known = parts.get(body);
  if (known?.urls.every((url, index) => url === urls[index])) return known;

  const shifts: Part['shifts'] = [];
  let text = '';
  let copied = 0;
  for (const [index, { url, start, end }] of body.urls.entries()) {
    const newUrl = urls[index] ?? url;
    if (newUrl === url) continue;
    text += body.text.slice(copied, start) + quote(newUrl);
    copied = end;
    shifts.push({ from: end, by: text.length - end });
  }
  const part = { body, urls, text: text + body.text.slice(copied), shifts };
  parts.set(body, part);
  return part;
}
