// proviso/forms with contracts that are composed: dependent keys, variants, mix-ins and steps.
import Big from 'big.js';
import { Contract, Schema, dependsOn, optional, required, t } from 'proviso';
import { constraintsOf, editState, fieldsOf, formState } from 'proviso/forms';
import * as macros from 'proviso/macros';
import { describe, expect, test } from 'vitest';
import { bodyOf } from '../../forms/browser.ts';

const text = optional.value(t.string);
const needed = required.value(t.string);
const day = required.value(t.date);
const fieldIn = (contract, fields, name) => fieldsOf(contract, { locale: 'de', fields }).field(name);

describe('dependsOn', () => {
  const Company = Contract.params({ vatId: needed }, { inputKeys: 'snake_case' });
  const Account = Contract.form({
    kind: required.value(t.enum('personal', 'business')),
    company: dependsOn('kind', { business: required.object(Company) }),
    proof: dependsOn('kind', { personal: day.label('Birthday'), business: required.value(t.decimal).label('Capital') }),
  });

  test('a field takes the branch that the sibling picks', () => {
    expect(fieldIn(Account, { kind: 'personal' }, 'proof')).toMatchObject({
      label: 'Birthday',
      attributes: { type: 'date' },
    });
    expect(fieldIn(Account, { kind: ' business' }, 'proof')).toMatchObject({
      label: 'Capital',
      attributes: { inputmode: 'decimal' },
    });
    expect(fieldIn(Account, {}, 'proof').attributes.type).toBe('text');
  });

  test('the sibling lists it among its dependents', () => {
    expect(fieldIn(Account, {}, 'kind').dependents).toEqual(['company', 'proof']);
  });

  test('a field is required only if every value of the sibling requires it', () => {
    const isRequired = (contract, name) => fieldIn(contract, { kind: 'business' }, name).attributes.required ?? false;
    const by = (kind, otherwise?) =>
      Schema.form({ kind, v: dependsOn('kind', { business: needed }, otherwise && { otherwise }) });
    expect([isRequired(Account, 'proof'), isRequired(Account, 'company.vatId')]).toEqual([true, false]);
    expect(isRequired(Account.partial(), 'proof')).toBe(false);
    expect(
      [by(text), by(text, text), by(text, needed), by(optional.value(t.enum('business')))].map((each) =>
        isRequired(each, 'v'),
      ),
    ).toEqual([false, false, true, false]);
    expect(constraintsOf(Account)).toMatchObject({ proof: { required: true }, 'company.vat_id': {} });
  });

  test.each([
    ['an unticked box', required.value(t.checkbox), undefined, 'number'],
    ['a ticked box', required.value(t.checkbox), 'on', 'date'],
    ['a default', optional.value(t.boolean.default(true)), '', 'date'],
    ["a number in the reader's format", required.value(t.number), '1,5', 'date'],
    ['a text that is edited', required.value(t.string.lowerCase()), 'TRUE', 'date'],
    ['a value without a branch', needed, 'other', 'number'],
    ['a text that fails', required.value(t.number), 'x', 'text'],
    ['a text that a hook changes', required.value(t.string.after(() => 'true')), 'x', 'text'],
  ])('the sibling may be %s', (_, on, given, type) => {
    const branches = given === '1,5' ? { 1.5: day } : { true: day };
    const row = { on, v: dependsOn('on', branches, { otherwise: required.value(t.integer) }) };
    expect(
      fieldIn(Schema.form({ rows: required.array(row) }), { 'rows.3.on': given }, 'rows.3.v').attributes.type,
    ).toBe(type);
  });

  test('editState writes by the picked branch, and gives the values again', () => {
    const values = { kind: 'business', company: { vatId: 'DE1' }, proof: new Big('1.125') };
    const state = editState(Account, { ...values, proof: '1.125' }, { locale: 'de' });
    expect(state.fields).toEqual({ kind: 'business', 'company.vat_id': 'DE1', proof: '1,125' });
    expect(new Account().call(bodyOf(state), { locale: 'de' }).unwrap()).toEqual(values);
  });

  test('one choice of a multi-select is kept where another branch has a text', () => {
    const schema = Schema.form({
      by: needed,
      v: dependsOn('by', { one: text, many: required.array(t.enum('x', 'y')) }),
    });
    const state = formState(schema.call(new URLSearchParams('by=many&v=y')));
    expect(fieldsOf(schema, state).field('v').props.defaultValue).toEqual(['y']);
  });

  test('formState keeps what was typed for a branch that does not apply, unless it may be a password', () => {
    const schema = Schema.form({
      by: needed,
      name: dependsOn('by', { a: needed }),
      pin: dependsOn('by', { a: required.value(t.password), b: text }),
    });
    expect(formState(schema.call({ by: 'b', name: 'Ada', pin: 'x' })).fields).toEqual({ by: 'b', name: 'Ada' });
  });
});

