export type HtmlOptions = Record<string, never>;

export function html(): never {
  throw new Error('html is not written yet.');
}

export default html;
