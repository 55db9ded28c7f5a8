import Big from 'big.js';
import { Decimal } from 'decimal.js';
import { Contract, Schema, Struct, optional, required, t } from 'proviso';
import { cardNumber } from 'proviso/formats';
import { editState, fieldsOf, formState } from 'proviso/forms';
import { validateRequest } from 'proviso/web';
import { describe, expect, test } from 'vitest';
import { bodyOf } from '../../forms/browser.ts';

const text = optional.value(t.string);
const stateOf = (keys, body, config?, options?) =>
  formState(Schema.form(keys, config).call(typeof body === 'string' ? new URLSearchParams(body) : body), options);

describe('formState', () => {
  class Order extends Contract.form({
    name: required.value(t.string.upperCase(), { minSize: 2, maxSize: 9 }),
    tip: optional.value(t.decimal),
    day: optional.value(t.date),
    lines: required.array({ sku: required.value(t.string), qty: required.value(t.integer, { gt: 0 }) }),
  }) {
    static {
      this.rule(({ base }) => base.failure('We are closed'));
    }
  }

  test('keeps each text as it was typed, and each message under the name that was sent', () => {
    const body = new URLSearchParams('name= a &tip=1.234,50&day=1.2.2024&lines[7][sku]=x&lines[7][qty]=viele');
    expect(formState(new Order().call(body, { locale: 'de-AT' }))).toStrictEqual({
      locale: 'de-AT',
      fields: { name: ' a ', tip: '1.234,50', day: '1.2.2024', 'lines.7.sku': 'x', 'lines.7.qty': 'viele' },
      errors: {
        name: ['must be at least 2 characters'],
        'lines.7.qty': ['must be a whole number'],
        '': ['We are closed'],
      },
      hints: { name: ['must be at most 9 characters'], 'lines.7.qty': ['must be greater than 0'] },
      warnings: {},
    });
  });

  test('is plain JSON, with the zone only if the call named one that exists', () => {
    const state = formState(new Order().call({ name: 'Ada', tip: 1.5 }, { timeZone: 'Asia/Tokyo' }));
    expect(JSON.parse(JSON.stringify(state))).toStrictEqual(state);
    expect(state).toMatchObject({ locale: 'en', timeZone: 'Asia/Tokyo' });
    expect(formState(new Order().call({}, { timeZone: 'Mars/Olympus' }))).not.toHaveProperty('timeZone');
  });

  test('has the typed text of a result that passed, or that was mapped', () => {
    const result = Schema.form({ n: required.value(t.integer) }).call({ n: '1,000' });
    expect([formState(result).fields, formState(result.map(() => 5)).fields]).toEqual([{ n: '1,000' }, { n: '1,000' }]);
  });

  test('puts labels before messages on request', () => {
    const keys = { name: required.value(t.string).label('Your name') };
    expect(stateOf(keys, 'name=', {}, { full: true }).errors).toEqual({ name: ['Your name must be filled'] });
  });

  test('uses the spelling or alias that was sent, and a field finds it under any of its names', () => {
    const schema = Schema.form(
      { firstName: text, age: optional.value(t.integer).from('years') },
      { inputKeys: 'snake_case' },
    );
    const state = formState(schema.call({ first_name: 'Ada', years: 'old' }));
    expect([state.fields, Object.keys(state.errors)]).toEqual([{ first_name: 'Ada', years: 'old' }, ['years']]);
    const { field } = fieldsOf(schema, state);
    expect(field('firstName').attributes).toMatchObject({ name: 'first_name', value: 'Ada' });
    expect(field('age')).toMatchObject({ attributes: { name: 'age', value: 'old' }, errors: state.errors.years });
  });

  test.each([
    ['tags=a', { tags: ['a'] }],
    ['tags=a&tags=b', { tags: ['a', 'b'] }],
    ['tags[]=a&tags[]=b', { tags: ['a', 'b'] }],
    ['tags=', { tags: [] }],
    ['tags.1=a&tags.4=b', { 'tags.1': 'a', 'tags.4': 'b' }],
    ['tags.0=&tags.1=b', { 'tags.0': '', 'tags.1': 'b' }],
  ])('holds the list %s as %j', (body, fields) => {
    expect(stateOf({ tags: optional.array(t.string) }, body).fields).toEqual(fields);
  });

  test('writes the numbers, dates and booleans that a form library gives as text', () => {
    const schema = Schema.form({
      price: optional.value(t.number),
      count: optional.value(t.integer),
      day: optional.value(t.date),
      news: required.value(t.checkbox),
      tags: optional.array(t.string),
    });
    const input = { price: 1.125, count: NaN, day: new Date('2024-02-29T23:00Z'), news: true, tags: false };
    expect(formState(schema.call(input, { locale: 'de', timeZone: 'Europe/Berlin' })).fields).toEqual({
      price: '1,125',
      count: '',
      day: '2024-03-01',
      news: 'on',
      tags: [],
    });
  });

  test('keeps what was typed for every branch of a variant', () => {
    const pay = required.value(t.variant('by', { card: { holder: text }, bank: { iban: text } }));
    expect(stateOf({ pay }, 'pay.by=card&pay.holder=Ada&pay.iban=DE').fields).toEqual({
      'pay.by': 'card',
      'pay.holder': 'Ada',
      'pay.iban': 'DE',
    });
  });

  test.each([
    ['a password', required.value(t.password, { minSize: 30 }), 'v=SECRET'],
    ['a card number', required.value(cardNumber), 'v=SECRET'],
    ['a list of passwords', required.array(t.password), 'v=SECRET&v=SECRET'],
    ['a password in a row', required.array({ pin: required.value(t.password) }), 'v.0.pin=SECRET'],
    ['a password in a tuple', required.value(t.tuple(t.string, t.password)), 'v.0=a&v.1=SECRET'],
    ['a record of passwords', required.value(t.record(t.string, t.password)), 'v.a=SECRET'],
    ['a lazy password', required.value(t.lazy(() => t.password)), 'v=SECRET'],
    ['a union with passwords', required.value(t.either(t.integer, t.array(t.password))), 'v=SECRET'],
    [
      'a password of another branch',
      required.value(t.variant('k', { a: { x: text }, b: { x: required.value(t.password) } })),
      'v.k=a&v.x=SECRET',
    ],
    [
      'a password that another key reads too',
      required.object({ copy: text.from('pin'), pin: required.value(t.password) }),
      'v.pin=SECRET',
    ],
    ['the name of a file', required.value(t.file), 'v=SECRET'],
    ['a file sent for a text', text, { v: new File(['SECRET'], 'SECRET') }],
    ['files', required.array(t.file), { v: [new File(['SECRET'], 'SECRET')] }],
    ['an unknown key', text, 'SECRET=SECRET'],
    ['an unknown key of a group', required.object({ a: text }), 'v.SECRET=SECRET'],
    ['a key below a text', text, 'v.SECRET=SECRET'],
    ['a key below a value of any type', required.value(), 'v.SECRET=SECRET'],
    ['a key that a record refuses', required.value(t.record(t.enum('a'), t.string)), 'v.SECRET=SECRET'],
  ])('leaves out %s', (_, v, body) => {
    for (const unknownKeys of ['strip', 'reject', 'keep'])
      expect(JSON.stringify(stateOf({ v }, body, { unknownKeys }, { full: true }))).not.toContain('SECRET');
  });

  test('gives the messages of unknown keys once, for the whole form', () => {
    const body = '__proto__=1&constructor=1&firstName=1&a.b=1';
    const keys = { firstName: text, a: optional.object({ c: text }) };
    const { fields, errors } = stateOf(keys, body, { unknownKeys: 'reject', inputKeys: 'snake_case' });
    expect([fields, errors]).toStrictEqual([{}, { '': ['is not allowed'] }]);
  });

  test('never has __proto__ in a name, and takes constructor as any other', () => {
    const number = required.value(t.integer);
    const keys = { ['__proto__']: number, constructor: number, map: required.value(t.record(t.string, t.integer)) };
    const state = stateOf(keys, '__proto__=x&constructor=x&map.__proto__=x');
    expect(JSON.stringify(state)).not.toContain('__proto__');
    expect([Object.keys(state.fields), Object.keys(state.errors)]).toEqual([['constructor'], ['', 'constructor']]);
  });

  test('keeps a row that has only a file', () => {
    const schema = Schema.form({ scans: required.array({ file: required.value(t.file) }) });
    const state = formState(schema.call({ scans: { 3: { file: new File(['x'], 'x') } } }));
    expect(fieldsOf(schema, state).rows('scans')).toEqual(['scans.3']);
  });

  test('copes with an input that is no object, or that holds itself', () => {
    const node = t.object({ name: text, next: optional.value(t.lazy(() => node)) });
    const circle = { name: 'a' };
    circle.next = circle;
    expect(stateOf(node, circle).fields).toEqual({ name: 'a' });
    for (const input of [null, undefined, 5, []])
      expect(stateOf(node, input)).toMatchObject({ fields: {}, errors: { '': [expect.any(String)] } });
  });

  test('has the message of a request that was refused as a whole', async () => {
    const request = new Request('http://localhost/', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{',
    });
    const { fields, errors } = formState(await validateRequest(new Order(), request));
    expect([fields, Object.keys(errors)]).toEqual([{}, ['']]);
  });

  test('refuses what is not the result of a form', () => {
    expect(() => formState({})).toThrow('takes the result of a call');
    expect(() => formState(Schema.params({ text }).call({}))).toThrow('Contract.form');
    expect(() => formState(new Order().call({}), { locale: 'de' })).toThrow('locale');
  });
});

