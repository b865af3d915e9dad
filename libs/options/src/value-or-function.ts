/** What each built-in type name resolves to. */
interface NamedTypes {
  bigint: bigint;
  boolean: boolean;
  date: Date;
  function: (...args: unknown[]) => unknown;
  number: number;
  object: object;
  string: string;
  symbol: symbol;
}

/** The resolver as the functions in a config see it, before the config's own type is known. */
interface Siblings {
  resolve(key: string, ...args: unknown[]): unknown;
  resolveConstant(key: string): unknown;
}

/** Written as a method, so that a coercer may declare a narrower parameter than `unknown`. */
type Coercer = { coerce(this: Siblings, value: unknown): unknown }['coerce'];
type SingleType = keyof NamedTypes | (string & {}) | Coercer;

export interface OptionDefinition {
  /** A type name, a function that gives `undefined` for what it rejects, or a list of them to try in order. */
  type: SingleType | readonly SingleType[];
  /** Used when the option is missing or of the wrong type. A function is called. Never type-checked. */
  default?: ((this: Siblings, ...args: never[]) => unknown) | NonNullable<unknown> | null;
}

export type OptionConfig = Record<string, OptionDefinition>;

type Coerced<Type> = Type extends keyof NamedTypes
  ? NamedTypes[Type]
  : Type extends readonly (infer Member)[]
    ? Coerced<Member>
    : Type extends (...args: never[]) => infer Result
      ? NonNullable<Result>
      : unknown;

type Fallback<Definition> = Definition extends { default: infer Default }
  ? Default extends (...args: never[]) => infer Result
    ? Result
    : Default
  : undefined;

type Resolved<Config extends OptionConfig, Key> = Key extends keyof Config
  ? Coerced<Config[Key]['type']> | Fallback<Config[Key]>
  : string extends Key
    ? unknown
    : undefined;

type KeyOf<Config> = (keyof Config & string) | (string & {});

interface ResolverMethods<Config extends OptionConfig> {
  /** The option's value. An option or default that is a function is called with `args`. */
  resolve<Key extends KeyOf<Config>>(key: Key, ...args: unknown[]): Resolved<Config, Key>;
  /** The option's value if no function has to be called for it, or else `undefined`. */
  resolveConstant<Key extends KeyOf<Config>>(key: Key): Resolved<Config, Key> | undefined;
}

/** Reading an option as a property resolves it with no arguments. */
export type Resolver<Config extends OptionConfig> = ResolverMethods<Config> & {
  readonly [Key in Exclude<keyof Config, keyof Siblings>]: Resolved<Config, Key>;
};

export interface ResolverSettings {
  /** Throw on an option of the wrong type, rather than use its default. Default: `false`. */
  strict?: boolean;
}

/** Resolves `options`, each of which may be a value or a function that gives one, against `config`. */
export function createResolver<const Config extends OptionConfig = Record<never, never>>(
  config?: Config | null,
  options?: (object & ThisType<Resolver<NoInfer<Config>>>) | null,
  settings?: ResolverSettings | null,
): Resolver<Config> {
  const strict = Boolean(settings?.strict);
  const constants = new Map<string, unknown>();
  const resolving = new Set<string>();
  const resolver = { resolve, resolveConstant };

  function definitionOf(key: string): OptionDefinition | undefined {
    return hasOption(config, key) ? config[key] : undefined;
  }

  function resolveConstant(key: string): unknown {
    if (constants.has(key)) return constants.get(key);
    const definition = definitionOf(key);
    const option = read(options, key);
    if (!definition || typeof option === 'function') return undefined;

    const given = option == null ? undefined : guarded(key, () => coerce(key, definition, option, []));
    const value = given ?? (typeof definition.default === 'function' ? undefined : definition.default);
    if (option != null || value != null) constants.set(key, value);
    return value;
  }

  function resolve(key: string, ...args: unknown[]): unknown {
    const constant = resolveConstant(key);
    if (constant != null) return constant;
    const definition = definitionOf(key);
    if (!definition) return undefined;

    return guarded(key, () => {
      // A missing option is coerced too: a coercer may make a value out of nothing.
      const given = constants.has(key) ? undefined : coerce(key, definition, read(options, key), args);
      const fallback = definition.default;
      return given ?? (typeof fallback === 'function' ? Reflect.apply(fallback, resolver, args) : fallback);
    });
  }

  function coerce(key: string, { type }: OptionDefinition, option: unknown, args: unknown[]): unknown {
    const types: readonly SingleType[] = Array.isArray(type) ? type : [type];
    let value = option;
    let called = false;
    for (const candidate of types) {
      if (typeof option === 'function') {
        if (candidate === 'function') return option;
        if (!called) value = Reflect.apply(option, resolver, args);
        called = true;
      }
      const result =
        typeof candidate === 'function' ? candidate.call(resolver, value) : asNamed(candidate, value, strict);
      if (result === null) break;
      if (result !== undefined) return result;
    }
    if (strict && value != null) throw wrongType(key, types, value);
    return undefined;
  }

  function guarded(key: string, step: () => unknown): unknown {
    if (resolving.has(key)) throw new Error('Recursive resolution denied.');
    resolving.add(key);
    try {
      return step();
    } finally {
      resolving.delete(key);
    }
  }

  // Not enumerable, so that logging or spreading a resolver calls none of the user's functions.
  for (const key of Object.keys(config ?? {})) {
    if (!Object.hasOwn(resolver, key)) Object.defineProperty(resolver, key, { get: () => resolve(key) });
  }
  return resolver as Resolver<Config>;
}

/** Inherited options count, but not what every object inherits, such as `constructor`. */
function hasOption<Options extends object>(
  options: Options | null | undefined,
  key: string,
): options is Options & Record<string, unknown> {
  return Boolean(options) && (!(key in Object.prototype) || Object.hasOwn(options ?? {}, key));
}

function read(options: object | null | undefined, key: string): unknown {
  return hasOption(options, key) ? options[key] : undefined;
}

function asNamed(type: string, value: unknown, strict: boolean): unknown {
  if (typeof type !== 'string') throw new Error('Invalid coercer. Can only be a string or function.');
  if (type === 'date') {
    const time = convert(value, 'valueOf');
    return Number.isFinite(time) ? new Date(Number(time)) : undefined;
  }
  const unboxes = type === 'string' || type === 'number' || type === 'boolean';
  let result = unboxes ? convert(value, 'valueOf') : value;
  // Nearly every object has a toString, so a strict resolver that used it would reject none.
  if (type === 'string' && typeof result !== 'string' && !strict) result = convert(value, 'toString');
  return typeof result === type ? result : undefined;
}

function convert(value: unknown, method: 'valueOf' | 'toString'): unknown {
  const isObject = typeof value === 'object' && value !== null;
  return isObject && typeof value[method] === 'function' ? value[method]() : value;
}

function wrongType(key: string, types: readonly SingleType[], value: unknown): TypeError {
  const { inspect } = process.getBuiltinModule('node:util');
  const names = types.map((type) =>
    typeof type === 'string'
      ? type
      : `what ${type.name && type.name !== 'type' ? type.name : 'its coercer'} accepts`,
  );
  return new TypeError(`Invalid option "${key}": expected ${names.join(' or ')}, but got ${inspect(value)}.`);
}
