import { Contract, Schema, Struct, optional, required, t } from 'proviso';
import { describe, expect, test, vi } from 'vitest';
import { errorsOf, textsOf } from '../../support/read.ts';

describe("a variant's output has the tag whose branch was checked", () => {
  const tag = { payType: required.value(t.enum('card', 'invoice')) };
  const invoice = { ...tag, vat: required.filled(t.string) };
  const copy = (values) => ({ ...values });

  test.each([
    ['a contract', Contract.json(tag)],
    ['a schema', Schema.json(tag)],
    ['a Struct', Struct(Schema.json(tag))],
    ['a lazy schema', t.lazy(() => Schema.json(tag))],
    ['a schema with after', Schema.json(tag).after(copy)],
    ['a lazy schema with after', t.lazy(() => Schema.json(tag).after(copy))],
  ])('where the branch is %s, which spells the tag in its own way', (_, card) => {
    const pay = required.value(t.variant('payType', { card, invoice }));
    const order = new (Contract.json({ pay }, { inputKeys: 'snake_case' }))();
    expect(errorsOf(order.call({ pay: { pay_type: 'card', payType: 'invoice' } }))).toEqual(['pay.payType:includedIn']);
    expect(order.call({ pay: { pay_type: 'card' } }).unwrap().pay.payType).toBe('card');
  });

  test("where the branch's before hook changes it", () => {
    const card = t.object(tag).before((input) => ({ ...input, payType: 'invoice' }));
    for (const branch of [card, card.after(copy)]) {
      const pay = t.variant('payType', { card: branch, invoice });
      expect(errorsOf(pay.call({ payType: 'card' }))).toEqual(['payType:includedIn']);
    }
  });

  class Point {
    y = 1;
  }
  const point = t.object({ x: required.value(t.integer) });

  test.each([
    ['another object', point.after(({ x }) => ({ y: x }))],
    ['a frozen object', point.after(({ x }) => Object.freeze({ y: x }))],
    ['an instance', point.after(() => new Point())],
    ['another object, behind a lazy type', t.lazy(() => point.after(({ x }) => ({ y: x })))],
  ])("where the branch's after hook gives %s", (_, a) => {
    const { type, y } = t.variant('type', { a }).parse({ type: 'a', x: 1 });
    expect([type, y]).toEqual(['a', 1]);
  });

  test('unless the hook chooses another, as one that migrates old data does', () => {
    const migrated = point.after(({ x }) => ({ type: 'b', y: x }));
    for (const a of [migrated, t.lazy(() => migrated), t.lazy(() => migrated).after(copy)])
      expect(t.variant('type', { a, b: {} }).parse({ type: 'a', x: 1 })).toEqual({ type: 'b', y: 1 });
  });

  test('unless the hook gives a value that cannot hold one', () => {
    expect(t.variant('type', { a: point.after(({ x }) => x) }).parse({ type: 'a', x: 1 })).toBe(1);
  });
});

describe.each([
  ['decimal', t.json.decimal],
  ['bigint', t.json.bigint],
])('lists of values hold for a %s', (_, exact) => {
  test.each([
    ['either', t.either(exact, t.null)],
    ['exactlyOne', t.exactlyOne(t.boolean, exact)],
    ['a lazy type', t.lazy(() => exact)],
    ['both', t.lazy(() => t.either(t.null, t.either(t.boolean, exact)))],
  ])('behind %s', (__, type) => {
    const verdicts = (constraint) => [0, '0', '7'].map((input) => type.constrained(constraint).call(input).success);
    for (const constraint of [{ notEql: 0 }, { excludedFrom: [0] }, { excludedFrom: ['0'] }, { not: { eql: 0n } }])
      expect(verdicts(constraint)).toEqual([false, false, true]);
    expect(verdicts({ includedIn: new Set([0]) })).toEqual([true, true, false]);
    expect(t.array(type).constrained({ excludes: 0 }).call(['0']).success).toBe(false);
  });

  test('in a rule', () => {
    class Payment extends Contract.json({ sum: required.value(t.either(exact, t.null)) }) {}
    Payment.rule('sum').validate({ notEql: 0 });
    expect(errorsOf(new Payment().call({ sum: '0' }))).toEqual(['sum:notEql']);
  });
});

describe("a union's text", () => {
  test('names whole paths', () => {
    const at = required.object({ city: required.filled(t.string) });
    expect(textsOf(t.either({ from: at }, { to: at }).call({ from: { city: 1 }, to: {} }))).toEqual([
      expect.stringMatching(/from.city must be a string or to.city is missing/),
    ]);
  });

  const strict = t.object({ a: optional.value() }, { unknownKeys: 'reject' });
  const record = t.record(t.string, t.integer);
  const other = { id: required.value(t.integer) };
  const sent = { '<secret>': 'x' };

  test.each([
    ['an unknown key', strict, sent],
    ['a nested unknown key', { inner: required.value(strict) }, { inner: sent }],
    ["a record's key", record, sent],
    ["a record's key that is refused", t.record(t.enum('a'), t.any), sent],
    ["a record's key above the error", t.record(t.string, other), { '<secret>': {} }],
    ["a record's key in an array", { rows: required.array(record) }, { rows: [sent] }],
    ["a record's key in a union further in", { inner: required.value(t.either(record, strict)) }, { inner: sent }],
    ["a record's key above a union", t.record(t.string, t.either(other, strict)), { '<secret>': { b: 1 } }],
    ["a record's key in a Struct", Struct({ inner: required.value(record) }), { inner: sent }],
    ["a record's key in a lazy type", t.lazy(() => record), sent],
    ['an unknown key of a variant', t.variant('type', { a: strict }), { type: 'a', ...sent }],
  ])('never repeats %s', (_, branch, input) => {
    for (const union of [t.either(branch, other), t.exactlyOne(other, branch)]) {
      const result = union.call(input);
      expect(errorsOf(result)).toEqual([':either']);
      expect([...textsOf(result), ...textsOf(result, { full: true })].join()).not.toMatch(/secret/i);
    }
  });
});

test('a recursive union whose hooks copy values works on input of a usual depth', () => {
  const child = t.lazy(() => node).before((value) => ({ ...value }));
  const branch = (op) => ({ op: required.value(t.literal(op)), arg: optional.value(child) });
  const node = t.either(branch('not'), branch('neg'));
  const input = Array.from({ length: 8 }).reduce((arg) => ({ op: 'neg', arg }), { op: 'not' });
  expect(node.parse(input)).toEqual(input);
});

test('a recursive union with many branches that share a member stays within the limit on its work', () => {
  const args = optional.array(t.lazy(() => node));
  const node = t.either(...Array.from({ length: 40 }, (_, op) => ({ op: required.value(t.literal(op)), args })));
  const input = { op: 39, args: [{ op: 39, args: Array.from({ length: 10_000 }, () => ({ op: 0 })) }] };
  expect(errorsOf(node.call(input))).toEqual([]);
});

test('a hook that copies on the union as a whole repeats no work', () => {
  const args = optional.array(t.lazy(() => node));
  const branch = (op) => ({ op: required.value(t.literal(op)), args });
  const copy = vi.fn(structuredClone);
  const node = t.either(branch('or'), branch('and')).before((value) => copy(value));
  const input = Array.from({ length: 100 }).reduce((inner) => ({ op: 'and', args: [inner] }), { op: 'and' });
  expect(node.parse(input)).toEqual(input);
  expect(copy).toHaveBeenCalledTimes(101);
});
