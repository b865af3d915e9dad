const UNSAFE = /[\u2028\u2029]|<(?=\/?script|!--)|[#@](?= ?sourceMappingURL)/gi;
const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** Data as ES5 source. It is safe inside a `<script>` element too, and no tool takes it for a source map comment. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(
    UNSAFE,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

/** A name as an import or export list takes it. */
export function spellName(name: string): string {
  return isIdentifier(name) ? name : literal(name);
}
