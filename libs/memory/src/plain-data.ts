type Fields = Record<string, unknown>;

function hasFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

/** A copy that shares no array or object with the original. Strings are shared, so large ones cost nothing. */
export function copyData<Data>(data: Data): Data {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map(copyData) as Data;
  const copy = { ...data } as Fields;
  for (const key in copy) if (typeof copy[key] === 'object') copy[key] = copyData(copy[key]);
  return copy as Data;
}

/** Compares arrays and plain objects by what they hold. `util.isDeepStrictEqual` takes several times as long. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!hasFields(a) || !hasFields(b)) return false;
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++)
      if (a[index] !== b[index] && !isSameData(a[index], b[index])) return false;
    return true;
  }
  // The order of keys counts, because it may show in emitted code.
  const keys = Object.keys(b);
  let index = 0;
  for (const key in a) {
    if (key !== keys[index++] || !isSameData(a[key], b[key])) return false;
  }
  return index === keys.length && !Array.isArray(b);
}
