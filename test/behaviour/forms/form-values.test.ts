import { Contract, DefinitionError, Messages, Schema, Struct, optional, required, t } from 'proviso';
import de from 'proviso/locales/de';
import { describe, expect, test } from 'vitest';
import { errorsOf, textsOf } from '../../support/read.ts';

const messages = new Messages({ locales: { de } });
const BERLIN = { timeZone: 'Europe/Berlin' };

/** The value of one field, or else the codes of its errors. */
function read(type, v, options?, config = BERLIN) {
  const result = Schema.form({ v: required.value(type) }, config).call({ v }, options);
  return result.success ? result.values.v : Array.from(result.errors(), ({ code }) => code).join();
}

describe('text', () => {
  test.each([
    ['loses white space at its ends', ' \t a  b\u00a0\r\n', 'a  b'],
    ['loses invisible marks at its ends', '\ufeff\u200b\u200e a\u200bb \u200f\u202c\u2069', 'a\u200bb'],
    ['is put into NFC', 'Zoe\u0308 \u212b', 'Zoë Å'],
    ['has one kind of line break', 'a\r\nb\rc\nd\u2028e', 'a\nb\nc\nd\ne'],
    ['keeps joined emoji', '👩‍👩‍👧', '👩‍👩‍👧'],
    ['may hold no NUL', 'a\0b', 'characters'],
    ['may hold no lone high surrogate', 'a\ud83d', 'characters'],
    ['may hold no lone low surrogate', '\ude00a', 'characters'],
  ])('%s', (_, typed, expected) => {
    expect(read(t.string, typed)).toBe(expected);
  });

  test('is measured as a textarea measures it', () => {
    expect(read(t.string.constrained({ maxSize: 3 }), 'a\r\nb')).toBe('a\nb');
  });

  test('is compared with the members of an enum after cleaning', () => {
    expect(read(t.enum('Köln', 'Ulm'), ' Ko\u0308ln ')).toBe('Köln');
    expect(read(t.enum('Ko\u0308ln'), 'Köln')).toBe('Ko\u0308ln');
    expect(read(t.enum(1, 2), '\u200e2 ')).toBe(2);
    expect(read(t.enum({ low: 'l' }), ' l')).toBe('low');
    expect(read(t.enum('a'), 'b')).toBe('includedIn');
  });

  test('of a megabyte is cleaned', () => {
    for (const piece of [' ', '\u0301\u0323', '\r', '\u200b']) {
      expect(read(t.string, `a${piece.repeat(1_000_000 / piece.length)}b`).at(-1)).toBe('b');
    }
  });

  test('stays as it is in params mode', () => {
    expect(Schema.params({ v: required.filled(t.string) }).parse({ v: ' \0e\u0308\r\n' }).v).toBe(' \0e\u0308\r\n');
  });
});

