import { Contract, Schema, Struct, optional, required, schemaOf, t } from 'proviso';
import * as macros from 'proviso/macros';
import { describe, expect, test } from 'vitest';
import { errorsOf } from '../../support/read.ts';

const text = required.value(t.string);
const integer = required.value(t.integer);
const day = required.value(t.date);
const App = Contract.macros(macros);
const errors = (Class, input, options?) => errorsOf(new Class(options).call(input));

class Period extends App.params({ from: day, to: day }) {
  static {
    this.rule(['to', 'from']).validate('notBelow');
  }
}
const backwards = { from: '2030-05-02', to: '2030-05-01' };

describe('include', () => {
  test('brings a Period and its rule into two unrelated contracts', async () => {
    class Leave extends Contract.json({ reason: text }).include(Period) {}
    class Report extends Contract.include(Period).form({ pages: integer }) {}
    expect(errors(Leave, backwards)).toEqual(['reason:missing', 'to:notBelow']);
    expect(errorsOf(await new Report().callAsync({ ...backwards, pages: '2' }))).toEqual(['to:notBelow']);
    expect(Leave.keyMap.paths()).toEqual(['reason', 'from', 'to']);
  });

  test('brings options and macros, and gives a rule an instance of its own class', () => {
    class Capped extends Contract.macros({ never: ({ key }) => key.failure('never') })
      .options({ most: integer })
      .json({ n: integer }) {
      #isOver(n) {
        return n > this.options.most;
      }
      static {
        this.rule('n', ({ value, key, contract }) => contract.#isOver(value) && key.failure('is over'));
      }
    }
    class Both extends Contract.json({ a: text }).include(Capped) {
      static {
        this.rule('a').validate('never');
      }
    }
    const Outer = Contract.options({ most: integer }).json({ inner: required.object(Contract.include(Both)) });
    expect(errors(Both, { a: '', n: 3 }, { most: 2 })).toEqual(['n:invalid', 'a:invalid']);
    expect(errorsOf(new Both({ most: 2 }).with({ most: 3 }).call({ a: '', n: 3 }))).toEqual(['a:invalid']);
    expect(errors(Outer, { inner: { a: '', n: 3 } }, { most: 2 })).toEqual(['inner.n:invalid', 'inner.a:invalid']);
    expect(() => new Both()).toThrow('"most"');
  });

  test("reads the keys in this contract's mode, and keeps this contract's settings", () => {
    const Strict = Contract.params({ n: integer }, { unknownKeys: 'reject' });
    expect(errors(Contract.json({}).include(Strict), { n: '1', x: 1 })).toEqual(['n:integer']);
    expect(errors(Contract.include(Strict), { n: '1', x: 1 })).toEqual(['x:unknownKey']);
  });

  test('runs a rule from a common base once', () => {
    const [A, B] = [Period.params({ a: optional.value() }), Period.params({ b: optional.value() })];
    expect(errors(A.include(B).include(Period), backwards)).toEqual(['to:notBelow']);
  });

  test('keeps a rule that only the included contract still runs', () => {
    expect(errors(Period.omit('to').include(Period), backwards)).toEqual(['to:notBelow']);
    class Whole extends Contract.json({ a: text, b: text }) {
      static {
        this.rule()
          .ifValid()
          .validate(({ base }) => base.failure('ran'));
      }
    }
    expect(errors(Whole.pick('a').include(Whole.pick('b')), { a: '', b: '' })).toEqual([':invalid']);
  });

  test('takes two declarations that say the same', () => {
    const keys = () => ({
      a: required.filled(t.string.trim(), { format: /a/, anyOf: [{ minSize: 1 }, { empty: true }] }).label('A'),
      b: optional.array({
        c: required.value(t.enum('x', 'y').default('x')),
        d: required.value(t.decimal, { gt: '1.5' }),
      }),
      c: required.value(t.variant('type', { x: { n: integer } })),
      d: required.value(t.instance(URL)),
      e: required.value(t.interface('find')),
    });
    expect(Contract.json(keys()).include(Contract.json(keys())).keyMap.paths()).toContain('b.*.c');
  });

  test('brings nested contracts, and works under partial()', () => {
    const Trip = Contract.json({ id: text }).include(Contract.json({ legs: required.array(Period) }));
    expect(errors(Trip.partial(), { legs: [backwards] })).toEqual(['legs.0.to:notBelow']);
    expect(errors(Contract.include(Period).partial(), { to: '2030-05-01' })).toEqual([]);
    expect(errors(Contract.json({ id: text }).include(Period.partial()), { to: '2030-05-01' })).toEqual(['id:missing']);
  });

  test.each([
    [text, integer],
    [text, optional.value(t.string)],
    [required.value(t.string, { minSize: 1 }), required.value(t.string, { minSize: 2 })],
    [required.value(t.enum('a')), required.value(t.enum('b'))],
    [required.object({ a: text }), required.object({ b: text })],
    [required.value(t.string.after(String)), required.value(t.string.after(Number))],
    [required.value(t.instance(class A {})), required.value(t.instance(class A {}))],
    [required.value(t.variant('type', { x: { n: text } })), required.value(t.variant('type', { x: { n: integer } }))],
    [required.object(new (Period.options({ n: integer }))({ n: 1 })), required.object(new Period())],
  ])('refuses two different declarations of a key (%#)', (first, second) => {
    class Other extends Contract.json({ id: second }) {}
    expect(() => Contract.json({ id: first }).include(Other)).toThrow(/include\(Other\).*key "id".*omit\('id'\)/);
  });

  test('refuses two instances of one contract, which may differ in their options', () => {
    const Limited = Period.options({ n: integer });
    const [A, B] = [1, 2].map((n) => Contract.json({ id: required.object(new Limited({ n })) }));
    expect(() => A.include(B)).toThrow('key "id"');
  });

  test('refuses a clash of options or macros, and what is no contract class', () => {
    expect(() => Contract.options({ a: text }).include(Period.options({ a: integer }))).toThrow('option "a"');
    expect(() => Contract.macros({ confirms() {} }).include(Period)).toThrow('macro "confirms"');
    for (const other of [new Period(), Schema.json({}), undefined])
      expect(() => App.include(other)).toThrow('class of a contract');
  });
});

