import fc from 'fast-check';
import { Contract, Messages, Schema, optional, required, t } from 'proviso';
import { cardNumber, iban } from 'proviso/formats';
import { constraintsOf, editState, fieldsOf, formState } from 'proviso/forms';
import de from 'proviso/locales/de';
import { phone } from 'proviso/phone';
import { describe, expect, test } from 'vitest';
import { fuzz } from '../../support/fuzz.ts';

const text = optional.value(t.string);
const needed = required.value(t.string);
const form = (v) => Schema.form({ v }, { timeZone: 'Europe/Berlin' });
function attributesOf(v, state?, name = 'v') {
  const { name: _name, id: _id, ...others } = fieldsOf(form(v), state).field(name).attributes;
  return others;
}

test('takes a contract class, a contract or a schema, and nothing else', () => {
  const Class = Contract.form({ v: needed });
  for (const contract of [Class, new Class(), form(needed)]) {
    expect(fieldsOf(contract).field('v').attributes).toEqual({ name: 'v', id: 'v', type: 'text', required: true });
    expect(editState(contract, { v: 'a' }).fields).toEqual({ v: 'a' });
    expect(constraintsOf(contract)).toEqual({ v: { required: true } });
  }
  for (const other of [undefined, {}, t.string]) expect(() => fieldsOf(other)).toThrow('takes a contract class');
});

test('a wrong name is told which ones there are', () => {
  const { field, rows } = fieldsOf(form(required.array({ sku: text, qty: text })));
  expect(() => field('v.0.skew')).toThrow('The form has no field "v.0.skew". Use one of: v.0.sku, v.0.qty.');
  expect(() => rows('v.0')).toThrow('"v.0" is no list or record');
});

