const [IDLE, MARK, LETTER] = [0, 1, 2];

/** Spaces, digits, quotes, separators and closing brackets never lead a level down. */
const IDLE_CHARACTER = /[\s\d'",;)\]}]/;

const CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return IDLE_CHARACTER.test(character) ? IDLE : /[a-z]/i.test(character) ? LETTER : MARK;
});

/**
 * Each level of nesting takes a mark or a keyword of its own. So a script with few marks and words is shallow,
 * whatever they mean. Counting them is far quicker than reading tokens, and settles most files of a few kilobytes.
 */
export function hasMoreSteps(source: string, limit: number): boolean {
  let steps = 0;
  let previous = IDLE;
  for (let at = 0; at < source.length; at++) {
    const code = source.charCodeAt(at);
    const kind = code < 128 ? (CLASSES[code] ?? IDLE) : IDLE;
    if ((kind === MARK || (kind === LETTER && previous !== LETTER)) && ++steps > limit) return true;
    previous = kind;
  }
  return false;
}
