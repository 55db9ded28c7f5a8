import { Contract, Schema, Struct, optional, required, t, toJsonSchema } from 'proviso';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { errorsOf, textsOf } from '../../support/read.ts';

const inherited = Object.getOwnPropertyDescriptors(Object.prototype);
afterEach(() => expect(Object.getOwnPropertyDescriptors(Object.prototype)).toEqual(inherited));

const SPECIAL = ['__proto__', 'constructor', 'toString'];
const CODE_LIKE = [
  '"+(globalThis.escaped=1)+"',
  "'+(globalThis.escaped=1)+'",
  '`${globalThis.escaped=1}`',
  '\u2028*/\u2029\n\\',
  '\ud800',
  '$&',
];
const holding = (name, value) => Object.fromEntries([[name, value]]);
const entries = (object) => [Object.getPrototypeOf(object) === Object.prototype, Object.entries(object)];

describe.each([...SPECIAL, ...CODE_LIKE])('%j is an ordinary name', (name) => {
  afterEach(() => expect(globalThis).not.toHaveProperty('escaped'));

  test.each([0, 5])('as a declared key, beside %i optional ones', (count) => {
    const others = Object.fromEntries(Array.from({ length: count }, (_, index) => [`o${index}`, optional.value()]));
    const schema = Schema.json({ ...others, ...holding(name, required.object({ a: required.value(t.integer) })) });
    expect(entries(schema.parse(holding(name, { a: 1 })))).toEqual([true, [[name, { a: 1 }]]]);
    expect(entries(schema.call({}).errors().toObject())).toEqual([true, [[name, ['is missing']]]]);
    expect(entries(schema.call(holding(name, {})).errors().toTree())).toEqual([true, [[name, { a: ['is missing'] }]]]);
    expect([toJsonSchema(schema).properties, schema.info().keys].map((table) => Object.hasOwn(table, name))).toEqual([
      true,
      true,
    ]);
    expect(Object.keys(schema.partial().parse({}))).toEqual([]);
  });

  test('as an input key', () => {
    const input = holding(name, { polluted: true });
    expect(entries(Schema.json({}).parse(input))).toEqual([true, []]);
    expect(entries(Schema.json({}, { unknownKeys: 'keep' }).parse(input))).toEqual([
      true,
      [[name, { polluted: true }]],
    ]);
    expect(errorsOf(Schema.json({}, { unknownKeys: 'reject' }).call(input))).toEqual([`${name}:unknownKey`]);
  });

  test('as a record key, an alias and a Struct key', () => {
    expect(entries(t.record(t.string, t.any).parse(holding(name, {})))).toEqual([true, [[name, {}]]]);
    const aliased = Schema.json({ a: optional.value().from(name) });
    expect([aliased.parse({}), aliased.parse(holding(name, 1))]).toEqual([{}, { a: 1 }]);
    expect(
      Object.entries(new (Struct(holding(name, required.value())))(holding(name, 1)).with(holding(name, 2))),
    ).toEqual([[name, 2]]);
  });

  test("as a variant's tag and an enum's value", () => {
    expect(errorsOf(t.variant('type', { a: {} }).call({ type: name }))).toEqual(['type:includedIn']);
    expect(entries(t.variant(name, holding(name, {})).parse(holding(name, name)))).toEqual([true, [[name, name]]]);
    const schema = Schema.params({ a: required.value(t.enum(name, 'b')), b: required.value(t.enum({ x: 1 })) });
    expect(errorsOf(schema.call({ a: name, b: name }))).toEqual(['b:includedIn']);
  });

  test("as a rule's key, a macro, an option, a code and a token", () => {
    const macro = vi.fn(({ key }) => key.failure({ code: name, tokens: holding(name, 1) }));
    const Base = Contract.json(holding(name, optional.value())).options(holding(name, optional.value()));
    expect(
      () =>
        class extends Base {
          static {
            this.rule(name).validate(name);
          }
        },
    ).toThrow('There is no macro');
    class Case extends Base.macros(holding(name, macro)) {
      static {
        this.rule(name).validate(name);
      }
    }
    const result = new Case({}).call({});
    expect([errorsOf(result), textsOf(result, { locale: name })]).toEqual([[`${name}:${name}`], ['is invalid']]);
    expect([macro.mock.calls[0][0].value, Object.keys(new Case({}).options)]).toEqual([undefined, []]);
    expect(Object.entries(new Case(holding(name, 1)).with({}).options)).toEqual([[name, 1]]);
  });
});

