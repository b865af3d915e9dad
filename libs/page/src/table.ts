export type Table<Value> = Record<string, Value | undefined>;

/** With no prototype, any name is a safe key. */
export function table<Value>(pairs: [string, Value][] = []): Table<Value> {
  const made: Table<Value> = Object.create(null);
  for (const pair of pairs) made[pair[0]] = pair[1];
  return made;
}

export function has(object: unknown, key: string): boolean {
  return Object(object) === object && Object.prototype.hasOwnProperty.call(object, key);
}

/** Plain assignment would take `__proto__` for the prototype. */
export function put(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}