describe('a number', () => {
  test.each([
    ['1.234,50', 'de', 1234.5, 'integer'],
    ['12,5', 'de', 12.5, 'integer'],
    ['12.5', 'de', 12.5, 'integer'],
    ['12,00', 'de', 12, 'integer'],
    ['1.500', 'de', 'ambiguous', 1500],
    ['1,500', 'en', 1500, 1500],
    ['1.500', 'en', 1.5, 'integer'],
    ['1,5', 'en', undefined, 'integer'],
    ['1,23,4', 'en', undefined, 'integer'],
    ...[' ', '\u00a0', '\u202f', '\u2009'].map((space) => [`1${space}234,5`, 'fr', 1234.5, 'integer']),
    ['1 234', 'fr', 1234, 1234],
    ["1'234.5", 'de-CH', 1234.5, 'integer'],
    ['12,34,567', 'en-IN', 1234567, 1234567],
    ['١٢٣', 'de', 123, 123],
  ])('typed as %s in %s', (typed, locale, number, integer) => {
    expect(read(t.number, typed, { locale })).toBe(number ?? 'number');
    expect(String(read(t.decimal, typed, { locale }))).toBe(String(number ?? 'decimal'));
    expect(read(t.integer, typed, { locale })).toBe(integer);
  });

  test('stays exact as a decimal or a bigint', () => {
    const digits = '12.345.678.901.234.567.890';
    expect(read(t.decimal, `${digits},01`, { locale: 'de' }).toFixed()).toBe('12345678901234567890.01');
    expect(read(t.bigint, digits, { locale: 'de' })).toBe(12345678901234567890n);
    expect(read(t.integer, digits, { locale: 'de' })).toBe('integer');
  });

  test('is taken as it is when it is no text', () => {
    expect([read(t.number, 1.5, { locale: 'de' }), read(t.integer, 0), String(read(t.decimal, 1.5))]).toEqual([
      1.5,
      0,
      '1.5',
    ]);
  });

  test('that is ambiguous shows how to write each reading', () => {
    const [text] = textsOf(t.form.number.call('1.500', { locale: 'de' }));
    expect(text).toMatch(/1500/);
    expect(text).toMatch(/1,5/);
  });

  test('that is ambiguous is not handed to the next branch of a union', () => {
    expect(read(t.either(t.number, t.literal('none')), '1.500', { locale: 'de' })).toBe('ambiguous');
  });

  test('follows decimalMark rather than the locale', () => {
    expect(read(t.number, '1.500', { locale: 'de' }, { decimalMark: '.' })).toBe(1.5);
    expect(read(t.number, '1,500', { locale: 'en' }, { decimalMark: ',' })).toBe(1.5);
  });
});

describe('dates and times', () => {
  test.each([
    ['2024-04-03', 'th', '2024-04-03'],
    ['3.4.2024', 'de', '2024-04-03'],
    ['3. April 2024', 'de', '2024-04-03'],
    ['2024年4月3日', 'ja', '2024-04-03'],
    ['٣/٤/٢٠٢٤', 'ar-EG', '2024-04-03'],
    ['03/04/2024', 'en-GB', '2024-04-03'],
    ['03/04/2024', 'en-US', '2024-03-04'],
    ['03/04/2024', 'en', 'ambiguous'],
    ['3.4.24', 'de', 'date'],
    ['31.4.2024', 'de', 'date'],
  ])('the date %s in %s is %s', (typed, locale, expected) => {
    expect(read(t.date, typed, { locale })).toEqual(/^\d/.test(expected) ? new Date(expected) : expected);
  });

  test('dateOrder wins over the locale', () => {
    for (const locale of ['en', 'en-US']) {
      expect(read(t.date, '03/04/2024', { locale }, { dateOrder: 'dmy' })).toEqual(new Date('2024-04-03'));
    }
  });

  test.each([
    ['9am', '09:00:00'],
    ['9.30', '09:30:00'],
    ['9h30', '09:30:00'],
    ['9:30\u202fPM', '21:30:00'],
    ['21:30:05', '21:30:05'],
    ['24:08', 'time'],
    ['09:30:00.5', 'time'],
  ])('the time %s is %s', (typed, expected) => {
    expect(read(t.time, typed)).toBe(expected);
  });
});

