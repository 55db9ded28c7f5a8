import { Contract, Messages, Schema, optional, predicate, registerMacro, required, t } from 'proviso';
import { describe, expect, test, vi } from 'vitest';
import { errorsOf, textsOf } from '../../support/read.ts';

const integer = optional.maybe(t.integer);
const keys = {
  a: integer,
  b: integer,
  address: optional.object({ city: optional.value(t.string), zip: integer }),
  orders: optional.maybe(t.array({ items: optional.maybe(t.array({ qty: integer, max: integer })) })),
  tags: optional.maybe(t.array(t.string.maybe()), { maxSize: 3 }),
};
const ran = ({ key }) => key.failure({ code: 'ran' });

function contract(declare, Base = Contract.params(keys)) {
  class Case extends Base {}
  declare(Case);
  return new Case();
}
const errors = (declare, input) => errorsOf(contract(declare).call(input));

describe('a rule runs unless the schema failed at, under or above one of its keys', () => {
  test.each([
    ['a', { a: '1', b: 'x' }, true],
    ['a', {}, true],
    ['a', { a: 'x' }, false],
    [['a', 'b'], { a: '1', b: 'x' }, false],
    ['address', { address: { zip: 'x' } }, false],
    ['address.city', { address: { zip: 'x' } }, true],
    ['address.city', { address: 3 }, false],
    ['tags.0', { tags: ['a', 1] }, true],
    ['tags.1', { tags: ['a', 1] }, false],
    [['a', 'orders.*.items.*.qty'], { orders: [{ items: [{ max: 'x' }] }] }, true],
    [['a', 'orders.*.items.*.qty'], { orders: [{}, { items: [{ qty: 'x' }] }] }, false],
    [[], { a: 'x' }, true],
    [[], null, false],
    ['a', [], false],
  ])('on %j, given %j', (on, input, runs) => {
    const check = vi.fn();
    contract((c) => c.rule(on, check)).call(input);
    expect(check).toHaveBeenCalledTimes(runs ? 1 : 0);
  });

  test('and never sees a value whose after or default an error kept from running', () => {
    const Base = Contract.json({
      range: required.value(t.object({ from: integer, to: integer }).after(({ from }) => ({ from: [from] }))),
      label: optional.value(t.string.default(() => 'x')),
    });
    const checked = contract((c) => [c.rule('range.from', ran), c.rule('label', ran)], Base);
    expect(errorsOf(checked.call({ range: { to: 'x' } }))).toEqual(['range.to:integer']);
    expect(errorsOf(checked.call({ range: {} }))).toEqual(['range.from:ran', 'label:ran']);
  });
});

test('schema errors come first, then rule errors in rule order', () => {
  expect(errors((c) => [c.rule('b', ran), c.rule('a', ran), c.rule(ran)], { address: 1 })).toEqual([
    'address:object',
    'b:ran',
    'a:ran',
    ':ran',
  ]);
});

test('a rule added after the first call runs too', () => {
  const instance = contract(() => {});
  expect(instance.call({}).success).toBe(true);
  instance.constructor.rule('a', ran);
  expect(errorsOf(instance.call({}))).toEqual(['a:ran']);
});

describe('members', () => {
  test('wildcards skip failed members and null arrays, and report the full path', () => {
    const orders = [
      { items: [{ qty: '1' }, { qty: 'x' }, 5, { qty: '2', max: 'x' }] },
      { items: null },
      {},
      { items: [{}] },
    ];
    const result = contract((c) => c.rule('orders.*.items.*.qty', ran)).call({ orders });
    expect(
      Array.from(
        result.errors().filter(({ code }) => code === 'ran'),
        ({ path }) => path,
      ),
    ).toEqual([
      ['orders', 0, 'items', 0, 'qty'],
      ['orders', 0, 'items', 3, 'qty'],
      ['orders', 3, 'items', 0, 'qty'],
    ]);
  });

  test('wildcards in two keys mean the same member', () => {
    const seen = [];
    const instance = contract((c) =>
      c.rule(['orders.*.items.*.qty', 'orders.*.items.*.max', 'a'], ({ keys: named, index }) =>
        seen.push([index, named]),
      ),
    );
    instance.call({ orders: [{ items: [{ max: 'x' }, {}] }] });
    instance.call({ orders: [{ items: [{}] }], a: 'x' });
    expect(seen).toEqual([[1, ['orders.0.items.1.qty', 'orders.0.items.1.max', 'a']]]);
  });

  test.each([
    [{ tags: ['a', 1, null] }, ['tags.1:string', 'tags.0:ran', 'tags.2:ran']],
    [{ tags: ['a', 'b', 'c', 'd'] }, ['tags:maxSize']],
    [{ tags: null }, []],
    [{}, []],
  ])('each, given %j', (input, expected) => {
    expect(errors((c) => c.rule('tags').each(ran), input)).toEqual(expected);
  });

  test('each takes macros and predicates, and goes through records', () => {
    const Base = Contract.json({ stock: required.value(t.record(t.string, t.integer)) }).macros({
      below: ({ value, key }, limit) => value < limit || key.failure({ code: 'high' }),
    });
    const instance = contract((c) => c.rule('stock').each('below', 5).each({ gt: 0 }), Base);
    expect(errorsOf(instance.call({ stock: { a: 0, b: 9 } }))).toEqual(['stock.b:high', 'stock.a:gt']);
  });
});

