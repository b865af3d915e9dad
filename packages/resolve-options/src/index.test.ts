import createResolver from '@galvatron/resolve-options';
import fc from 'fast-check';
import original from 'resolve-options';
import { describe, expect, test, vi } from 'vitest';

const resolverFor = (definition, a, settings?) => createResolver({ a: definition }, { a }, settings);
const resolve = (type, value, settings?) =>
  resolverFor({ type, default: 'default' }, value, settings).resolve('a');
const symbol = Symbol();

describe('a type', () => {
  test.each([
    ['string', 'a', 'a'],
    ['string', new String('a'), 'a'],
    ['string', { valueOf: () => 'a' }, 'a'],
    ['string', { toString: () => 'a' }, 'a'],
    ['number', 0, 0],
    ['number', new Date(5), 5],
    ['boolean', new Boolean(false), false],
    ['date', 5, new Date(5)],
    ['date', new Date(5), new Date(5)],
    ['object', [1], [1]],
    ['symbol', symbol, symbol],
    ['function', Math.max, Math.max],
    [['string', 'boolean'], false, false],
    [['date', 'number'], 5, new Date(5)],
    [(value) => value * 2, 2, 4],
  ])('%o takes %o', (type, value, expected) => {
    expect(resolve(type, value)).toEqual(expected);
  });

  test.each([
    ['string', 1],
    ['number', '1'],
    ['boolean', 1],
    ['date', new Date(NaN)],
    ['object', null],
    [['string', 'boolean'], 1],
    [() => undefined, 1],
  ])('%o falls back to the default for %o', (type, value) => {
    expect(resolve(type, value)).toBe('default');
    expect(resolve(type, () => value)).toBe('default');
  });

  test('must be a name or a function', () => {
    expect(() => resolve(1, 1)).toThrow('Invalid coercer. Can only be a string or function.');
  });

  test.each([1, undefined])('coerces a constant once, when it gives %s', (result) => {
    const type = vi.fn(() => result);
    const resolver = resolverFor({ type }, 'given');
    expect([resolver.resolve('a'), resolver.resolve('a'), resolver.a]).toEqual([result, result, result]);
    expect(type).toHaveBeenCalledTimes(1);
  });
});

describe('functions', () => {
  test('are called once each time, with the arguments', () => {
    const option = vi.fn((a, b) => a > b);
    const resolver = resolverFor({ type: ['string', 'boolean'] }, option);
    expect([resolver.resolve('a', 1, 2), resolver.resolve('a', 2, 1)]).toEqual([false, true]);
    expect(option).toHaveBeenCalledTimes(2);
  });

  test('give defaults too, which are not type-checked', () => {
    expect(
      resolverFor({ type: 'string', default: (n) => n }, undefined, { strict: true }).resolve('a', 1),
    ).toBe(1);
  });

  test('get the resolver as `this`', () => {
    const [type, fallback, option] = [vi.fn(), vi.fn(), vi.fn()];
    const resolver = resolverFor({ type, default: fallback }, option);
    resolver.resolve('a');
    for (const { mock } of [type, fallback, option]) expect(mock.contexts[0]).toBe(resolver);
  });

  test('are left alone by resolveConstant', () => {
    const never = vi.fn();
    expect(resolverFor({ type: 'number', default: 1 }, never).resolveConstant('a')).toBeUndefined();
    expect(resolverFor({ type: 'number', default: never }).resolveConstant('a')).toBeUndefined();
    expect(resolverFor({ type: 'number', default: never }, 2).resolveConstant('a')).toBe(2);
    expect(resolverFor({ type: 'number', default: 1 }).resolveConstant('a')).toBe(1);
    expect(never).not.toHaveBeenCalled();
  });

  test('may resolve other options, but not in a circle, and the resolver works afterwards', () => {
    const config = { a: { type: 'number' }, b: { type: 'number' } };
    const resolver = createResolver(config, {
      a(loops) {
        return this.resolve('b', loops) + 1;
      },
      b(loops) {
        return loops ? this.resolve('a') : 1;
      },
    });
    expect(() => resolver.resolve('a', true)).toThrow('Recursive resolution denied.');
    expect(resolver.resolve('a', false)).toBe(2);
  });

  test('may not resolve their own option as a type or a default either', () => {
    function again() {
      return this.resolve('a');
    }
    expect(() => resolverFor({ type: again }, 1).a).toThrow('Recursive resolution denied.');
    expect(() => resolverFor({ type: 'number', default: again }).a).toThrow('Recursive resolution denied.');
  });
});

