export type HotOptions = Record<string, never>;

export function hot(): never {
  throw new Error('hot is not written yet.');
}

export default hot;