describe('conditions', () => {
  test.each([
    [{ a: '1', b: '0' }, ['a:ran']],
    [{ a: '1', b: '' }, []],
    [{ b: '1' }, []],
  ])('ifPresent wants every key, given %j', (input, expected) => {
    expect(errors((c) => c.rule(['a', 'b']).ifPresent().validate(ran), input)).toEqual(expected);
    expect(errors((c) => c.rule(['a', 'b'], ran).ifPresent(), input)).toEqual(expected);
  });

  test('ifValid spares the look-up after a cheap check failed on the same key', () => {
    const lookUp = vi.fn();
    const instance = contract((c) => [
      c.rule('b', ran),
      c.rule(ran),
      c.rule('a').validate({ gt: 0 }).ifValid().validate(lookUp),
    ]);
    instance.call({ a: 0 });
    expect(lookUp).not.toHaveBeenCalled();
    instance.call({ a: 1 });
    expect(lookUp).toHaveBeenCalledOnce();
  });

  test('ifValid skips only the members that failed', () => {
    expect(errors((c) => c.rule('tags').each({ size: 1 }).ifValid().each(ran), { tags: ['ab', 'c'] })).toEqual([
      'tags.0:size',
      'tags.1:ran',
    ]);
  });

  test.each([
    [{ a: 1 }, [':ran']],
    [{ a: 0 }, ['a:gt']],
    [{ b: 'x' }, ['b:integer']],
  ])('ifValid without keys wants a wholly valid object, given %j', (input, expected) => {
    expect(errors((c) => [c.rule('a').validate({ gt: 0 }), c.rule().ifValid().validate(ran)], input)).toEqual(expected);
  });
});

describe('what a rule receives', () => {
  test('is safe to destructure and to spread', () => {
    let seen;
    const instance = contract((c) => [
      c.rule('b', ran),
      c.rule(['address.city', 'a'], (context) => {
        const { has, schemaError, ruleError, key, base, ...rest } = context;
        const { failure } = key;
        const before = ruleError();
        failure('no');
        base.failure('no');
        seen = {
          ...rest,
          has: [has(), has('a'), has('orders'), has('toString')],
          schemaError: ['address', 'address.zip', 'address.city', 'tags.0'].map(schemaError),
          ruleError: [before, ruleError(), ruleError('b'), ruleError('a'), ruleError('')],
        };
      }),
    ]);
    const result = instance.call({ a: '', address: { city: 'Oslo', zip: 'x' }, tags: {} });
    expect(seen).toStrictEqual({
      value: 'Oslo',
      values: result.values,
      path: ['address', 'city'],
      keys: ['address.city', 'a'],
      index: undefined,
      options: {},
      context: {},
      contract: instance,
      signal: undefined,
      has: [true, true, false, false],
      schemaError: [true, true, false, true],
      ruleError: [false, true, true, false, true],
    });
  });

  test('can aim a failure anywhere', () => {
    const result = contract((c) =>
      c.rule('orders', ({ key, base }) => {
        key('tags.0').failure('{{a}} $t(b)');
        key
          .at(0)
          .at('items.1')
          .failure({ code: 'mine', text: 'is mine', tokens: { n: 1 }, meta: { id: 7 } });
        base.failure({ code: 'filled' });
      }),
    ).call({});
    expect([...result.errors()]).toEqual([
      { code: 'invalid', path: ['tags', 0], text: '{{a}} $t(b)', tokens: {}, meta: {}, hint: false },
      {
        code: 'mine',
        path: ['orders', 0, 'items', 1],
        text: 'is mine',
        tokens: { n: 1 },
        meta: { id: 7 },
        hint: false,
      },
      { code: 'filled', path: [], text: 'must be filled', tokens: {}, meta: {}, hint: false },
    ]);
  });

  test('has a context that is fresh for each call, and comes back on the result', () => {
    const instance = contract((c) =>
      [1, 2].map(() => c.rule(({ context }) => (context.count = (context.count ?? 0) + 1))),
    );
    const given = { count: 10 };
    expect([instance.call({}, { context: given }).context, instance.call({}).context, given]).toEqual([
      { count: 12 },
      { count: 2 },
      { count: 10 },
    ]);
  });

  test('cannot fail a later call by failing late', async () => {
    const instance = contract((c) => c.rule('a', ({ key }) => queueMicrotask(() => key.failure('late'))));
    const results = [instance.call({}), await instance.callAsync({}), instance.call({})];
    await Promise.resolve();
    expect(results.map(errorsOf)).toEqual([[], [], []]);
  });

  test('can call its own contract', () => {
    const instance = contract((c) =>
      c.rule('a', ({ value, key, contract: self }) =>
        value > 0 ? key.at('in').merge(self.call({ a: value - 1 })) : key.failure('zero'),
      ),
    );
    expect(errorsOf(instance.call({ a: 2 }))).toEqual(['a.in.a.in.a:invalid']);
  });
});

