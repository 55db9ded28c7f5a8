import { Schema, Struct, ValidationError, optional, required, t } from 'proviso';
import { describe, expect, test, vi } from 'vitest';
import { asKey, errorsOf, hintsOf, textsOf } from '../../support/read.ts';

describe('enums', () => {
  test('list their members, frozen', () => {
    expect(t.enum('a', 'b').values).toEqual(['a', 'b']);
    expect(Object.isFrozen(t.enum(['a']).values)).toBe(true);
    expect(textsOf(asKey('json', t.enum('a', 'b'), 'c'))).toEqual(['must be one of: a, b']);
  });

  test('a mapping accepts either side and gives the name', () => {
    const state = t.enum({ locked: 0, open: 1 });
    expect(['open', 1, 0].map((value) => asKey('json', state, value).unwrap().v)).toEqual(['open', 'open', 'locked']);
    expect(asKey('params', state, '1').unwrap().v).toBe('open');
    expect(asKey('params', state, '2').values.v).toBe('2');
    expect([state.is('open'), state.is(1)]).toEqual([true, false]);
  });

  test('params mode reads numbers and booleans as text', () => {
    expect(asKey('params', t.enum(10, 20), '20').unwrap().v).toBe(20);
    expect(asKey('params', t.literal(true), 'on').unwrap().v).toBe(true);
    expect(errorsOf(asKey('json', t.literal(true), 'true'))).toEqual(['v:includedIn']);
  });

  test('a comma-separated list is checked member by member', () => {
    const includes = t
      .array(t.enum('users', 'favorites'))
      .before((raw) => (typeof raw === 'string' ? raw.split(',') : raw));
    const schema = Schema.params({ includes: required.value(includes) });
    expect(schema.parse(new URLSearchParams('includes=users,favorites'))).toEqual({ includes: ['users', 'favorites'] });
    expect([...schema.call({ includes: 'users,posts' }).errors()]).toMatchObject([
      { path: ['includes', 1], code: 'includedIn' },
    ]);
  });
});

describe('collections', () => {
  test.each([[[1]], [[1, 'a', 'b']]])('a tuple of the wrong size gets one message', (input) => {
    expect(textsOf(asKey('json', t.tuple(t.integer, t.string), input))).toEqual(['must have exactly 2 items']);
  });

  test('a tuple checks each index by its own type', () => {
    const result = asKey('params', t.tuple(t.integer, t.boolean), ['1', 'x']);
    expect([result.values.v, errorsOf(result)]).toEqual([[1, 'x'], ['v.1:boolean']]);
  });

  test('a record checks its keys and its values', () => {
    const result = asKey('params', t.record(t.string.constrained({ size: 2 }), t.integer), {
      de: '1',
      fr: 'x',
      long: '1',
    });
    expect([result.values.v, errorsOf(result)]).toEqual([
      { de: 1, fr: 'x', long: '1' },
      ['v.fr:integer', 'v.long:size'],
    ]);
  });

  test('two keys of a record that mean the same are an error, not a lost value', () => {
    expect(errorsOf(asKey('json', t.record(t.integer, t.any), { 1: 'a', '01': 'b' }))).toEqual(['v.01:duplicateKey']);
  });

  test('a hole in an array is a missing member', () => {
    expect(errorsOf(asKey('json', t.array(t.any), [1, undefined]))).toEqual(['v.1:missing']);
  });
});

test.each([
  [t.instance(URL), new URL('https://example.com'), {}, 'must be an instance of URL'],
  [t.interface('get', 'set'), new Map(), new Set(), 'must have these methods: get, set'],
  [t.custom((value) => value === 1), 1, null, 'is not of the expected type'],
])('an opaque type passes its value through as it is %#', (type, good, bad, text) => {
  expect(asKey('json', type, good).unwrap().v).toBe(good);
  expect(textsOf(asKey('json', type, bad))).toEqual([text]);
});