describe('attributes', () => {
  const day = (iso) => new Date(iso);

  test.each([
    [t.string, { minSize: 2, maxSize: 5, format: /a/ }, { type: 'text', minlength: 2, maxlength: 5 }],
    [t.string, { size: [1, 3] }, { type: 'text', minlength: 1, maxlength: 3 }],
    [t.string.upperCase(), { size: 2 }, { type: 'text', maxlength: 2 }],
    [t.string.after(String), { size: 2 }, { type: 'text' }],
    [t.string.before(String), { size: 2, email: true }, { type: 'text', inputmode: 'email' }],
    [t.string, { anyOf: [{ size: 2 }, { email: true }] }, { type: 'text' }],
    [t.string, { email: true }, { type: 'email' }],
    [t.string, { email: 'international' }, { type: 'text', inputmode: 'email' }],
    [t.string, { url: true }, { type: 'url' }],
    [t.string, { uri: true }, { type: 'text', inputmode: 'url' }],
    [t.password, { minSize: 8 }, { type: 'password', minlength: 8 }],
    [t.integer, { gt: 0, lt: 10 }, { type: 'number', min: 1, max: 9 }],
    [t.integer, { gteq: -0.5, lteq: 9.5 }, { type: 'number', min: 0, max: 9 }],
    [t.integer, { gt: 0, multipleOf: 5 }, { type: 'number', min: 5, step: 5 }],
    [t.integer, { multipleOf: 5 }, { type: 'number' }],
    [t.integer.fallback(1), { gt: 0 }, { type: 'text', inputmode: 'numeric' }],
    [t.bigint, { gt: 0 }, { type: 'text', inputmode: 'numeric' }],
    [t.number, { gt: 0 }, { type: 'text', inputmode: 'decimal' }],
    [t.decimal, { multipleOf: '0.01' }, { type: 'text', inputmode: 'decimal' }],
    [
      t.date,
      { gt: day('2024-01-31'), lt: day('2024-03-01T12:00Z') },
      { type: 'date', min: '2024-02-01', max: '2024-03-01' },
    ],
    [t.time, { gteq: '09:00', lt: '17:30' }, { type: 'time', step: 'any', min: '09:00', max: '17:30' }],
    [t.dateTime, { gteq: day('2024-07-01T07:00Z') }, { type: 'datetime-local', step: 'any', min: '2024-07-01T09:00' }],
    [t.dateTime, { lteq: day('2024-10-27T01:10Z') }, { type: 'datetime-local', step: 'any' }],
    [
      t.file,
      { mimeType: ['image/*', 'application/pdf'], maxSize: 9 },
      { type: 'file', accept: 'image/*,application/pdf' },
    ],
    [t.array(t.file.constrained({ mimeType: 'image/png' })), {}, { type: 'file', accept: 'image/png', multiple: true }],
    [t.enum('a', 'b'), {}, {}],
    [t.array(t.enum('a', 'b')), {}, { multiple: true }],
    [t.either(t.integer.constrained({ gt: 0 }), t.date), {}, { type: 'text' }],
    [t.either(t.integer.constrained({ gt: 0 }), t.null), {}, { type: 'number', min: 1 }],
    [t.object({ text }), {}, { type: 'hidden', value: '' }],
    [iban, { maxSize: 22 }, { type: 'text', autocapitalize: 'characters', spellcheck: 'false' }],
    [cardNumber, {}, { type: 'text', inputmode: 'numeric', autocomplete: 'cc-number' }],
    [phone(), {}, { type: 'tel', autocomplete: 'tel' }],
  ])('case %#', (type, predicates, expected) => {
    expect(attributesOf(optional.value(type, predicates))).toStrictEqual(expected);
  });

  test("the bounds of a date and time are in the reader's zone", () => {
    const key = optional.value(t.dateTime, { gteq: day('2024-07-01T07:00Z') });
    const state = formState(form(key).call({}, { timeZone: 'America/New_York' }));
    expect(attributesOf(key, state).min).toBe('2024-07-01T03:00');
    expect(attributesOf(key, { timeZone: 'Mars/Olympus' })).not.toHaveProperty('min');
    expect(constraintsOf(form(key)).v).toEqual({ step: 'any' });
  });

  test.each([
    [t.date, '31.01.2024'],
    [t.date, '2024-02-30'],
    [t.time, '9am'],
    [t.dateTime, '2024-01-31 09:30'],
    [t.integer, '1.500'],
  ])('a text that its control would empty comes back in a text field (%#)', (type, v) => {
    expect(attributesOf(optional.value(type), { fields: { v } })).toMatchObject({ type: 'text', value: v });
  });

  test("props have React's names, for an uncontrolled field", () => {
    const keys = {
      name: optional.value(t.string, { size: [1, 2] }),
      iban: optional.value(iban),
      news: required.value(t.checkbox),
    };
    const { field } = fieldsOf(Schema.form(keys), { fields: { name: 'a', news: 'on' } });
    expect(field('name').props).toEqual({
      name: 'name',
      id: 'name',
      type: 'text',
      minLength: 1,
      maxLength: 2,
      defaultValue: 'a',
    });
    expect(field('iban').props).toMatchObject({ autoCapitalize: 'characters', spellCheck: 'false' });
    expect(field('news').props).toEqual({ name: 'news', id: 'news', type: 'checkbox', defaultChecked: true });
  });

  test('an unticked box says so to React, which would keep its earlier default', () => {
    const { props, attributes } = fieldsOf(form(required.value(t.checkbox))).field('v');
    expect(props.defaultChecked).toBe(false);
    expect(attributes).not.toHaveProperty('checked');
  });

  test('a field points to its description and its messages', () => {
    const schema = Schema.form({ 'your name': needed.meta({ description: 'As in your passport' }) });
    expect(fieldsOf(schema, formState(schema.call({}))).field('your name').attributes).toMatchObject({
      id: 'your%20name',
      'aria-invalid': 'true',
      'aria-describedby': 'your%20name-description your%20name-messages',
    });
    const warned = fieldsOf(form(text), { warnings: { v: ['looks odd'] } }).field('v');
    expect([warned.warnings, warned.attributes['aria-invalid']]).toEqual([['looks odd'], undefined]);
  });
});

describe('required', () => {
  const box = required.value(t.checkbox, { eql: true });
  const choice = required.value(t.enum('a', 'b'));
  const variant = required.value(t.variant('k', { one: { a: needed, b: needed }, two: { a: needed } }));

  test.each([
    ['a required key', needed, 'v', true],
    ['an optional key', text, 'v', false],
    ['a key that may be null', required.maybe(t.string), 'v', false],
    ['a key with a default', required.value(t.string.default('a')), 'v', false],
    ['a key with a fallback', required.value(t.string.fallback('a')), 'v', false],
    ['a checkbox', required.value(t.checkbox), 'v', false],
    ['a checkbox that must be ticked', box, 'v', true],
    ['a multi-select', required.array(t.enum('a')), 'v', false],
    ['a multi-select that needs a choice', required.value(t.array(t.enum('a')), { minSize: 1 }), 'v', true],
    ['a field of a required group', required.object({ a: needed }), 'v.a', true],
    ['a field of an optional group', optional.object({ a: needed }), 'v.a', false],
    ['a field of a group that may be null', required.maybe({ a: needed }), 'v.a', false],
    ['a field of a row', required.array({ a: needed }), 'v.0.a', true],
    ['a field of a row in an optional list', optional.array({ a: needed }), 'v.0.a', true],
    ['a field of a row in an optional group', optional.object({ r: required.array({ a: needed }) }), 'v.r.0.a', false],
    ['a field of a row that may be null', required.array(t.object({ a: needed }).maybe()), 'v.0.a', false],
    [
      'a field of a row that a hook may drop',
      required.value(t.array({ a: needed }).before(Array.from)),
      'v.0.a',
      false,
    ],
    ['a box, without which its row is not sent', required.array({ box }), 'v.0.box', false],
    ['a choice in a row that is sent anyway', required.array({ choice, text }), 'v.0.choice', true],
    ['a text in a list', required.array(t.string), 'v.0', false],
    ['a number in a list', required.array(t.integer), 'v.0', true],
    ["a record's entry", required.value(t.record(t.string, t.integer)), 'v.a', false],
    ['the tag of a variant', variant, 'v.k', true],
    ['a field of every branch', variant, 'v.a', true],
    ['a field of one branch, even the picked one', variant, 'v.b', false],
    ['a text in params mode', required.value(t.params.string), 'v', false],
  ])('%s', (_, key, name, expected) => {
    expect(attributesOf(key, { fields: { 'v.k': 'one' } }, name).required ?? false).toBe(expected);
    expect(constraintsOf(form(key))[name].required ?? false).toBe(expected);
  });
});

