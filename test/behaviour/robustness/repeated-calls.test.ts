// Calls share compiled code and working state. No call may show that another came before it.
import { Contract, Messages, Schema, optional, required, t } from 'proviso';
import de from 'proviso/locales/de';
import { describe, expect, test } from 'vitest';
import { errorsOf, textsOf } from '../../support/read.ts';

const keys = () => ({
  age: required.value(t.integer, { gteq: 0 }),
  gone: required.value(t.string.after((text) => text || undefined)),
  rows: required.array({ qty: required.value(t.integer), note: optional.value(t.string) }),
});
const valid = { age: '1', gone: 'x', rows: [{ qty: '2' }] };
const inputs = [
  valid,
  { ...valid, gone: '' },
  { ...valid, rows: [{}, { qty: '3' }] },
  { age: '-1' },
  Object.assign(Object.create(null), valid),
  Object.assign(new (class Person {})(), valid),
  new URLSearchParams('age=1&gone=x&rows[0][qty]=2'),
  new URLSearchParams('age=x'),
  [1],
  ['x'],
  undefined,
  null,
  NaN,
  '',
];
const seen = ({ success, values }, messages) => ({ success, values, messages });
const outcome = (result) => seen(result, result.messages().toJSON());

describe.each([
  ['a schema', () => Schema.params(keys())],
  ['a schema with a default', () => Schema.params(keys()).default({ age: 5, gone: 'y', rows: [] })],
  ['a schema that stops at one error', () => Schema.params(keys(), { maxErrors: 1 })],
  ['an array', () => t.array(t.integer)],
  ['a contract', () => new (Contract.params(keys()))()],
])('%s', (_, make) => {
  test('gives each input what a new one does, whatever came before', () => {
    const expected = inputs.map((input) => outcome(make().call(input)));
    const used = make();
    for (const earlier of inputs) {
      const results = inputs.map((input) => (used.call(earlier), used.call(input)));
      expect(results.map(outcome)).toStrictEqual(expected);
    }
  });
});

test('a key without output is absent, in every object of the call', () => {
  const schema = Schema.params(keys());
  schema.call(valid);
  expect(schema.call({ gone: '', rows: [{}, { qty: '3' }] }).values).toStrictEqual({ rows: [{}, { qty: 3 }] });
});

test('a name that all objects come to inherit is still not input', () => {
  const schema = Schema.json({ admin: optional.value(t.boolean), user: required.object({ role: required.value() }) });
  schema.call({ user: { role: 'guest' } });
  Object.assign(Object.prototype, { admin: true, role: null });
  let result;
  try {
    result = schema.call({ user: {} });
  } finally {
    delete Object.prototype['admin'];
    delete Object.prototype['role'];
  }
  expect([result.values, errorsOf(result)]).toStrictEqual([{ user: {} }, ['user.role:missing']]);
});

test('a call from inside a getter or a hook leaves the outer one whole', () => {
  const schema = Schema.json({
    a: required.value(t.integer),
    b: optional.value(t.any.before((inner) => errorsOf(schema.call(inner)))),
  });
  schema.call({ a: 1 });
  const input = {
    get a() {
      return schema.call({}).errors().length;
    },
    b: { a: 'x' },
  };
  expect(schema.parse(input)).toEqual({ a: 1, b: ['a:integer'] });
});

test('a call that throws leaves nothing to the next', () => {
  const schema = Schema.json({ a: required.value(t.integer), b: required.object({ c: required.value() }) });
  schema.call({});
  const b = {
    get c() {
      throw new RangeError('mine');
    },
  };
  expect(() => schema.call({ b })).toThrow('mine');
  expect(() => schema.call({ a: 'x' }, 'de')).toThrow('A locale goes in an object');
  expect(errorsOf(schema.call({ a: 1, b: {} }))).toEqual(['b.c:missing']);
});

test('a passing result has a context of its own, which map keeps', () => {
  const schema = Schema.json({});
  const [first, second] = [schema.call({}), schema.call({})];
  expect(first.map(String).context).toBe(first.context);
  expect(second.context).not.toBe(first.context);
});

test('one error is read by turns in each language and form', () => {
  const result = Schema.json({ age: required.value() }, { messages: new Messages({ locales: { de } }) }).call({});
  const readings = [{ locale: 'de-AT' }, undefined, { locale: 'de', full: true }, { locale: 'de' }, { locale: 'xx' }];
  const texts = ['fehlt', 'is missing', 'age fehlt', 'fehlt', 'is missing'];
  const thrice = (list) => list.flatMap((each) => [each, each, each]);
  expect(thrice(readings).flatMap((options) => textsOf(result, options))).toEqual(thrice(texts));
});

test('a schema may have more keys than a function may have arguments', () => {
  const names = Array.from({ length: 70_000 }, (_, index) => `k${index}`);
  const schema = Schema.json(Object.fromEntries(names.map((name) => [name, optional.value(t.array(t.string))])));
  expect(errorsOf(schema.call({ k0: ['a'], k69999: [1] }))).toEqual(['k69999.0:string']);
});