test.each(SPECIAL)('%j is an ordinary name in a form', (name) => {
  const form = new URLSearchParams([
    [`${name}[polluted]`, '1'],
    [`a[${name}][prototype][polluted]`, '1'],
  ]);
  const values = Schema.params({ a: required.value() }, { unknownKeys: 'keep' }).parse(form);
  expect([entries(values)[0], Object.keys(values), Object.keys(values.a)]).toEqual([true, ['a', name], [name]]);
});

describe('maxErrors', () => {
  const check = vi.fn(({ key }) => key.failure('no'));
  class List extends Contract.json({ list: required.array(t.integer) }, { maxErrors: 2 }) {
    static {
      this.rule('list').each(check);
    }
  }
  afterEach(() => check.mockClear());

  test('lets that many errors through', () => {
    expect(errorsOf(new List().call({ list: ['a', 1] }))).toEqual(['list.0:integer', 'list.1:invalid']);
  });

  test('reads no further in ten million bad members than it must', () => {
    let reads = 0;
    const list = new Proxy([], {
      get: (target, name) =>
        name === 'length' ? 10_000_000 : /^\d+$/.test(String(name)) ? (reads++, 'x') : target[name],
    });
    expect(errorsOf(new List().call({ list }))).toContain('list.1:integer');
    expect(reads).toBe(3);
  });

  test('stops the schema, and runs no rule', () => {
    expect(errorsOf(new List().call({ list: [1, 'a', 'b', 'c', 'd'] }))).toEqual([
      'list.1:integer',
      'list.2:integer',
      ':tooManyErrors',
    ]);
    expect(check).not.toHaveBeenCalled();
  });

  test.each(['call', 'callAsync'])('stops the rules of %s', async (call) => {
    expect(errorsOf(await new List()[call]({ list: [1, 2, 3, 4, 5] }))).toEqual([
      'list.0:invalid',
      'list.1:invalid',
      ':tooManyErrors',
    ]);
    expect(check).toHaveBeenCalledTimes(3);
  });

  test('of the outermost contract holds for the whole call', () => {
    expect(
      new (Contract.json({ inner: required.object(List) }))().call({ inner: { list: ['a', 'b', 'c'] } }).errors()
        .length,
    ).toBe(3);
  });
});

describe('maxDepth', () => {
  const node = Schema.json({ next: optional.value(t.lazy(() => node)) }, { maxDepth: 2 });

  test('counts how often a type recurs', () => {
    expect(node.call({ next: { next: {} } }).success).toBe(true);
    expect(errorsOf(node.call({ next: { next: { next: {} } } }))).toEqual(['next:tooDeep']);
  });

  test('does not hide the errors beside it', () => {
    const cycle = {};
    cycle.next = cycle;
    expect(errorsOf(node.extend({ a: required.value() }).call(cycle))).toEqual(['next:tooDeep', 'a:missing']);
  });

  test('counts the parts of a form name', () => {
    const form = Schema.params({ a: optional.value() }, { maxDepth: 2 });
    expect(['a[b]=1', 'a[b].c=1'].map((query) => errorsOf(form.call(new URLSearchParams(query))))).toEqual([
      [],
      [':tooDeep'],
    ]);
  });
});

test('maxFields counts the fields of a form, and then no rule runs', () => {
  class Form extends Contract.params({}, { maxFields: 2 }) {
    static {
      this.rule(({ base }) => base.failure('ran'));
    }
  }
  expect(['a&b', 'a&b&c'].map((query) => errorsOf(new Form().call(new URLSearchParams(query))))).toEqual([
    [':invalid'],
    [':tooManyFields'],
  ]);
});

test.each([true, false])('a recursive union checks each value once for each branch (valid: %s)', (valid) => {
  const seen = vi.fn(() => true);
  const inner = { next: optional.value(t.lazy(() => node)), n: required.value(t.custom(seen)) };
  const node = t.either({ ...inner, a: required.value() }, { ...inner, b: required.value() });
  let input = { n: 0, b: valid ? 1 : undefined };
  for (let depth = 0; depth < 100; depth++) input = { n: 0, b: 1, next: input };
  const result = node.call(input);
  expect([result.success, seen.mock.calls.length]).toEqual([valid, 202]);
  expect(textsOf(result).join().length).toBeLessThan(500);
});
