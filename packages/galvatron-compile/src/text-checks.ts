/* Looks at a text that tell whether it is worth parsing. A no is certain, and the tree confirms a yes. */

const CLASS = /\bclass\b/;
/** Not in the path of a scoped package, in an address, or as the first word of a comment, like `@__PURE__`. */
const DECORATOR = /@(?<![\w'"`]@|(?:\/\/|\/\*|^[ \t]*\*)\*?[ \t]*@)[\p{ID_Start}_$(]/mu;
const ACCESSOR = /\baccessor\s/;
const ENUM = /\b(const\s+)?enum\s+[^\s{]+\s*\{/g;
const STRING = String.raw`'[^'\\\n]*'|"[^"\\\n]*"`;
/** Spaces, a comment, or a member whose value is at most one literal. */
const PLAIN_PART_OF_ENUM = new RegExp(
  String.raw`[\s,]+|//.*|/\*[^]*?\*/|(?:[\w$]+|${STRING})(?:\s*=\s*(?:-?\d[\w.]*|${STRING}))?`,
  'y',
);

export function mayHaveDecorator(text: string): boolean {
  return CLASS.test(text) && DECORATOR.test(text);
}

export function mayHaveAccessor(text: string): boolean {
  return ACCESSOR.test(text) && CLASS.test(text);
}

/** Whether there may be a `const enum`, or an enum with a value that has to be worked out. */
export function mayHaveEnumConstants(text: string): boolean {
  for (const { 0: head, 1: isConst, index } of text.matchAll(ENUM)) {
    let end = index + head.length;
    PLAIN_PART_OF_ENUM.lastIndex = end;
    while (PLAIN_PART_OF_ENUM.test(text)) end = PLAIN_PART_OF_ENUM.lastIndex;
    if (isConst || text[end] !== '}') return true;
  }
  return false;
}
