import { Contract, Messages, Schema, required, t } from 'proviso';
import locales from 'proviso/locales';
import { describe, expect, test } from 'vitest';

const messages = new Messages({
  locales: [
    locales,
    {
      en: {
        errors: { tooYoung_one: 'needs a year', tooYoung_other: 'needs {{count}} years' },
        keys: { 'items.qty': { label: 'Quantity', errors: { gt: 'order at least one' } }, tags: { label: 'Tag' } },
        namespaces: { billing: { errors: { filled: 'is needed for the bill' } } },
      },
      de: { errors: { tooYoung_one: 'braucht ein Jahr', tooYoung_other: 'braucht {{count}} Jahre' } },
    },
  ],
});
const App = Contract.configure({ messages });
const name = { name: required.filled(t.string) };

describe('built-in English', () => {
  test.each([
    [required.value(t.string), undefined, 'is missing'],
    [required.filled(t.string), '', 'must be filled'],
    [required.value(t.string), 1, 'must be a string'],
    [required.value(t.integer), 'secret', 'must be an integer'],
    [required.array(t.string), 'secret', 'must be an array'],
    [required.value(t.integer, { gt: 18 }), 1, 'must be greater than 18'],
    [required.value(t.integer, { gteq: 18 }), 1, 'must be greater than or equal to 18'],
    [required.value(t.string, { includedIn: ['a', 'b'] }), 'secret', 'must be one of: a, b'],
    [required.value(t.string, { format: /x/ }), 'secret', 'is in invalid format'],
    [required.value(t.string, { minSize: 3 }), 'a', 'must be at least 3 characters'],
    [required.value(t.string, { minSize: 1 }), '', 'must be at least 1 character'],
    [required.value(t.date), 'secret', 'must be a date such as 2024-01-31'],
    [required.value(t.date, { lt: new Date('2024-01-31') }), '2025-01-01', 'must be before January 31, 2024'],
  ])('says "$2"', (key, value, text) => {
    expect(Schema.json({ a: key }).call({ a: value }).errors().toObject()).toEqual({ a: [text] });
  });

  test('says "is not allowed"', () => {
    expect(Schema.json({}, { unknownKeys: 'reject' }).call({ a: 1 }).errors().toObject()).toEqual({
      a: ['is not allowed'],
    });
  });
});

test.each(Object.keys(locales))(
  '%s fills every token of the built-in checks, and never repeats the input',
  (locale) => {
    const text = 'secret';
    const sizes = [{ size: 9 }, { size: [8, 9] }, { minSize: 9 }, { maxSize: 0 }];
    const bytes = [{ bytesize: 9 }, { bytesize: [8, 9] }, { minBytesize: 9 }, { maxBytesize: 1 }];
    const texts = [
      { eql: 'a' },
      { includedIn: ['a'] },
      { includes: 'a' },
      { excludes: 's' },
      { uri: ['https'] },
      { ip: 4 },
    ];
    const logic = [{ anyOf: [{ email: true }, { uuid: true }] }, { oneOf: [{ uri: true }, { ip: true }] }];
    const cases = [
      ...[...sizes, ...bytes, ...texts, ...logic].map((each) => [t.string.constrained(each), text]),
      ...sizes.map((each) => [t.array(t.string).constrained(each), [text]]),
      ...[...sizes, { mimeType: 'image/*' }].map((each) => [t.file.constrained(each), new File([text], text)]),
      ...[{ gt: 9 }, { gteq: 9 }, { lt: 1 }, { lteq: 1 }, { multipleOf: 2 }, { notEql: 5 }, { excludedFrom: [5] }].map(
        (each) => [t.integer.constrained(each), 5],
      ),
      ...[t.instance(Map), t.interface('call'), t.enum('a'), t.either(t.integer, t.date)].map((type) => [type, text]),
      [t.tuple(t.any, t.any), [text]],
    ];
    for (const [type, a] of cases) {
      const errors = Schema.strict({ a: required.value(type) }, { messages })
        .call({ a })
        .errors({ locale, full: true });
      expect(errors.toObject()).toEqual({ a: [expect.not.stringMatching(/\{\{|secret|undefined/)] });
    }
  },
);

test('keys and labels are found without indexes', () => {
  const keys = { items: required.array({ qty: required.value(t.integer, { gt: 0 }) }), tags: required.array(t.string) };
  const result = Schema.json(keys, { messages }).call({ items: [{ qty: 1 }, { qty: 0 }], tags: [1] });
  expect(result.errors().toObject()).toEqual({ 'items.1.qty': ['order at least one'], 'tags.0': ['must be a string'] });
  expect(result.errors({ full: true }).toObject()).toEqual({
    'items.1.qty': ['Quantity order at least one'],
    'tags.0': ['Tag must be a string'],
  });
});

describe('languages', () => {
  class Person extends App.json({ ...name, age: required.value(t.integer) }) {
    static {
      this.rule('age', async ({ value, key }) => {
        for (let turn = 0; turn < value; turn++) await Promise.resolve();
        key.failure({ code: 'tooYoung', tokens: { count: 18 } });
      });
    }
  }
  const expected = {
    en: { name: ['must be filled'], age: ['needs 18 years'] },
    de: { name: ['muss ausgefüllt werden'], age: ['braucht 18 Jahre'] },
  };

  test("one result can be read in two, and the call's locale is its default", async () => {
    const result = await new Person().callAsync({ name: '', age: 1 }, { locale: 'de' });
    expect(result.errors({ locale: 'en' }).toObject()).toEqual(expected.en);
    expect(result.errors().toObject()).toEqual(expected.de);
  });

  test('concurrent calls never mix them', async () => {
    const person = new Person();
    const tags = Array.from({ length: 40 }, (_, index) => (index % 2 ? 'de' : 'en'));
    const read = async (locale, index) =>
      (await person.callAsync({ name: '', age: (index * 7) % 11 }, { locale })).errors().toObject();
    expect(await Promise.all(tags.map(read))).toEqual(tags.map((tag) => expected[tag]));
  });
});

test("a rule's literal text is kept in any language, and a base failure gets no label", () => {
  class Literal extends App.json(name) {
    static {
      this.rule('name', ({ key, base }) => {
        key.failure('<b>{{label}}</b> $t(errors.filled)');
        base.failure('errors.filled');
      });
    }
  }
  expect(new Literal().call({ name: 'a' }).errors({ locale: 'de', full: true }).toObject()).toEqual({
    name: ['name <b>{{label}}</b> $t(errors.filled)'],
    '': ['errors.filled'],
  });
});

describe.each([
  ['schema', (config) => Schema.json(name, config)],
  ['contract', (config) => class extends Contract.configure(config).json(name) {}],
])('a nested %s', (_, nested) => {
  test('keeps its own messages and namespace, and inherits what it lacks', () => {
    const own = new Messages({ locales: { en: { errors: { filled: 'own' } } } });
    class Outer extends App.json({
      a: required.object(nested({ messages: own })),
      b: required.object(nested({ namespace: 'billing' })),
      c: required.object(nested({})),
    }) {}
    const result = new Outer().call({ a: { name: '' }, b: { name: '' }, c: { name: '' } });
    expect(result.errors().toObject()).toEqual({
      'a.name': ['own'],
      'b.name': ['is needed for the bill'],
      'c.name': ['must be filled'],
    });
    expect(result.errors({ locale: 'de' }).toObject()).toMatchObject({
      'a.name': ['own'],
      'c.name': ['muss ausgefüllt werden'],
    });
  });
});