describe('labels and options', () => {
  const keys = {
    size: { label: 'Größe', description: 'Siehe Tabelle', values: { s: 'Klein' } },
    tags: { label: 'Stichwort' },
  };
  const schema = Schema.form(
    {
      size: required.value(t.enum('s', 'm')),
      company: text.label({ en: 'Company', de: 'Firma' }),
      city: text.meta({ title: 'Town' }),
      tags: optional.array(t.string),
      days: optional.array(t.enum(1, 2, 3)),
      pets: required.maybe(t.boolean),
    },
    { messages: new Messages({ locales: [{ de }, { de: { keys } }] }) },
  );
  const after = (body) => fieldsOf(schema, formState(schema.call(new URLSearchParams(body), { locale: 'de' })));

  test('come from the catalogs, from beside the key, from its title, or from its name', () => {
    const { field } = fieldsOf(schema, { locale: 'de-CH' });
    expect(['size', 'company', 'city', 'tags.0', 'days'].map((name) => field(name).label)).toEqual([
      'Größe',
      'Firma',
      'Town',
      'Stichwort',
      'days',
    ]);
    expect(field('size').description).toBe('Siehe Tabelle');
  });

  test('an option is selected as the contract reads the text', () => {
    const { field } = after('size=+s+&pets=1');
    expect(field('size').options).toEqual([
      { value: 's', label: 'Klein', selected: true },
      { value: 'm', label: 'm', selected: false },
    ]);
    expect(field('pets').options).toEqual([
      { value: 'true', label: 'ja', selected: true },
      { value: 'false', label: 'nein', selected: false },
    ]);
    expect([field('size').props.defaultValue, field('pets').props.defaultValue]).toEqual(['s', 'true']);
  });

  test('a multi-select has its choices, and the messages of its members', () => {
    const days = after('days=3&days=1&days=9').field('days');
    expect(days.options.map(({ selected }) => selected)).toEqual([true, false, true]);
    expect([days.props.defaultValue, days.errors]).toEqual([['1', '3'], [expect.stringContaining('1, 2, 3')]]);
  });

  test('a list of texts is also rows', () => {
    const { field, rows } = after('tags=a&tags=b');
    expect(rows('tags').map((row) => field(row).attributes.value)).toEqual(['a', 'b']);
    expect(field('tags').props.defaultValue).toEqual(['a', 'b']);
  });

  test('the tag of a variant offers every branch, and picks the types of the others', () => {
    const branches = { count: { is: required.value(t.integer) }, day: { is: required.value(t.date) } };
    const fieldIn = (fields) => fieldsOf(form(required.value(t.variant('k', branches))), { fields }).field;
    const field = fieldIn({ 'v.k': 'day' });
    expect(field('v.k').options.map(({ value, selected }) => [value, selected])).toEqual([
      ['count', false],
      ['day', true],
    ]);
    expect([field('v.k').dependents, field('v.is').attributes.type]).toEqual([['v.is'], 'date']);
    expect(fieldIn({})('v.is').attributes.type).toBe('text');
  });
});

