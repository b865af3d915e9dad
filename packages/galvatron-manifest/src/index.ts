export type ManifestOptions = Record<string, never>;

export function manifest(): never {
  throw new Error('manifest is not written yet.');
}

export default manifest;