describe('a key', () => {
  test.each(['other', 'constructor', '__proto__'])('%s gives undefined if the config lacks it', (key) => {
    expect(createResolver().resolve(key)).toBeUndefined();
    expect(createResolver({}, { [key]: 1 }).resolveConstant(key)).toBeUndefined();
  });

  test.each(['constructor', '__proto__', 'toString', 'resolve'])('may be %s', (key) => {
    const config = { [key]: { type: 'string', default: 'default' } };
    expect(createResolver(config, {}).resolve(key)).toBe('default');
    expect(createResolver(config, { [key]: 'given' }).resolve(key)).toBe('given');
  });

  test('may be inherited by the options', () => {
    expect(createResolver({ a: { type: 'number' } }, Object.create({ a: 1 })).a).toBe(1);
  });

  test('is a property, resolved at each read and hidden from enumeration', () => {
    let count = 0;
    const resolver = resolverFor({ type: 'number' }, () => ++count);
    expect(Object.keys({ ...resolver })).toEqual(['resolve', 'resolveConstant']);
    expect([resolver.a, resolver.a]).toEqual([1, 2]);
  });
});

describe('a strict resolver', () => {
  const strict = { strict: true };
  const port = (value) => (value > 0 ? value : undefined);

  test.each([
    ['number', '1', "expected number, but got '1'."],
    ['string', { b: 1 }, 'expected string, but got { b: 1 }.'],
    [['string', 'boolean'], () => 1, 'expected string or boolean, but got 1.'],
    [port, -1, 'expected what port accepts, but got -1.'],
  ])('names the option, the type %o and the value', (type, value, message) => {
    expect(() => resolve(type, value, strict)).toThrow(new TypeError(`Invalid option "a": ${message}`));
  });

  test.each([undefined, null, () => undefined])('uses the default for %o', (value) => {
    expect(resolve('number', value, strict)).toBe('default');
  });
});

test('any config gives what the original gives', () => {
  const constant = fc.constantFrom(
    ...[undefined, null, '', 'a', 0, 1, NaN, true, false, symbol, 1n, {}, [1], Object.create(null)],
    ...[new Date(5), new Date(NaN), new String('s'), new Number(2), new Boolean(false), { valueOf: () => 3 }],
  );
  const value = fc.oneof(
    constant,
    constant.map((result) => () => result),
    fc.constant((argument) => argument),
    fc.constantFrom('a', 'b').map(
      (key) =>
        function (argument) {
          return this.resolve(key, argument);
        },
    ),
  );
  const single = fc.constantFrom(
    ...['string', 'number', 'boolean', 'date', 'object', 'symbol', 'function', 'bigint', 'other'],
    ...[(given) => given, () => null, () => 'made', (given) => (given === 1 ? 'one' : undefined)],
  );
  const definition = fc.record({
    type: fc.oneof(single, fc.array(single, { maxLength: 3 })),
    default: value,
  });
  const pair = (each) => fc.record({ a: each, b: each }, { requiredKeys: [] });
  const call = fc.tuple(
    fc.constantFrom('resolve', 'resolveConstant'),
    fc.constantFrom('a', 'b', 'c'),
    constant,
  );

  fc.assert(
    fc.property(pair(definition), pair(value), fc.array(call, { minLength: 4 }), (config, options, calls) => {
      const [ours, theirs] = [createResolver, original].map((create) => {
        const resolver = create(config, options);
        return calls.map(([method, key, argument]) => {
          try {
            return resolver[method](key, argument);
          } catch (error) {
            return { thrown: error.message };
          }
        });
      });
      expect(ours).toEqual(theirs);
    }),
    { seed: 4, numRuns: 5000 },
  );
});
