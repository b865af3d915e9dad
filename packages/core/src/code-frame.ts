export interface Position {
  line: number;
  column: number;
}

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;
const WIDTH = 100;

export function positionAt(source: string, offset: number): Position {
  const lines = source.slice(0, offset).split(LINE_BREAK);
  return { line: lines.length, column: (lines.at(-1) ?? '').length + 1 };
}

/** The lines around a position with a caret under it, clipped so that minified code stays readable. */
export function codeFrame(source: string, { line, column }: Position): string {
  const first = Math.max(1, line - 2);
  const lines = source.split(LINE_BREAK, line + 1).slice(first - 1);
  if (first + lines.length - 1 > line && lines.at(-1) === '') lines.pop();
  const left = column > WIDTH ? column - WIDTH / 2 : 0;
  const gutter = String(first + lines.length - 1).length;

  return lines
    .flatMap((text, index) => {
      const number = first + index;
      const shown = clip(text, left);
      const row = `${number === line ? '>' : ' '} ${String(number).padStart(gutter)} | ${shown}`.trimEnd();
      if (number !== line) return [row];
      const indent = shown.slice(0, column - 1 - left + (left > 0 ? 1 : 0)).replace(/[^\t]/g, ' ');
      return [row, `  ${' '.repeat(gutter)} | ${indent}^`];
    })
    .join('\n');
}

function clip(text: string, left: number): string {
  // A file's control characters must not reach the terminal.
  const shown = text.slice(left, left + WIDTH).replace(/(?!\t)\p{Cc}/gu, '\uFFFD');
  return `${left > 0 ? '…' : ''}${shown}${text.length > left + WIDTH ? '…' : ''}`;
}
