import { Contract, Messages, Schema, optional, required, t } from 'proviso';
import { formState } from 'proviso/forms';
import { describe, expect, test } from 'vitest';
import { errorsOf } from '../../support/read.ts';

const text = required.value(t.string);
const integer = required.value(t.integer);
const warningsOf = (result) => errorsOf({ errors: () => result.warnings() });

/** An instance of a contract with these keys, to whose class `declare` adds rules. */
function contract(keys, declare, config?) {
  class Made extends Contract.params(keys, config) {}
  declare(Made);
  return new Made();
}

describe('root and parent', () => {
  class Line extends Contract.json({ price: required.value(t.number) }) {
    static {
      this.rule('price', ({ value, key, parent, root, context }) => {
        context.root = root;
        if (parent?.currency === 'JPY' && !Number.isInteger(value)) key.failure('must be whole');
      });
    }
  }
  const Order = Contract.json({ currency: text, lines: required.array(Line) });

  test("a line reads its order's currency", async () => {
    const orders = ['EUR', 'JPY'].map((currency) => ({ currency, lines: [{ price: 1.5 }] }));
    const batch = new (Contract.json({ orders: required.array(Order) }))();
    for (const result of [batch.call({ orders }), await batch.callAsync({ orders }, { concurrency: 2 })]) {
      expect(errorsOf(result)).toEqual(['orders.1.lines.0.price:invalid']);
      expect(result.context.root).toBe(result.values);
    }
  });

  test('the contract that was called is its own root and has no parent', () => {
    let seen;
    const result = contract({ a: text }, (C) => C.rule('a', (context) => (seen = context))).call({ a: '' });
    expect([seen.root, seen.parent]).toEqual([result.values, undefined]);
  });
});

describe('all()', () => {
  const rows = optional.array({ sku: optional.value(t.integer), qty: optional.value(t.integer) });
  const seen = (declare, input, keys = { rows }) => {
    const calls = [];
    const note = ({ members }) => calls.push(members.map(({ path, index, value }) => [path.join('.'), index, value]));
    contract(keys, (C) => declare(C).all(note)).call(input);
    return calls;
  };

  test('is called once, with the members that passed', () => {
    const input = { rows: [{ sku: '1' }, { sku: 'x' }, {}, { sku: '4', qty: 'x' }] };
    const [first, absent, last] = [
      ['rows.0.sku', 0, 1],
      ['rows.2.sku', 2, undefined],
      ['rows.3.sku', 3, 4],
    ];
    expect(seen((C) => C.rule('rows.*.sku'), input)).toEqual([[first, absent, last]]);
    expect(seen((C) => C.rule('rows.*.sku').ifPresent(), input)).toEqual([[first, last]]);
    expect(seen((C) => C.rule(['rows.*.sku', 'rows.*.qty']), input)).toEqual([[first, absent]]);
    expect(seen((C) => C.rule('rows.*.sku').validate({ gt: 1 }).ifValid(), input)).toEqual([[absent, last]]);
  });

  test.each([{}, { rows: [] }, { rows: [{ sku: 'x' }] }])('is not called for %j', (input) => {
    expect(seen((C) => C.rule('rows.*.sku'), input)).toEqual([]);
  });

  test('spans nested lists and records', () => {
    const keys = { by: required.value(t.record(t.string, t.array(t.integer))) };
    expect(seen((C) => C.rule('by.*.*'), { by: { a: [1], b: [2] } }, keys)).toEqual([
      [
        ['by.a.0', 0, 1],
        ['by.b.0', 0, 2],
      ],
    ]);
  });

  test('puts errors on the rows and on the list after one look-up for 1,000 rows, up to maxErrors', async () => {
    let lookUps = 0;
    const check = async ({ members, key, value }) => {
      await Promise.resolve(lookUps++);
      key.failure({ code: `of${value.length}` });
      for (const member of members) if (member.value.sku % 400 === 0) member.key.at('sku').failure('is unknown');
    };
    const input = { rows: Array.from({ length: 1000 }, (_, sku) => ({ sku })) };
    const make = (config?) => contract({ rows }, (C) => C.rule('rows').all(check), config);
    const all = ['rows:of1000', 'rows.0.sku:invalid', 'rows.400.sku:invalid', 'rows.800.sku:invalid'];
    expect([errorsOf(await make().callAsync(input)), lookUps]).toEqual([all, 1]);
    expect(errorsOf(await make({ maxErrors: 2 }).callAsync(input))).toEqual([...all.slice(0, 2), ':tooManyErrors']);
    expect(() => make().call(input)).toThrow('callAsync');
  });

  test.each([
    [(C) => C.rule().all(() => {}), "rule('items.*.sku').all"],
    [(C) => C.rule('rows.0.sku').all(() => {}), 'has no members'],
    [(C) => C.rule('rows.*.sku').all({ gt: 1 }), 'use each() or validate()'],
  ])('refuses a wrong use (%#)', (declare, message) => expect(() => contract({ rows }, declare)).toThrow(message));
});

