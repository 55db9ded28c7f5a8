import { Schema, optional, predicate, required, t } from 'proviso';
import { describe, expect, test, vi } from 'vitest';
import { errorsOf, hintsOf } from '../../support/read.ts';

describe('presence and value are separate questions', () => {
  test.each([
    ['value', '', { v: '' }, []],
    ['value', null, { v: null }, ['v:string']],
    ['filled', '', { v: '' }, ['v:filled']],
    ['filled', null, { v: null }, ['v:filled']],
    ['maybe', null, { v: null }, []],
    ['maybe', '', { v: null }, []],
    ['maybe', undefined, {}, ['v:missing']],
  ])('required.%s in params mode, given %j', (macro, v, values, errors) => {
    const result = Schema.params({ v: required[macro](t.string) }).call({ v });
    expect(result.values).toStrictEqual(values);
    expect(errorsOf(result)).toEqual(errors);
  });

  test('an absent optional key stays absent', () => {
    const schema = Schema.json({ a: optional.maybe(t.string), b: optional.filled(t.string) });
    expect(schema.parse({ a: undefined })).toStrictEqual({});
  });

  test('only params mode turns an empty text into null', () => {
    expect(Schema.json({ v: required.maybe(t.string) }).parse({ v: '' })).toEqual({ v: '' });
  });

  test('value() takes anything, and still wants the key', () => {
    const schema = Schema.json({ v: required.value() });
    expect(schema.parse({ v: null })).toEqual({ v: null });
    expect(errorsOf(schema.call({}))).toEqual(['v:missing']);
  });

  test.each([
    [t.array(t.any), []],
    [t.record(t.string, t.any), {}],
    [t.any, ''],
    [t.any, null],
  ])('filled refuses an empty value %#', (type, v) => {
    expect(errorsOf(Schema.json({ v: required.filled(type) }).call({ v }))).toEqual(['v:filled']);
  });

  test('filled takes zero and false', () => {
    expect(
      Schema.json({ a: required.filled(t.integer), b: required.filled(t.any) }).call({ a: 0, b: false }).success,
    ).toBe(true);
  });

  test("array's predicates apply to each member, and value's to the array", () => {
    const schema = Schema.json({
      a: required.array(t.string, { minSize: 2 }),
      b: required.value(t.array(t.string), { minSize: 2 }),
    });
    expect(errorsOf(schema.call({ a: ['ab', 'c'], b: ['ab'] }))).toEqual(['a.1:minSize', 'b:minSize']);
  });

  test('the output is in declaration order, whichever optional keys are there', () => {
    const names = ['a', 'b', 'c', 'd', 'e', 'f'];
    for (const count of [2, 6]) {
      const schema = Schema.json({
        ...Object.fromEntries(names.slice(0, count).map((name) => [name, optional.value()])),
        z: required.value(),
      });
      expect(Object.keys(schema.parse({ z: 1, b: 1, a: 1 }))).toEqual(['a', 'b', 'z']);
    }
  });

  test('inherited properties are not input', () => {
    const schema = Schema.json({ v: required.value() });
    expect(errorsOf(schema.call(Object.create({ v: 1 })))).toEqual(['v:missing']);
    expect(schema.parse(Object.assign(Object.create(null), { v: 1 }))).toStrictEqual({ v: 1 });
  });
});

describe('errors and hints', () => {
  const schema = Schema.params({
    age: required.filled(t.integer, { gt: 18, lt: 130 }),
    code: optional.value(t.string, { minSize: 3, format: /^a/, maxSize: 5 }),
  });

  test.each([
    [{ age: '' }, ['age:filled'], ['age:gt', 'age:lt']],
    [{ age: 'x' }, ['age:integer'], ['age:gt', 'age:lt']],
    [{ age: '3' }, ['age:gt'], ['age:lt']],
    [{}, ['age:missing'], ['age:integer', 'age:gt', 'age:lt']],
    [{ age: '20', code: 'b' }, ['code:minSize'], ['code:maxSize']],
    [{ age: '20' }, [], []],
  ])('for %j, the first failure is the error and the checks after it are hints', (input, errors, hints) => {
    expect(errorsOf(schema.call(input))).toEqual(errors);
    expect(hintsOf(schema.call(input))).toEqual(hints);
  });

  test('a hint never runs its predicate', () => {
    const check = vi.fn(() => true);
    const result = Schema.json({ v: required.value(t.string, predicate('mine', check)) }).call({ v: 1 });
    expect(hintsOf(result)).toEqual(['v:mine']);
    expect(check).not.toHaveBeenCalled();
  });

  test('a value that is no object has no hints for its children', () => {
    const result = Schema.json({ a: required.object({ b: required.value(t.integer, { gt: 1 }) }) }).call({ a: 3 });
    expect([errorsOf(result), hintsOf(result)]).toEqual([['a:object'], []]);
  });
});

describe('input that is no object', () => {
  test.each([
    [null],
    [undefined],
    [[]],
    [[{ a: 1 }]],
    ['text'],
    [''],
    [7],
    [true],
    [1n],
    [Symbol()],
    [() => {}],
    [new Date()],
    [new Map()],
  ])('is a base error %#', (input) => {
    for (const mode of ['params', 'json', 'strict']) {
      const result = Schema[mode]({ a: optional.value() }).call(input);
      expect([errorsOf(result), result.values]).toEqual([[':object'], {}]);
    }
  });
});