describe('unions', () => {
  const side = optional.value(t.number);
  const padding = t.either(t.number, { top: side, left: side });

  test('the first match wins', () => {
    expect(asKey('params', t.either(t.integer, t.string), '1').unwrap().v).toBe(1);
    expect(asKey('params', t.either(t.string, t.integer), '1').unwrap().v).toBe('1');
  });

  test('a setting is one number or some sides, and null is no side', () => {
    expect(padding.parse(4)).toBe(4);
    expect(padding.parse({ top: 1 })).toStrictEqual({ top: 1 });
    expect(errorsOf(padding.call({ top: null }))).toEqual(['top:number']);
  });

  test('a failed union names its alternatives, inside arrays too', () => {
    expect(t.array(padding).call([1, 'x']).errors().toObject()).toEqual({
      1: ['must be a number or must be an object'],
    });
  });

  test('where several branches got past their type, each says what it lacks', () => {
    const result = t.either({ a: required.value() }, { b: required.value() }).call({});
    expect(textsOf(result)).toEqual(['fits none of the allowed forms: a is missing or b is missing']);
  });

  test('exactlyOne refuses an input that fits two branches', () => {
    const source = t.exactlyOne({ dynamic: required.value(t.boolean) }, { seed: required.value(t.integer) });
    expect(source.parse({ seed: 1 })).toEqual({ seed: 1 });
    expect(errorsOf(source.call({ dynamic: true, seed: 1 }))).toEqual([':exactlyOne']);
  });

  describe('a variant', () => {
    const storage = t.variant('type', {
      s3: { bucket: required.filled(t.string) },
      disk: { path: required.filled(t.string) },
    });

    test('keeps its tag, and reports only the branch that the tag names', () => {
      expect(storage.parse({ type: 'disk', path: '/', bucket: 'x' })).toEqual({ type: 'disk', path: '/' });
      expect(errorsOf(storage.call({ type: 's3' }))).toEqual(['bucket:missing']);
      expect(asKey('json', storage, { type: 's3', bucket: 'b' }, { unknownKeys: 'reject' }).success).toBe(true);
    });

    test('lists the tags when it has none that is known', () => {
      expect(textsOf(storage.call({ type: 'ftp' }))).toEqual(['must be one of: s3, disk']);
      expect([errorsOf(storage.call({})), hintsOf(storage.call({}))]).toEqual([['type:missing'], ['type:includedIn']]);
    });
  });

  test('a lazy type recurs', () => {
    const tree = Schema.params({ n: required.value(t.integer), kids: optional.array(t.lazy(() => tree)) });
    expect(errorsOf(tree.call({ n: '1', kids: [{ n: '2', kids: [{ n: 'x' }] }] }))).toEqual([
      'kids.0.kids.0.n:integer',
    ]);
  });
});

describe('defaults', () => {
  test('stand in for a missing value, never for null', () => {
    expect(asKey('json', t.integer.default(1), undefined).unwrap()).toEqual({ v: 1 });
    expect(errorsOf(asKey('json', t.integer.default(1), null))).toEqual(['v:integer']);
    expect(asKey('json', t.integer.maybe().default(1), null).unwrap()).toEqual({ v: null });
  });

  test('apply to null, or to an empty text, when asked', () => {
    expect(
      asKey(
        'json',
        t.integer.default(1).before((raw) => raw ?? undefined),
        null,
      ).unwrap(),
    ).toEqual({ v: 1 });
    expect(asKey('params', t.integer.default(1).emptyAsMissing(), '').unwrap()).toEqual({ v: 1 });
    expect(errorsOf(asKey('params', t.string.emptyAsMissing(), ''))).toEqual(['v:missing']);
  });

  test('are fresh on each call', () => {
    const schema = Schema.json({ rows: optional.value(t.array(t.any).default([{ a: 1 }])) });
    const first = schema.parse({});
    first.rows[0].a = 2;
    first.rows.push(3);
    expect(schema.parse({})).toEqual({ rows: [{ a: 1 }] });
  });

  test('can be computed from siblings, once those have passed', () => {
    const colour = vi.fn(({ theme }) => (theme === 'dark' ? 'white' : 'black'));
    const schema = Schema.json({
      colour: optional.value(t.string.default(colour)),
      theme: required.value(t.enum('dark', 'light')),
    });
    expect(errorsOf(schema.call({ theme: 1 }))).toEqual(['theme:includedIn']);
    expect(schema.parse({ theme: 'dark', colour: 'red' }).colour).toBe('red');
    expect(colour).not.toHaveBeenCalled();
    expect(schema.parse({ theme: 'dark' }).colour).toBe('white');
  });

  test('are checked against the type when they are computed', () => {
    expect(
      errorsOf(
        asKey(
          'json',
          t.integer.default(() => 'x'),
          undefined,
        ),
      ),
    ).toEqual(['v:integer']);
  });

  test("of an object bring its keys' defaults", () => {
    const paging = t.object({ size: optional.value(t.integer.default(20)) }).default({});
    expect(asKey('json', paging, undefined).unwrap()).toEqual({ v: { size: 20 } });
  });

  test('a fallback replaces an invalid value, but not a missing one', () => {
    expect(asKey('params', t.integer.constrained({ gt: 0 }).fallback(1), '-5').unwrap()).toEqual({ v: 1 });
    expect(asKey('json', t.array(t.integer).fallback([]), [1, 'x']).unwrap()).toEqual({ v: [] });
    expect(errorsOf(asKey('json', t.integer.fallback(1), undefined))).toEqual(['v:missing']);
  });
});