describe('pick and omit', () => {
  class SignUp extends App.form({
    email: text,
    password: text,
    again: text,
    plan: text,
    company: optional.value(t.string),
    terms: required.value(t.checkbox),
  }) {
    static {
      this.rule(['again', 'password']).validate('confirms');
      this.rule(['company', 'plan']).validate('requiredIf', 'team');
      this.rule('terms').validate('acceptance');
      this.rule(
        ['company', 'email'],
        ({ value, values, key }) => value === values.email && key.failure('is an address'),
      );
    }
  }

  test('cut a wizard of three steps from one contract, which is checked whole at the end', () => {
    const steps = [SignUp.pick('email', 'password', 'again'), SignUp.pick('plan', 'company'), SignUp.pick('terms')];
    const wrong = { email: 'a@b.c', password: 'x', again: 'y', plan: 'team' };
    expect(steps.map((Step) => errors(Step, wrong))).toEqual([
      ['again:confirms'],
      ['company:requiredIf'],
      ['terms:acceptance'],
    ]);

    const input = { ...wrong, again: 'x', company: 'a@b.c', terms: 'on' };
    const saved = steps.map((Step) => new Step().call(input).unwrap());
    expect(saved[1]).toEqual({ plan: 'team', company: 'a@b.c' });
    expect(errors(SignUp, Object.assign({}, ...saved))).toEqual(['company:invalid']);
  });

  test('skip a rule on a part of a removed key, and keep nested contracts', () => {
    class Trip extends Contract.json({ legs: required.array(Period), id: text }) {
      static {
        this.rule(['id', 'legs.*.to'], ({ key }) => key.failure('ran'));
      }
    }
    expect(errors(Trip.omit('legs'), { id: 'a' })).toEqual([]);
    expect(errors(Trip.omit('id'), { legs: [backwards] })).toEqual(['legs.0.to:notBelow']);
  });

  test('run a rule without keys, unless it counts on a key that is gone', () => {
    class Whole extends Contract.json({ a: text, b: text, c: optional.value() }) {
      static {
        this.rule(({ base }) => base.failure({ code: 'always' }));
        this.rule()
          .ifValid()
          .validate(({ base }) => base.failure({ code: 'never' }));
      }
    }
    class Valid extends Contract.json({ a: text, b: text, c: optional.value() }) {
      static {
        this.rule()
          .ifValid()
          .validate(({ base }) => base.failure('ran'));
      }
    }
    const input = { a: '', b: '' };
    expect([Whole.pick('a'), Valid.pick('a'), Valid.omit('c')].map((Class) => errors(Class, input))).toEqual([
      [':always'],
      [],
      [':invalid'],
    ]);
  });

  test('do not bring back old rules with a key that is declared anew', () => {
    expect(errors(Period.omit('to').params({ to: integer }), { from: '2030-05-02', to: '1' })).toEqual([]);
  });

  test('refuse an unknown name', () => {
    expect(() => Period.pick('until')).toThrow(/"until".*from, to/);
    expect(() => Period.omit(['to'])).toThrow("omit('a', 'b')");
    expect(() => Period.pick('from').rule('to')).toThrow('no key "to"');
  });
});