describe('variants', () => {
  const Gift = Schema.form({
    wrap: required.value(
      t.variant('on', [
        { on: required.value(t.literal(true)), when: day, paper: needed },
        { on: required.value(t.literal(false)), when: optional.value(t.integer) },
      ]),
    ),
  });

  test('a list of branches is picked by a tag that is no text', () => {
    const { fields } = editState(Gift, { wrap: { on: false, when: 3, paper: null } });
    expect(fields).toEqual({ 'wrap.on': 'false', 'wrap.when': '3' });
    expect(fieldIn(Gift, fields, 'wrap.when').attributes.type).toBe('number');
    expect(fieldIn(Gift, fields, 'wrap.on').options.map(({ value, selected }) => [value, selected])).toEqual([
      ['true', false],
      ['false', true],
    ]);
  });

  test('with otherwise, the tag is any text', () => {
    const schema = Schema.form({
      v: required.value(t.variant('k', { a: { x: day } }, { otherwise: { x: required.value(t.integer) } })),
    });
    const fields = { 'v.k': 'other' };
    expect(fieldIn(schema, fields, 'v.x').attributes.type).toBe('number');
    expect(fieldIn(schema, fields, 'v.k')).toMatchObject({ attributes: { type: 'text', value: 'other' }, options: [] });
  });

  test('a contract may be a variant as a whole', () => {
    class Stay extends Contract.form({ from: day, to: day }) {
      static {
        this.rule(['to', 'from'], () => {});
      }
    }
    class Booking extends Contract.variant('type', {
      stay: Stay,
      dinner: Contract.form({ from: required.value(t.time) }),
    }) {
      static {
        this.rule(['type', 'from'], () => {});
      }
    }
    const state = formState(new Booking().call(new URLSearchParams('type=dinner&from=late')));
    expect([state.fields, Object.keys(state.errors)]).toEqual([{ type: 'dinner', from: 'late' }, ['from']]);
    expect(fieldIn(Booking, {}, 'from').dependents).toEqual(['type', 'to']);
    expect(fieldIn(Booking, { type: 'dinner' }, 'from').attributes).toMatchObject({ type: 'time', required: true });
    expect(constraintsOf(new Booking())).toEqual({ type: { required: true }, from: { required: true }, to: {} });
    const values = { type: 'dinner', from: '19:30:00' };
    expect(new Booking().call(bodyOf(editState(Booking, values))).unwrap()).toEqual(values);
  });
});

describe('include, pick, omit and all', () => {
  class Period extends Contract.macros(macros).form({ from: day, to: day }) {
    static {
      this.rule(['to', 'from']).validate('exceeds');
    }
  }
  class Trip extends Contract.macros(macros)
    .form({ guests: required.array({ email: needed }) })
    .include(Period) {
    static {
      this.rule('guests.*.email').all('distinct');
    }
  }

  test('included keys are fields, and included rules count', () => {
    expect(fieldIn(Trip, {}, 'from')).toMatchObject({ attributes: { type: 'date' }, dependents: ['to'] });
  });

  test('a step has only its own fields, and the rules that are left', () => {
    const Step = Trip.omit('to');
    expect(fieldIn(Step, {}, 'from').dependents).toEqual([]);
    expect(() => fieldIn(Step, {}, 'to')).toThrow('no field "to"');
    expect(formState(new Step().call({ from: 'a', to: 'b' })).fields).toEqual({ from: 'a' });
    expect(editState(Trip.pick('to'), { from: '2024-01-01', to: '2024-01-02' }).fields).toEqual({ to: '2024-01-02' });
    expect(Object.keys(constraintsOf(Trip.pick('to')))).toEqual(['to']);
  });

  test('a rule on all rows makes each a dependent of the others', () => {
    const fields = { 'guests.0.email': '', 'guests.2.email': '', 'guests.5.email': '' };
    expect(fieldIn(Trip, fields, 'guests.2.email').dependents).toEqual(['guests.0.email', 'guests.5.email']);
  });
});

test('warnings reach the state and the field, also of a result that passed', () => {
  class Order extends Contract.form({ lines: required.array({ qty: required.value(t.integer) }) }) {
    static {
      this.rule('lines.*.qty', ({ key }) => key.warning('is a lot'));
      this.rule(({ base }) => base.warning('Delivery is late'));
    }
  }
  const state = formState(new Order().call(new URLSearchParams('lines.4.qty=900')));
  expect([state.errors, state.warnings]).toEqual([{}, { 'lines.4.qty': ['is a lot'], '': ['Delivery is late'] }]);
  expect(fieldsOf(Order, state).field('lines.4.qty').warnings).toEqual(['is a lot']);
});

test('the errors of a result that a rule merges stand at its key', () => {
  const inner = Schema.form({ pin: required.value(t.password, { minSize: 9 }) });
  class Outer extends Contract.form({ extra: required.value() }) {
    static {
      this.rule('extra', ({ key, value }) => key.merge(inner.call(value), { values: true }));
    }
  }
  const { fields, errors } = formState(new Outer().call(new URLSearchParams('extra.pin=x')));
  expect([fields, Object.keys(errors)]).toEqual([{}, ['extra']]);
});
