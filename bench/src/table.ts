import { median, ratio, type Result } from './race.js';

/** Prints in Markdown, ready for `docs/performance.md`. */
export function printTable(title: string, heads: string[], rows: string[][]): void {
  const lines = [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}

export const whole = (value: number): string => Math.round(value).toLocaleString('en');

export function cost(result: Result | undefined): string {
  if (!result) return '';
  return `${whole(median(result.times))} ms${result.megabytes ? `, ${whole(result.megabytes)} MB` : ''}`;
}

/** Our time divided by theirs. */
export function share(ours: Result, theirs: Result): string {
  return ratio(ours, theirs).toFixed(2);
}