describe('warnings', () => {
  test('a warning shows beside its field and lets the form through', async () => {
    class Tip extends Contract.form({ tip: integer }) {
      static {
        this.rule('tip', ({ value, key }) => value > 100 && key.warning('is unusually high'));
      }
    }
    const form = new URLSearchParams('tip=500');
    for (const result of [new Tip().call(form), await new Tip().callAsync(form)]) {
      expect(result.unwrap()).toEqual({ tip: 500 });
      expect(formState(result)).toMatchObject({ errors: {}, warnings: { tip: ['is unusually high'] } });
      expect([result.hasError('tip'), [...result.messages()], warningsOf(result.map(String))]).toEqual([
        false,
        [],
        ['tip:invalid'],
      ]);
    }
    expect(new Tip()['~standard'].validate(form)).toEqual({ value: { tip: 500 } });
  });

  test('hold nothing back, and are worded like errors', () => {
    const messages = new Messages({ locales: { de: { errors: { odd: 'ist seltsam' } } } });
    const declare = (C) =>
      C.rule('a', ({ key }) => key.warning({ code: 'odd', meta: { level: 1 } }))
        .ifValid()
        .validate(({ base, ruleError }) => base.warning(`error: ${ruleError()}`));
    const result = contract({ a: text.label('A') }, declare, { messages }).call({ a: 'x' });
    expect(result.warnings({ locale: 'de', full: true }).toObject()).toEqual({
      a: ['A ist seltsam'],
      '': ['error: false'],
    });
    expect(JSON.parse(JSON.stringify(result)).warnings[0].meta).toEqual({ level: 1 });
  });

  test('have a limit of their own, past which checking goes on', async () => {
    const declare = (C) => {
      C.rule('all').each(async ({ key }) => key.warning('w'));
      C.rule('all.0', ({ key }) => key.failure('e'));
    };
    const limited = contract({ all: required.array(t.integer) }, declare, { maxErrors: 2 });
    const result = await limited.callAsync({ all: Array(5000).fill(1) }, { concurrency: 4 });
    expect([warningsOf(result), errorsOf(result)]).toEqual([['all.0:invalid', 'all.1:invalid'], ['all.0:invalid']]);
  });

  test('come from nested and merged contracts at their paths, and never from a schema', () => {
    const inner = contract({ a: text }, (C) => C.rule('a', ({ key }) => key.warning('w')));
    const keys = { nested: required.object(inner), merged: required.value() };
    const outer = contract(keys, (C) => C.rule('merged', ({ key, value }) => key.merge(inner.call(value))));
    const result = outer.call({ nested: { a: '' }, merged: { a: '' } });
    expect([result.success, warningsOf(result)]).toEqual([true, ['nested.a:invalid', 'merged.a:invalid']]);
    expect(warningsOf(Schema.json({}).call({}))).toEqual([]);
  });
});

describe('merge(result, { values: true })', () => {
  const inner = Schema.params({ port: integer, secret: optional.value(t.password) });
  const merge = ({ key, value }) => key.merge(inner.call(value), { values: true });

  test('puts the coerced, whitelisted values at the key, and leaves the input alone', async () => {
    const keys = { one: required.value(), many: required.array(t.any), deep: required.object({ v: required.value() }) };
    const declare = (C) => ['one', 'many.*', 'deep.v'].map((key) => C.rule(key, async (context) => merge(context)));
    const given = { port: '80', admin: true };
    const input = { one: given, many: Object.freeze([given]), deep: Object.freeze({ v: given }) };
    const clean = { port: 80 };
    expect((await contract(keys, declare).callAsync(input)).unwrap()).toEqual({
      one: clean,
      many: [clean],
      deep: { v: clean },
    });
  });

  test('reports errors at their paths, and keeps passwords out of the log', () => {
    const result = contract({ v: required.value() }, (C) => C.rule('v', merge)).call({
      v: { port: 'x', secret: 'hunter2' },
    });
    expect(errorsOf(result)).toEqual(['v.port:integer']);
    expect(JSON.stringify(result)).not.toContain('hunter2');
  });

  test('works in a nested contract, and is refused where a hook has copied the raw value already', () => {
    const plugin = contract({ v: required.value() }, (C) => C.rule('v', merge));
    const call = (type) =>
      contract({ all: required.array(type) }, () => {}).call({ all: [{ v: { port: '1', admin: true } }] });
    expect(call(plugin).values).toEqual({ all: [{ v: { port: 1 } }] });
    expect(() => call(t.object(plugin).after((values) => ({ ...values })))).toThrow('in place of the after hook');
  });

  test('is refused at a key with a type, and inside an untyped value', () => {
    const typed = contract({ v: required.object({}) }, (C) => C.rule('v', merge));
    expect(() => typed.call({ v: {} })).toThrow(/Rule on "v".*v: required.value\(\)/);
    const inside = contract({ v: required.value() }, (C) => C.rule('v.w', merge));
    expect(() => inside.call({ v: { w: {} } })).toThrow('declared without a type');
  });
});