describe('editState', () => {
  const Booking = Contract.form(
    {
      price: optional.value(t.decimal),
      weight: optional.value(t.params.number),
      day: optional.value(t.date),
      at: optional.value(t.dateTime),
      time: optional.value(t.time),
      level: optional.value(t.enum({ low: 1, high: 2 })),
      note: optional.maybe(t.string),
      news: required.value(t.checkbox),
      password: optional.value(t.password),
      scan: optional.value(t.file),
      address: optional.maybe({ city: required.value(t.string) }),
      tasks: optional.array({ done: required.value(t.checkbox) }),
    },
    { timeZone: 'Europe/Berlin' },
  );
  const fieldsFor = (values, reader?) => editState(Booking, values, reader).fields;

  test("writes fractions in the reader's format, and dates and times as their controls take them", () => {
    const values = {
      price: new Big('1234.5'),
      day: new Date('2024-03-01'),
      at: new Date('2024-03-01T08:30Z'),
      time: '09:30:00',
      news: true,
    };
    expect(editState(Booking, values, { locale: 'de' })).toStrictEqual({
      locale: 'de',
      fields: { price: '1234,5', day: '2024-03-01', at: '2024-03-01T09:30', time: '09:30', news: 'on' },
      errors: {},
      hints: {},
      warnings: {},
    });
    expect(fieldsFor(values, { timeZone: 'Asia/Tokyo' }).at).toBe('2024-03-01T17:30');
  });

  test('takes values as a database or JSON gives them', () => {
    const row = { id: 7, price: '1.125', day: '2024-03-01T00:00:00.000Z', at: '2024-03-01T08:30:00Z', level: 2 };
    expect(fieldsFor(row, { locale: 'de' })).toEqual({
      price: '1,125',
      day: '2024-03-01',
      at: '2024-03-01T09:30',
      level: 'high',
    });
    expect(fieldsFor({ price: new Decimal('1.125') }, { locale: 'de' })).toEqual({ price: '1,125' });
    expect(fieldsFor({ day: new Date('2024-02-29T23:00Z') })).toEqual({ day: '2024-03-01' });
  });

  test('writes a pinned scalar in its own mode', () => {
    expect(fieldsFor({ weight: 1.125 }, { locale: 'de' })).toEqual({ weight: '1.125' });
  });

  test('leaves out passwords, files and undeclared keys', () => {
    expect(fieldsFor({ password: 'x', scan: new File(['x'], 'x'), hash: 'x' })).toEqual({});
  });

  test.each([
    { note: null, address: null },
    { tasks: [{ done: false }, { done: true }] },
    { at: new Date('2024-10-27T00:30Z') },
    { at: new Date('2024-10-27T01:30Z') },
  ])('gives %j again', (values) => {
    expect(new Booking().call(bodyOf(editState(Booking, values))).unwrap()).toEqual({ news: false, ...values });
  });

  test('reads the instance of a Struct, and what a hook made if it prints itself', () => {
    class Money extends Struct({ amount: required.value(t.decimal) }) {}
    const schema = Schema.form({
      total: required.value(Money),
      site: required.value(t.string.after((link) => new URL(link))),
    });
    const values = schema.parse({ total: { amount: '1.5' }, site: 'https://example.com/a' });
    expect(editState(schema, values).fields).toEqual({ 'total.amount': '1.5', site: 'https://example.com/a' });
  });

  test('names a value that no field can hold, rather than dropping it', () => {
    const schema = Schema.form({
      tags: optional.value(t.string.after((all) => all.split(','))),
      map: optional.value(t.record(t.string, t.string)),
    });
    expect(() => editState(schema, { tags: ['a', 'b'] })).toThrow('no field can hold the value at "tags"');
    expect(() => editState(schema, { map: { 'a[0]': 'x' } })).toThrow('no field can hold the value at "map.a[0]"');
    expect(() => editState(Booking, { address: 'Köln' })).toThrow('no field can hold the value at "address"');
    expect(() => editState(schema, null)).toThrow('as an object');
    expect(() => editState(schema, {}, 'de')).toThrow("{ locale: 'de' }");
  });
});