describe('dependents', () => {
  const pass = () => {};
  class Stay extends Contract.params({ from: text, to: text }) {
    static {
      this.rule(['to', 'from'], pass);
    }
  }
  class Trip extends Contract.form(
    {
      homeStay: required.object(Stay),
      stays: required.array(Stay),
      lines: required.array({ min: text, max: text }),
      unit: text,
      total: text,
    },
    { inputKeys: 'snake_case' },
  ) {
    static {
      this.rule(['lines.*.max', 'lines.*.min', 'unit'], pass);
      this.rule(['total', 'lines'], pass);
      this.rule('total', pass);
      this.rule(pass);
    }
  }
  const { field } = fieldsOf(class extends Trip {}, { fields: { 'lines.1.min': '', 'lines.4.min': '' } });

  test.each([
    ['homeStay.from', ['home_stay.to']],
    ['homeStay.to', []],
    ['stays.3.from', ['stays.3.to']],
    ['lines.4.min', ['lines.4.max', 'total']],
    ['lines.4.max', ['total']],
    ['unit', ['lines.1.max', 'lines.4.max']],
    ['total', []],
  ])('of %s are %j', (name, expected) => {
    expect(field(name).dependents).toEqual(expected);
  });
});

describe('a state from a client', () => {
  const tree = t.object({ next: optional.value(t.lazy(() => tree)), text });
  const schema = Schema.form(
    {
      name: text,
      pin: optional.value(t.password),
      lines: optional.array({ text }),
      days: optional.array(t.enum('a')),
      tree: optional.value(tree),
    },
    { maxFields: 50 },
  );
  const names = ['name', 'pin', 'lines.0.text', 'days', ''];
  const shown = (state) => {
    const { field, rows } = fieldsOf(schema, state);
    return [names.map(field), rows('lines'), rows('days')];
  };
  const many = (make) => Object.fromEntries(Array.from({ length: 2000 }, (_, index) => make(index)));

  test.each([
    ['null', null],
    ['a text', 'de'],
    ['an array', [1]],
    ['parts of other kinds', { locale: 5, timeZone: {}, fields: 'a', errors: [], hints: null, warnings: 1 }],
    ['values of other kinds', { fields: { name: { a: 1 }, days: [1], lines: 'x' }, errors: { name: 'x', pin: [{}] } }],
    ['a password', { fields: { pin: 'x' } }],
    [
      'undeclared names',
      JSON.parse('{"fields":{"__proto__":{"name":"x"},"lines.x.text":"x","lines.0.y":"x","lines.01.text":"x"}}'),
    ],
    ['a name without end', { fields: { [`tree${'.next'.repeat(50_000)}`]: '' } }],
    ['too many fields', { fields: many((index) => [`lines.${index}.text`, '']) }],
    ['too many parts in its names', { fields: { name: 'x', [`tree${'.next'.repeat(900)}.text`]: '' } }],
    ['too many messages', { errors: many((index) => [`lines.${index}.text`, ['x']]) }],
    ['too long a list', { fields: { days: Array.from({ length: 51 }, () => 'a') } }],
  ])('with %s gives empty fields', (_, state) => {
    expect(shown(state)).toEqual(shown(undefined));
  });

  test('has one row for each index, however large, in order', () => {
    const fields = { 'lines.99999999999999999999.text': 'b', 'lines.10.text': '', 'lines.9.text': '' };
    const { field, rows } = fieldsOf(schema, { fields });
    expect(rows('lines')).toEqual(['lines.9', 'lines.10', 'lines.99999999999999999999']);
    expect(field(`${rows('lines')[2]}.text`).attributes.value).toBe('b');
  });

  test('never throws', () => {
    const name = fc
      .array(fc.constantFrom(...names, 'lines', 'tree', '0', '.', '[', ']', '__proto__'))
      .map((parts) => parts.join(''));
    const part = fc.oneof(fc.jsonValue(), fc.dictionary(name, fc.oneof(fc.jsonValue(), fc.array(fc.string()))));
    const state = fc.record({
      locale: fc.jsonValue(),
      timeZone: fc.jsonValue(),
      fields: part,
      errors: part,
      hints: part,
    });
    fc.assert(
      fc.property(state, (given) => {
        expect(() => shown(given)).not.toThrow();
      }),
      fuzz,
    );
  });
});

test("constraintsOf has Conform's names, for each row and at any depth", () => {
  const node = t.object({ title: required.value(t.string, { maxSize: 5 }), below: required.array(t.lazy(() => node)) });
  const schema = Schema.form(
    { topNode: required.value(node), pair: required.value(t.tuple(t.date, t.integer.constrained({ gt: 0 }))) },
    { inputKeys: 'snake_case' },
  );
  const constraints = constraintsOf(schema);
  const title = { required: true, maxLength: 5 };
  expect({ ...constraints }).toMatchObject({ 'top_node.title': title, 'pair[1]': { required: true, min: 1 } });
  expect([constraints['top_node.below[2].below[0].title'], constraints['top_node.other']]).toEqual([title, undefined]);
});