describe('hooks', () => {
  test('before sees raw input, and after a valid value, each once', () => {
    const [before, after] = [vi.fn((raw) => raw.replace('$', '')), vi.fn((value) => value * 2)];
    const type = t.integer.before(before).constrained({ lt: 10 }).after(after);
    expect(asKey('params', type, '$6').unwrap()).toEqual({ v: 12 });
    expect(errorsOf(asKey('params', type, '$60'))).toEqual(['v:lt']);
    expect(errorsOf(asKey('params', type, undefined))).toEqual(['v:missing']);
    expect([before.mock.calls, after.mock.calls]).toEqual([[['$6'], ['$60']], [[6]]]);
  });

  test('neither sees the null that an outer maybe allows', () => {
    const type = t.string.before((raw) => raw.trim()).after((text) => text.length);
    expect(Schema.json({ v: required.maybe(type) }).parse({ v: null })).toEqual({ v: null });
    expect(Schema.params({ v: required.maybe(type) }).parse({ v: ' ' })).toEqual({ v: null });
  });

  test('an exception passes through untouched, and leaves nothing behind', () => {
    const error = new Error('mine');
    const hook = vi
      .fn((value) => value)
      .mockImplementationOnce(() => {
        throw error;
      });
    const schema = Schema.json({ a: required.value(t.string), b: required.array(t.any.after(hook)) });
    expect(() => schema.call({ b: [1] })).toThrow(error);
    expect(errorsOf(schema.call({ b: [1] }))).toEqual(['a:missing']);
  });

  test('a hook may call the schema that it is in', () => {
    const schema = Schema.json({
      n: required.value(t.integer),
      json: optional.value(t.string.after((text) => schema.call(JSON.parse(text)).success)),
    });
    expect(schema.parse({ n: 1, json: '{}' })).toEqual({ n: 1, json: false });
  });

  test('is() coerces nothing, and adds no default', () => {
    const schema = Schema.params({ n: optional.value(t.params.integer.default(1)) });
    expect([{ n: 1 }, { n: '1' }, {}].map((value) => schema.is(value))).toEqual([true, false, false]);
  });
});

describe('a Struct', () => {
  class User extends Struct({
    name: required.filled(t.string),
    tags: optional.value(t.array(t.string).default([])),
    born: optional.value(t.date),
  }) {
    get initial() {
      return this.name[0];
    }
  }

  test('gives frozen instances with their methods', () => {
    const user = new User({ name: 'Ada', extra: 1 });
    expect([user.initial, user.toJSON()]).toEqual(['A', { name: 'Ada', tags: [] }]);
    expect([Object.isFrozen(user), Object.isFrozen(user.tags)]).toEqual([true, true]);
  });

  test('throws for invalid input, also in with()', () => {
    expect(() => new User({ name: '' })).toThrow(ValidationError);
    expect(() => new User({ name: 'Ada' }).with({ name: 1 })).toThrow('name: must be a string');
  });

  test('is compared by value', () => {
    const user = new User({ name: 'Ada', born: new Date(0) });
    expect(user.equals(new User({ name: 'Ada', born: new Date(0) }))).toBe(true);
    expect([user.equals(user.with({ name: 'Bo' })), user.equals(user.toJSON())]).toEqual([false, false]);
    expect(user.with({ name: 'Bo' })).toStrictEqual(new User({ name: 'Bo', born: new Date(0) }));
  });

  test('is a type that follows the mode around it', () => {
    const schema = Schema.json({ users: required.array(User) });
    const known = new User({ name: 'Bo' });
    const { users } = schema.parse({ users: [{ name: 'Ada', born: '1970-01-01' }, known] });
    expect(users[0]).toStrictEqual(new User({ name: 'Ada', born: new Date(0) }));
    expect(users[1]).toBe(known);
    expect(errorsOf(schema.call({ users: [{}] }))).toEqual(['users.0.name:missing']);
    expect([User.is(known), User.is({ name: 'Bo', tags: [] }), User.maybe().parse(null)]).toEqual([true, false, null]);
  });
});
