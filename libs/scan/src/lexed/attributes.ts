import type { Request } from '../scan.js';

const TYPE =
  /(['"`])(?:\\.|(?!\1).)*\1\s*(?:,\s*\{\s*['"]?)?(?:with|assert)['"]?\s*:?\s*\{[^{}]*?\btype['"]?\s*:\s*['"`]([\w-]+)/y;

/** The `type` in `import … with { type: 'text' }`, or in the options of an `import()`. */
export function importType(
  source: string,
  { kind, start }: Pick<Request, 'kind' | 'start'>,
): string | undefined {
  if (kind !== 'import' && kind !== 'dynamic') return undefined;
  // Nearly every specifier is followed by one of these, and not by attributes.
  const end = source.indexOf(source.charAt(start), start + 1);
  if (';)'.includes(source.charAt(end + 1)) && source[end - 1] !== '\\') return undefined;
  TYPE.lastIndex = start;
  return TYPE.exec(source)?.[2];
}
