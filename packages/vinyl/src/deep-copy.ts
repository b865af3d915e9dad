import { types } from 'node:util';
import { defineField } from './custom-properties.js';

type Copies = Map<object, object>;
type Properties = Record<PropertyKey, unknown>;

function hasProperties(value: unknown): value is Properties {
  return typeof value === 'object' && value !== null;
}

/** Copies a value at every depth. Unlike `structuredClone`, it keeps prototypes and lets functions through. */
export function deepCopy(value: unknown, copies?: Copies): unknown {
  if (!hasProperties(value)) return value;
  const known = copies?.get(value);
  if (known) return known;

  const prototype: object | null = Object.getPrototypeOf(value);
  const isPlain = prototype === Object.prototype || prototype === Array.prototype;
  const whole = isPlain ? undefined : copyWhole(value);
  const copy = whole ?? (isPlain ? (Array.isArray(value) ? new Array(value.length) : {}) : emptyLike(value));
  copies ??= new Map();
  copies.set(value, copy);
  if (whole) return whole;

  if (!isPlain) copyEntries(value, copy, copies);
  for (const key of Object.keys(value)) copyProperty(value, copy, key, copies);
  for (const key of Object.getOwnPropertySymbols(value)) {
    if (Object.prototype.propertyIsEnumerable.call(value, key)) copyProperty(value, copy, key, copies);
  }
  return copy;
}

/** Built-in objects whose state is not in their properties. Those that cannot be copied are shared. */
function copyWhole(value: object): object | undefined {
  if (Buffer.isBuffer(value)) return Buffer.from(value);
  if (types.isTypedArray(value)) return value.slice();
  if (types.isArrayBuffer(value) || types.isDataView(value)) return structuredClone(value);
  if (value instanceof URL) return new URL(value.href);
  const isShared =
    types.isPromise(value) ||
    types.isWeakMap(value) ||
    types.isWeakSet(value) ||
    types.isBoxedPrimitive(value) ||
    value instanceof WeakRef;
  return isShared ? value : undefined;
}

function emptyLike(value: object): object {
  // An error's message and stack are not enumerable, so the copy inherits them.
  if (value instanceof Error) return Object.create(value);
  const prototype: object | null = Object.getPrototypeOf(value);
  const builtIn = emptyBuiltIn(value);
  return builtIn ? Object.setPrototypeOf(builtIn, prototype) : Object.create(prototype);
}

function emptyBuiltIn(value: object): object | undefined {
  if (Array.isArray(value)) return new Array(value.length);
  if (types.isMap(value)) return new Map();
  if (types.isSet(value)) return new Set();
  if (types.isDate(value)) return new Date(value.getTime());
  if (types.isRegExp(value)) return Object.assign(new RegExp(value), { lastIndex: value.lastIndex });
  return undefined;
}

function copyEntries(value: object, copy: object, copies: Copies): void {
  if (types.isMap(value)) {
    for (const [key, entry] of value) {
      Map.prototype.set.call(copy, deepCopy(key, copies), deepCopy(entry, copies));
    }
  } else if (types.isSet(value)) {
    for (const entry of value) Set.prototype.add.call(copy, deepCopy(entry, copies));
  }
}

function copyProperty(from: Properties, to: object, key: PropertyKey, copies: Copies): void {
  const value = deepCopy(from[key], copies);
  if (key in to) defineField(to, key, value);
  else (to as Properties)[key] = value;
}
