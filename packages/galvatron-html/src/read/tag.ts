/** Positions in the page's text. */
export interface Span {
  start: number;
  end: number;
}

/** Text that was taken from a page, with the way back. */
export interface Excerpt {
  /** With its entities decoded, and its template tags masked. */
  value: string;
  valueStart: number;
  /** Where each character of `value`, and its end, lies in the page. Only a value with entities needs this. */
  positions?: number[];
}

export interface Attribute extends Span, Excerpt {
  /** In lower case. */
  name: string;
}

/** A start tag. */
export interface Tag extends Span {
  /** In lower case. */
  name: string;
  attributes: Attribute[];
  inSvg: boolean;
  /** The `<template>` or `<noscript>` that it lies in. */
  inert: Tag | undefined;
  endTag?: Span;
}

export function attributeOf(tag: Tag, name: string): Attribute | undefined {
  return tag.attributes.find((attribute) => attribute.name === name);
}

/** The value of an attribute that holds keywords. Empty if there is none. */
export function keywordsOf(tag: Tag, name: string): string {
  return attributeOf(tag, name)?.value.trim().toLowerCase() ?? '';
}

export function positionOf({ valueStart, positions }: Excerpt, index: number): number {
  return positions?.[index] ?? valueStart + index;
}

/** What a `<script>` or a `<style>` holds. */
export function contentOf({ end, endTag }: Tag, text: string): Excerpt {
  return { value: text.slice(end, endTag?.start ?? end), valueStart: end };
}