describe('partial({ deep: true })', () => {
  class Address extends Contract.json({ city: text, zip: required.value(t.string.default('00000')) }) {
    static {
      this.rule('zip').validate({ size: 5 });
    }
  }
  class User extends Contract.json({
    address: required.object(Address),
    stay: required.object(new Period()),
    size: required.maybe({ width: integer, height: integer }),
    former: required.array(Address),
  }) {
    static {
      this.rule('size')
        .ifPresent()
        .validate(({ value, key }) => value.width * value.height < 10 || key.failure('is large'));
    }
  }
  const Patch = User.partial({ deep: true });

  test('takes a PATCH of one nested field, with its rule and without defaults', async () => {
    const input = { address: { city: 'Bern' } };
    expect((await new Patch().callAsync(input)).unwrap()).toEqual(input);
    expect(errors(Patch, { address: { zip: '1' }, stay: backwards })).toEqual(['address.zip:size', 'stay.to:notBelow']);
    expect(errors(Patch, { stay: { to: '2030-05-01' }, size: null })).toEqual([]);
    expect(errors(User.partial(), { address: {} })).toEqual(['address.city:missing']);
  });

  test('skips an inherited rule on an object that is not whole', () => {
    expect([{ width: 9 }, { width: 9, height: 9 }].map((size) => errors(Patch, { size }))).toEqual([
      [],
      ['size:invalid'],
    ]);
  });

  test('leaves members of arrays, Structs, variants, unions, records and objects with a hook whole', () => {
    const keys = { n: integer };
    const whole = [Struct(keys), t.variant('type', { a: keys }), t.either(keys), t.object(keys).after(Object)];
    for (const type of whole)
      expect(
        Schema.json({ v: required.value(type) })
          .partial({ deep: true })
          .call({ v: { type: 'a' } }).success,
      ).toBe(false);
    const record = Schema.json({ v: required.value(t.record(t.string, keys)) }).partial({ deep: true });
    expect(errorsOf(record.call({ v: { a: {} } }))).toEqual(['v.a.n:missing']);
    expect(errors(Patch, { former: [{}] })).toEqual(['former.0.city:missing']);
  });

  test('follows a recursive contract', () => {
    class Part extends Contract.json({ n: integer, next: optional.value(t.lazy(() => Part)) }) {
      static {
        this.rule('n').validate({ odd: true });
      }
    }
    expect(errors(Part.partial({ deep: true }), { next: { next: { n: 2 } } })).toEqual(['next.next.n:odd']);
  });

  test('leaves unsent groups and checkboxes of a form absent', () => {
    const group = required.object({ name: text, news: required.value(t.checkbox) });
    const form = Schema.form({ a: group, b: group }).partial({ deep: true });
    expect(form.parse(new URLSearchParams('a.name=x'))).toEqual({ a: { name: 'x' } });
  });

  test('refuses an unknown option', () => {
    expect(() => User.partial({ nested: true })).toThrow(/nested.*deep/);
    expect(() => User.partial(true)).toThrow('{ deep: true }');
  });
});

describe('schemaOf', () => {
  test('gives the keys and the config, without any rules', () => {
    const Trip = Period.params({ legs: required.array(Period) }, { unknownKeys: 'reject' });
    for (const schema of [schemaOf(Trip), schemaOf(new Trip())])
      expect(errorsOf(schema.call({ ...backwards, legs: [backwards], x: 1 }))).toEqual(['x:unknownKey']);
  });

  test('stands where a contract cannot', () => {
    class Span extends Struct(schemaOf(Period).pick('to')) {}
    expect(new Span(backwards).to).toEqual(new Date('2030-05-01'));
    expect(t.either(t.null, schemaOf(Period)).call(backwards).success).toBe(true);
  });

  test('refuses a schema', () => expect(() => schemaOf(Schema.json({}))).toThrow('a contract or its class'));
});