describe('the time zone', () => {
  test.each([
    ['2024-07-01T09:30', undefined, '2024-07-01T07:30Z'],
    ['2024-07-01T09:30', '', '2024-07-01T07:30Z'],
    ['2024-01-01T09:30', undefined, '2024-01-01T08:30Z'],
    ['1.7.2024, 9:30', undefined, '2024-07-01T07:30Z'],
    ['2024-07-01T09:30', 'Asia/Kolkata', '2024-07-01T04:00Z'],
    ['2024-07-01T09:30-04:00', undefined, '2024-07-01T13:30Z'],
    ['2024-07-01T09:30Z', 'Mars/Olympus', '2024-07-01T09:30Z'],
    ['2024-10-27T02:30', undefined, '2024-10-27T00:30Z'],
    ['2024-03-31T02:30', undefined, 'skippedTime'],
    ['2024-07-01T09:30', 'Mars/Olympus', 'unknownTimeZone'],
    ['2024-07-01T09:30', ['UTC'], 'unknownTimeZone'],
  ])('of %s, for a call in %s, gives %s', (typed, timeZone, expected) => {
    expect(read(t.dateTime, typed, { locale: 'de', timeZone })).toEqual(
      /^\d/.test(expected) ? new Date(expected) : expected,
    );
  });

  test('that does not exist is an error at each field that needs it, and at no other', () => {
    const moment = required.value(t.dateTime);
    const schema = Schema.form(
      { from: moment, day: required.value(t.date), at: required.value(t.time), to: moment },
      BERLIN,
    );
    const input = { from: '2024-07-01T09:30', day: '2024-07-01', at: '9am', to: '2024-07-01T10:30' };
    const result = schema.call(input, { timeZone: 'Mars/Olympus' });
    expect(errorsOf(result)).toEqual(['from:unknownTimeZone', 'to:unknownTimeZone']);
  });

  test('that does not exist leaves a bound readable', () => {
    const schema = Schema.form({ v: required.value(t.dateTime, { gteq: new Date('2030-01-01') }) }, BERLIN);
    expect(textsOf(schema.call({ v: '2024-07-01T09:30Z' }, { timeZone: 'Mars/Olympus' })).join()).toContain('2030');
  });

  test('must be set for a form with a dateTime, and must exist', () => {
    const keys = { at: required.value(t.dateTime) };
    const forms = [
      () => Schema.form(keys),
      () => Schema.form(keys, { timeZone: 'Mars/Olympus' }),
      () => Schema.form({ rows: required.array(Schema.params(keys)) }),
      () => new (Contract.form(keys))(),
      () => Schema.form({}).extend(keys).call({}),
    ];
    for (const make of forms) expect(make).toThrow(DefinitionError);
    expect(forms[2]).toThrow(/rows\.at.*timeZone/);
  });

  test('may be set by a base contract, or by the form around a params contract', () => {
    class Slot extends Contract.params({ at: required.value(t.dateTime) }) {}
    class Booking extends Contract.configure(BERLIN).form({ slot: required.object(Slot) }) {}
    const at = '2024-07-01T09:30';
    expect(new Booking().call({ slot: { at } }).values.slot.at).toEqual(new Date('2024-07-01T07:30Z'));
    expect(new Slot().call({ at }, BERLIN).values.at).toEqual(new Date('2024-07-01T09:30Z'));
  });

  test('makes a date of a Date that is midnight in it', () => {
    expect(read(t.date, new Date('2024-06-30T22:00Z'))).toEqual(new Date('2024-07-01'));
    expect(read(t.date, new Date('2024-07-01'))).toEqual(new Date('2024-07-01'));
    expect(read(t.date, new Date('2024-07-01T04:00Z'), { timeZone: 'America/New_York' })).toEqual(
      new Date('2024-07-01'),
    );
    expect(read(t.date, new Date('2024-07-01T04:00Z'))).toBe('date');
  });
});

describe("the reader's locale", () => {
  test('is used whole, with or without a catalog', () => {
    for (const config of [{}, { messages }]) {
      expect(read(t.number, "1'234.5", { locale: 'de-CH' }, config)).toBe(1234.5);
      expect(read(t.number, '1,5', { locale: 'pt_BR' }, config)).toBe(1.5);
    }
  });

  test('is the default locale for a call that names none', () => {
    const swiss = { messages: new Messages({ locales: { de }, defaultLocale: 'de-CH' }) };
    expect(read(t.number, "1'234.5", undefined, swiss)).toBe(1234.5);
    expect(read(t.number, '1,500')).toBe(1500);
  });

  test.each(['xx', '', '__proto__', 'de-', '\0', 'x'.repeat(10_000), 7, null, ['de']])(
    'may be anything %#',
    (locale) => {
      const schema = Schema.form({ a: required.value(t.number), b: required.value(t.date) }, { messages });
      const result = schema.call({ a: '12.5', b: 'x' }, { locale });
      expect([result.values.a, textsOf(result).length]).toEqual([12.5, 1]);
    },
  );

  test('of one call does not reach the next', () => {
    const schema = Schema.form({ v: required.value(t.number) });
    const contract = new (Contract.form(schema))();
    for (const each of [schema, contract]) {
      const values = [{ locale: 'de' }, undefined, { locale: 'de' }, {}].map(
        (how) => each.call({ v: '1,500' }, how).values.v,
      );
      expect(values).toEqual([1.5, 1500, 1.5, 1500]);
    }
  });

  test('survives a call from inside a hook', () => {
    const inner = t.string.after((text) => (text === 'again' ? schema.parse({ a: 'x', b: '1,500' }).b : text));
    const schema = Schema.form({ a: required.value(inner), b: required.value(t.number) });
    expect(schema.parse({ a: 'again', b: '1,500' }, { locale: 'de' })).toEqual({ a: 1500, b: 1.5 });
  });
});

