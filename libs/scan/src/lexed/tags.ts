const TAG = /<[A-Za-z_$>/\s\x80-\uffff]/g;
const TAG_END = /<\s*\/|\/\s*>/;
const AFTER_OPERAND = /[\w$)\]'"<\x80-\uffff] *$/;
const AFTER_KEYWORD = /\b(?:return|yield|await|default|case|else|do|in|of|void|typeof|throw) *$/;

/** The offsets of each `<` that could open a JSX element, because no operand stands before it. */
export function findTags(source: string): number[] {
  const tags: number[] = [];
  for (const { index: offset } of source.matchAll(TAG)) {
    const before = source.slice(Math.max(0, offset - 12), offset);
    if (!AFTER_OPERAND.test(before) || AFTER_KEYWORD.test(before)) tags.push(offset);
  }
  return tags.length > 0 && TAG_END.test(source) ? tags : [];
}
