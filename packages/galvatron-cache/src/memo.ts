/** Remembers a function's results by its one argument. */
export function memo<T>(compute: (key: string) => T): (key: string) => T {
  const results = new Map<string, { value: T }>();
  return (key) => {
    const result = results.get(key) ?? { value: compute(key) };
    results.set(key, result);
    return result.value;
  };
}