describe('under a form', () => {
  const keys = { name: required.value(t.string), price: required.value(t.number) };
  const input = { name: ' Tee ', price: '1.234,5' };
  const item = { name: 'Tee', price: 1234.5 };
  class Item extends Contract.params(keys) {
    static {
      this.rule('price', ({ value, key }) => {
        if (value > 5000) key.failure('is too high');
      });
    }
  }
  class Product extends Struct(Schema.params(keys)) {}
  const call = (type, v) => new (Contract.form({ v: required.value(type) }))().call({ v }, { locale: 'de' });

  test.each([
    ['a params schema', Schema.params(keys), input, item],
    ['a params contract', t.object(Item), input, item],
    ['a list of contracts', t.array(Item), [input], [item]],
    ['a record', t.record(t.string, keys), { a: input }, { a: item }],
    ['a tuple', t.tuple(t.date, keys), ['3.4.2024', input], [new Date('2024-04-03'), item]],
    ['a union', t.either(t.integer, Schema.params(keys)), input, item],
    ['a variant', t.variant('type', { item: Item }), { type: 'item', ...input }, { type: 'item', ...item }],
    ['a lazy type', t.lazy(() => Schema.params(keys)), input, item],
    ['a Struct', t.object(Product), input, new Product(item)],
  ])('%s is read in form mode', (_, type, given, expected) => {
    expect(call(type, given).unwrap().v).toStrictEqual(expected);
  });

  test('a params contract runs its rules, and is still a params contract on its own', () => {
    expect(errorsOf(call(t.object(Item), { ...input, price: '6.000,0' }))).toEqual(['v.price:invalid']);
    expect(new Item().call({ name: ' Tee ', price: '1.500' }, { locale: 'de' }).values).toEqual({
      name: ' Tee ',
      price: 1.5,
    });
  });

  test('a json schema and a pinned scalar keep their modes', () => {
    expect(errorsOf(call(Schema.json(keys), input))).toEqual(['v.price:number']);
    expect(call(t.params.number, '1.500').values.v).toBe(1.5);
    expect(call(t.strict.string, ' a ').values.v).toBe(' a ');
  });

  test('a default is a value, not typed text', () => {
    expect(call(t.string.default(' a '), '').values.v).toBe(' a ');
  });
});

test('t.form reads typed text in any schema, and on its own', () => {
  const schema = Schema.json({ a: required.value(t.form.number), b: optional.value(t.form.integer) });
  expect(schema.parse({ a: '1,5', b: ' ' }, { locale: 'de' })).toStrictEqual({ a: 1.5 });
  expect(t.form.date.parse('3.4.2024', { locale: 'de' })).toEqual(new Date('2024-04-03'));
  expect(t.form.dateTime.parse('2024-07-01T09:30', BERLIN)).toEqual(new Date('2024-07-01T07:30Z'));
});