describe('macros', () => {
  test('take arguments and see all of the keys', () => {
    const Base = Contract.params(keys).macros({
      atLeast({ keys: named, has, base }, count: number) {
        if (named.filter(has).length < count) base.failure(`needs ${count} of ${named.join(', ')}`);
      },
    });
    expect(textsOf(contract((c) => c.rule(['a', 'b']).validate('atLeast', 2), Base).call({ a: 1 }))).toEqual([
      'needs 2 of a, b',
    ]);
  });

  test('can be global, and the nearer one wins, also in an inherited rule', () => {
    registerMacro('who', ({ key }) => key.failure('global'));
    class Parent extends Contract.params(keys) {
      static {
        this.rule('a').validate('who');
      }
    }
    const Child = Parent.macros({ who: ({ key }) => key.failure('child') });
    expect([Parent, Child].flatMap((Class) => textsOf(new Class().call({})))).toEqual(['global', 'child']);
  });

  test('acceptance is built in', () => {
    const instance = contract(
      (c) => c.rule('terms').validate('acceptance'),
      Contract.params({ terms: optional.value(t.boolean) }),
    );
    expect([{ terms: 'on' }, { terms: '0' }, {}].map((input) => textsOf(instance.call(input)))).toEqual([
      [],
      ['must be accepted'],
      ['must be accepted'],
    ]);
  });

  test('predicates work as macros, and leave an absent value alone', () => {
    const declare = (c) =>
      c
        .rule('a')
        .validate('gteq', 18)
        .validate('odd')
        .validate({ lt: 0 })
        .validate(predicate('never', () => false));
    expect(errors(declare, { a: 2 })).toEqual(['a:gteq', 'a:odd', 'a:lt', 'a:never']);
    expect(errors(declare, { a: null })).toEqual([]);
    expect(
      textsOf(contract((c) => c.rule('address.city').validate({ minSize: 2 })).call({ address: { city: 'a' } })),
    ).toEqual(['must be at least 2 characters']);
  });
});

describe('inheritance', () => {
  const messages = new Messages({ locales: { en: { errors: { ran: 'has run' } } } });
  class App extends Contract.configure({ messages, unknownKeys: 'reject' }).macros({ ran }) {
    limit() {
      return 1;
    }
  }
  class Parent extends App.params({ a: integer }) {
    static {
      this.rule('a', ({ value, key, contract: self }) => value > self.limit() && key.failure('parent'));
    }
  }
  class Child extends Parent.params(Schema.params({ b: integer })) {
    static {
      this.rule('b').validate('ran');
    }
  }
  class Grandchild extends Child {
    limit() {
      return 5;
    }
  }
  class Sibling extends Parent {
    static {
      this.rule(ran);
    }
  }

  test.each([
    [Parent, ['is not allowed', 'parent']],
    [Child, ['parent', 'has run']],
    [Grandchild, ['has run']],
    [Sibling, ['is not allowed', 'parent', 'has run']],
  ])('hands down keys, rules, macros, config and methods, and alters no parent or sibling %#', (Class, texts) => {
    expect(textsOf(new Class().call({ a: '2', b: '1' }))).toEqual(texts);
    expect(new Class()).toBeInstanceOf(App);
  });
});

describe('a partial contract', () => {
  class Create extends Contract.json({
    from: required.value(t.integer),
    to: required.value(t.integer),
    kind: optional.value(t.string.default('a')),
  }) {
    static {
      this.rule('from').validate({ gt: 0 });
      this.rule(['to', 'from'], ({ value, values, key }) => value > values.from || key.failure({ code: 'order' }));
      this.rule()
        .ifValid()
        .validate(({ values, base }) => values.kind.length === 1 || base.failure({ code: 'whole' }));
    }
  }
  const patch = new (Create.partial())();

  test.each([
    [{}, []],
    [{ from: 0 }, ['from:gt']],
    [{ to: 0 }, []],
    [{ from: 2, to: 1 }, ['to:order']],
    [{ from: 1, to: 2, kind: 'ab' }, [':whole']],
  ])('keeps the rules whose keys were sent, given %j', (input, expected) => {
    expect([patch.call(input).values, errorsOf(patch.call(input))]).toStrictEqual([input, expected]);
  });
});