describe('unknown keys', () => {
  const keys = { a: required.value(t.integer), inner: optional.object({ b: required.value(t.integer) }) };
  const input = { a: 1, x: { deep: 1 }, inner: { b: 'no', y: 2 } };

  test('are stripped at every depth', () => {
    expect(Schema.json(keys).call(input).values).toStrictEqual({ a: 1, inner: { b: 'no' } });
  });

  test('are rejected at the key itself, beside all other errors', () => {
    expect(errorsOf(Schema.json(keys, { unknownKeys: 'reject' }).call(input))).toEqual([
      'inner.b:integer',
      'inner.y:unknownKey',
      'x:unknownKey',
    ]);
  });

  test('can be kept', () => {
    expect(Schema.json(keys, { unknownKeys: 'keep' }).call(input).values).toEqual(input);
  });

  test('follow a nested schema, which keeps its own mode and config', () => {
    const outer = Schema.json(
      { inner: required.object(Schema.params({ b: required.value(t.integer) })) },
      { unknownKeys: 'reject' },
    );
    expect(outer.parse({ inner: { b: '1', y: 2 } })).toEqual({ inner: { b: 1 } });
  });
});

describe('input names', () => {
  test('from() is tried in order, after the own name', () => {
    const schema = Schema.json({ email: required.value(t.string).from('e_mail', 'mail') }, { unknownKeys: 'reject' });
    expect(schema.parse({ mail: 'c', e_mail: 'b' })).toEqual({ email: 'b' });
    expect(schema.parse({ email: 'a', mail: 'c' })).toEqual({ email: 'a' });
    expect(errorsOf(schema.call({ mail: 1 }))).toEqual(['email:string']);
  });

  test.each([
    ['snake_case', { home_address: { zip_code: 1 } }],
    ['kebab-case', { 'home-address': { 'zip-code': 1 } }],
    [(name) => name.toUpperCase(), { HOMEADDRESS: { ZIPCODE: 1 } }],
  ])('inputKeys %s renames at every depth, and paths keep the declared names', (inputKeys, input) => {
    const result = Schema.json(
      { homeAddress: required.object({ zipCode: required.value(t.string) }) },
      { inputKeys },
    ).call(input);
    expect(result.values).toEqual({ homeAddress: { zipCode: 1 } });
    expect(errorsOf(result)).toEqual(['homeAddress.zipCode:string']);
  });

  test('a kept unknown key cannot pose as a declared one', () => {
    const schema = Schema.json(
      { isAdmin: optional.value(t.boolean) },
      { inputKeys: 'snake_case', unknownKeys: 'keep' },
    );
    expect(schema.parse({ isAdmin: 'yes' })).toEqual({});
  });
});

describe('the key map', () => {
  const { keyMap } = Schema.params({
    email: required.value(t.string).from('mail'),
    items: optional.array({ sku: required.value(t.integer) }),
  });

  test('lists keys and paths', () => {
    expect([...keyMap]).toEqual([
      { name: 'email', required: true },
      { name: 'items', required: false, keys: [{ name: 'sku', required: true }] },
    ]);
    expect(keyMap.paths()).toEqual(['email', 'items.*.sku']);
  });

  test('whitelists and renames without coercing', () => {
    expect(keyMap.write({ mail: 1, x: 1, items: [{ sku: '1', x: 1 }, 5] })).toEqual({
      email: 1,
      items: [{ sku: '1' }, 5],
    });
  });

  test('ends on a recursive type', () => {
    const node = Schema.json({ name: required.value(), kids: optional.array(t.lazy(() => node)) });
    expect(node.keyMap.paths()).toEqual(['name', 'kids']);
    expect(node.keyMap.write({ kids: [{ name: 1, x: 1 }] })).toEqual({ kids: [{ name: 1 }] });
  });
});

describe('derived schemas', () => {
  const base = Schema.params(
    { a: required.value(t.integer), b: optional.value(t.integer.default(5)) },
    { unknownKeys: 'reject' },
  );

  test('extend, pick and omit keep the mode and the config, and leave the parent alone', () => {
    expect(base.extend({ c: required.value(t.integer) }).parse({ a: '1', c: '2' })).toEqual({ a: 1, b: 5, c: 2 });
    expect(base.extend(Schema.json({ a: required.value(t.string) })).parse({ a: '1' })).toEqual({ a: '1', b: 5 });
    expect(errorsOf(base.pick('a').call({ a: '1', b: '1' }))).toEqual(['b:unknownKey']);
    expect(errorsOf(base.omit('a').call({ a: '1', b: '1' }))).toEqual(['a:unknownKey']);
    expect(base.parse({ a: '1' })).toEqual({ a: 1, b: 5 });
  });

  test('partial adds no defaults, so an update cannot overwrite stored data', () => {
    expect(base.partial().parse({})).toStrictEqual({});
    expect(errorsOf(base.partial().call({ a: 'x', z: 1 }))).toEqual(['a:integer', 'z:unknownKey']);
  });
});