test.each([
  [t.integer, ['+7', ' 7 ', '７', '−7', '007']],
  [t.number, ['.5', '5.', '1e3', '-1.5E-2', '１．５']],
  [t.boolean, ['on', 'YES', '0', 1]],
  [t.date, ['2024-04-03', '２０２４-０４-０３', '2024-04-03T00:00:00.000Z', '2024/04/03']],
  [t.time, ['09:30', '9:30', '09:30:15', '09:30:00.000']],
  [t.dateTime, ['2024-04-03 09:30', '2024-04-03T09:30:15.5', '2024-04-03t09:30z', '2024-04-03']],
  [t.array(t.integer), ['1', { 1: '2', 0: '1' }]],
])('form mode takes what params mode takes %#', (type, inputs) => {
  const params = Schema.params({ v: required.value(type) });
  const taken = inputs.filter((v) => params.call({ v }).success);
  expect(taken.length).toBeGreaterThan(1);
  expect(taken.map((v) => read(type, v, undefined, { timeZone: 'UTC' }))).toEqual(
    taken.map((v) => params.parse({ v }).v),
  );
});

describe('a form contract', () => {
  class Order extends Contract.form(
    { total: required.value(t.number), at: required.value(t.dateTime), note: optional.value(t.string) },
    { ...BERLIN, messages },
  ) {
    static {
      this.rule('total', async ({ value, key }) => {
        await Promise.resolve();
        if (value > 100) key.failure({ code: 'lteq', tokens: { num: 100 } });
      });
    }
  }
  const input = { total: '1,500', at: '2024-07-01T09:30', note: '' };

  test('keeps the readers of overlapping async calls apart', async () => {
    const order = new Order();
    const [german, english] = await Promise.all([
      order.callAsync(input, { locale: 'de' }),
      order.callAsync(input, { locale: 'en', timeZone: 'UTC' }),
    ]);
    expect(german.values).toEqual({ total: 1.5, at: new Date('2024-07-01T07:30Z') });
    expect([errorsOf(english), english.values.at]).toEqual([['total:lteq'], new Date('2024-07-01T09:30Z')]);
  });

  test('reads FormData as it reads an object', async () => {
    const data = new FormData();
    for (const [name, value] of Object.entries(input)) data.append(name, value);
    const { values } = await new Order().callAsync(data, { locale: 'de', timeZone: 'Asia/Tokyo' });
    expect(values).toStrictEqual({ total: 1.5, at: new Date('2024-07-01T00:30Z') });
  });

  test('binds the locale and the zone as a Standard Schema', async () => {
    const { validate } = new Order().standard({ locale: 'de', timeZone: 'Asia/Tokyo' })['~standard'];
    expect(await validate(input)).toEqual({ value: { total: 1.5, at: new Date('2024-07-01T00:30Z') } });
    expect((await validate(input, { libraryOptions: { timeZone: 'UTC' } })).value.at).toEqual(
      new Date('2024-07-01T09:30Z'),
    );
  });
});

describe('messages', () => {
  const textFor = (type, v, options?, config = BERLIN) =>
    textsOf(Schema.form({ v: required.value(type) }, config).call({ v }, options)).join();

  test('speak to a person', () => {
    expect(textFor(t.integer, 'x')).toBe('must be a whole number');
    expect(textFor(t.number, 'x', { locale: 'de' })).toBe('must be a number such as 1.234,5');
    expect(textFor(t.file.constrained({ maxSize: 2_000_000 }), new File([new Uint8Array(2_000_001)], 'a'))).toMatch(
      /^must be at most 2\sMB$/,
    );
  });

  test("show a bound in the reader's zone", () => {
    const type = t.dateTime.constrained({ gteq: new Date('2030-07-01T07:30Z') });
    expect(textFor(type, '2024-07-01T09:30', { locale: 'de' })).toContain('9:30');
    expect(textFor(type, '2024-07-01T09:30', { locale: 'de', timeZone: 'Asia/Tokyo' })).toContain('16:30');
  });

  test("keep the released code, for which an application's own text wins", () => {
    const own = new Messages({ locales: { en: { errors: { integer: 'digits, please' } } } });
    expect(textFor(t.integer, 'x', undefined, { messages: own })).toBe('digits, please');
  });
});
