import { Contract, Schema, Struct, optional, required, t } from 'proviso';
import { describe, expect, test } from 'vitest';
import { errorsOf } from '../../support/read.ts';

const ZONE = { timeZone: 'UTC' };
const check = (key, value) => Schema.form({ v: key }, ZONE).call({ v: value });
const outcome = (result) => (result.success ? result.values : errorsOf(result));
const sent = (keys, query) => outcome(Schema.form(keys, ZONE).call(new URLSearchParams(query)));

/** Node has no FileList. This has what a browser's has. */
class FileList {
  constructor(...files) {
    Object.assign(this, files);
    Object.defineProperty(this, 'length', { value: files.length });
  }
  item(index) {
    return this[index] ?? null;
  }
  [Symbol.iterator] = Array.prototype.values;
  get [Symbol.toStringTag]() {
    return 'FileList';
  }
}

const BYTES = { type: 'application/octet-stream' };
const BLANKS = Object.entries({
  'empty text': '',
  spaces: ' \t\r\n\u00a0\u3000',
  'invisible marks': '\u200b\ufeff\u200e\u200f',
  null: null,
  NaN: NaN,
  'an invalid Date': new Date(NaN),
  'an empty FileList': new FileList(),
  'a file without name and bytes': new File([], '', BYTES),
  'a file named undefined': new File([], 'undefined', BYTES),
  'a file named blob': new File([], 'blob', BYTES),
});
const SCALARS = [
  ...['string', 'integer', 'number', 'bigint', 'decimal', 'boolean', 'date', 'dateTime', 'time', 'file'].map(
    (name) => t[name],
  ),
  t.enum('a', 'b'),
  t.either(t.integer, t.date),
  t.lazy(() => t.integer),
];
const address = {
  street: required.value(t.string),
  floor: optional.value(t.integer),
  lift: required.value(t.checkbox),
};

describe.each(BLANKS)('%s', (_, blank) => {
  test('is null for a maybe key', () => {
    for (const type of [...SCALARS, t.array(t.string), t.object(address)]) {
      for (const key of [required.maybe(type), optional.maybe(type)])
        expect(outcome(check(key, blank))).toEqual({ v: null });
    }
  });

  test('is missing for an optional key', () => {
    for (const type of [...SCALARS, t.array(t.string), t.object(address)]) {
      for (const key of [optional.value(type), optional.filled(type)])
        expect(outcome(check(key, blank))).toStrictEqual({});
    }
  });

  test('gives way to a default', () => {
    expect(outcome(check(required.value(t.integer.default(7)), blank))).toEqual({ v: 7 });
    expect(outcome(check(optional.value(t.integer.default(() => 8)), blank))).toEqual({ v: 8 });
    expect(outcome(check(required.value(t.checkbox), blank))).toEqual({ v: false });
  });

  test('is an empty list for a required list, whose size predicates speak', () => {
    expect(outcome(check(required.array(t.string), blank))).toEqual({ v: [] });
    expect(outcome(check(required.value(t.array(t.string), { minSize: 1 }), blank))).toEqual(['v:minSize']);
  });

  test('puts the errors of a required group on its fields', () => {
    expect(outcome(check(required.object(address), blank))).toEqual(['v.street:missing']);
  });

  test('is the error filled for any other required key', () => {
    for (const type of SCALARS) expect(outcome(check(required.value(type), blank))).toEqual(['v:filled']);
  });
});

describe('when nothing was sent', () => {
  test('a required scalar is missing', () => {
    for (const type of SCALARS) expect(sent({ v: required.value(type) }, '')).toEqual(['v:missing']);
  });

  test('a required list is empty', () => {
    expect(sent({ v: required.array(t.string) }, '')).toEqual({ v: [] });
    expect(sent({ v: required.value(t.array(t.string), { minSize: 1 }) }, '')).toEqual(['v:minSize']);
    expect(sent({ v: required.filled(t.array(t.string)) }, '')).toEqual(['v:filled']);
    expect(sent({ v: required.value(t.lazy(() => t.array(t.string))) }, '')).toEqual({ v: [] });
  });

  test('a required group is checked as an empty one', () => {
    expect(sent({ v: required.object(address) }, '')).toEqual(['v.street:missing']);
    expect(sent({ v: required.object({ w: required.object({ box: required.value(t.checkbox) }) }) }, '')).toEqual({
      v: { w: { box: false } },
    });
    expect(sent({ v: required.value(t.record(t.string, t.integer)) }, '')).toEqual({ v: {} });
  });

  test('an optional list or group stays absent', () => {
    expect(sent({ v: optional.array(t.string), w: optional.object(address) }, '')).toStrictEqual({});
  });

  test('a group that requires itself comes to an end', () => {
    const node = t.object({ next: required.value(t.lazy(() => node)) });
    expect(Schema.form({ v: required.value(node) }).call({}).success).toBe(false);
  });
});

describe('a group', () => {
  const untouched = [
    {},
    { street: '', floor: ' ' },
    { street: '', floor: NaN, lift: false },
    { street: null, lift: '0' },
    { street: '', stray: 'stripped anyway' },
  ];
  class Address extends Contract.params(address) {}
  class Place extends Struct(Schema.params(address)) {}
  const kinds = Object.entries({
    keys: t.object(address),
    'a params schema': Schema.params(address),
    'a params contract': t.object(Address),
    'a Struct': t.object(Place),
    'a lazy type': t.lazy(() => t.object(address)),
  });

  describe.each(kinds)('of %s', (_, type) => {
    const call = (key, v) => outcome(new (Contract.form({ v: key }))().call({ v }));

    test('is blank if all its fields are blank or unticked', () => {
      for (const group of untouched) {
        expect(call(optional.value(type), group)).toStrictEqual({});
        expect(call(required.maybe(type), group)).toEqual({ v: null });
      }
    });

    test('is checked once anything is entered or ticked', () => {
      for (const group of [{ floor: '2' }, { floor: 0 }, { lift: 'on' }]) {
        expect(call(optional.value(type), { street: '', ...group })).toEqual(['v.street:filled']);
      }
    });

    test('has errors on its blank fields if it is required', () => {
      expect(call(required.value(type), { street: ' ' })).toEqual(['v.street:filled']);
    });
  });

  test('is blank through groups and lists inside it', () => {
    const key = optional.object({ home: required.object(address), tags: required.array(t.string) });
    expect(outcome(check(key, { home: { street: '' }, tags: [''] }))).toStrictEqual({});
    expect(outcome(check(key, { home: { street: '' }, tags: false }))).toStrictEqual({});
    expect(outcome(check(key, { home: { street: '' }, tags: ['a'] }))).toEqual(['v.home.street:filled']);
  });

  test('is not blank for a boolean that was answered with no', () => {
    const key = optional.object({ smoker: required.value(t.boolean) });
    for (const smoker of [false, 'no']) expect(outcome(check(key, { smoker }))).toEqual({ v: { smoker: false } });
  });

  test('is not blank for a password of spaces', () => {
    expect(outcome(check(optional.object({ pin: required.value(t.password) }), { pin: ' ' }))).toEqual({
      v: { pin: ' ' },
    });
  });

  test('is not blank for an unknown key that is rejected or kept', () => {
    const group = (unknownKeys) => optional.value(t.object({ a: optional.value(t.string) }, { unknownKeys }));
    expect(outcome(check(group('reject'), { b: '1' }))).toEqual(['v.b:unknownKey']);
    expect(outcome(check(group('keep'), { b: '1' }))).toEqual({ v: { b: '1' } });
  });

  test('is blank beside a name that is ignored', () => {
    const config = { unknownKeys: 'reject', ignoreKeys: /^_/ };
    expect(
      outcome(Schema.form({ v: optional.object(address) }, config).call({ v: { street: '', _key: 'x1' } })),
    ).toEqual({});
  });

  test('is read under the names that the input uses', () => {
    const schema = Schema.form(
      { v: optional.object({ zipCode: required.value(t.string) }) },
      { inputKeys: 'snake_case' },
    );
    expect(schema.parse({ v: { zip_code: '1' } })).toEqual({ v: { zipCode: '1' } });
    expect(schema.parse({ v: { zip_code: '' } })).toEqual({});
  });

  test('keeps what its before hook finds under other names', () => {
    const renamed = t.object(address).before(({ road }) => ({ street: road }));
    const key = optional.object({ home: required.value(renamed) });
    expect(outcome(check(key, { home: { road: 'Ring' } }))).toEqual({ v: { home: { street: 'Ring', lift: false } } });
  });

  test('that is a variant is blank without a tag and fields', () => {
    const pay = t.variant('by', { card: { number: required.value(t.string) }, cash: {} });
    expect(sent({ v: optional.value(pay) }, 'v.by=&v.number=')).toStrictEqual({});
    expect(sent({ v: optional.value(pay) }, 'v.by=cash&v.number=')).toEqual({ v: { by: 'cash' } });
    expect(sent({ v: optional.value(pay) }, 'v.by=card&v.number=')).toEqual(['v.number:filled']);
    expect(sent({ v: required.value(pay) }, '')).toEqual(['v.by:missing']);
  });

  test('that is a variant reads its tag as any other text', () => {
    const pay = t.variant('by', { card: { number: required.value(t.string) }, cash: {} });
    expect(sent({ v: required.value(pay) }, 'v.by=+card+&v.number=1')).toEqual({ v: { by: 'card', number: '1' } });
    expect(sent({ v: required.value(pay) }, 'v.by=&v.number=1')).toEqual(['v.by:filled']);
  });

  test('that holds itself is no endless work', () => {
    const node = t.object({ next: optional.value(t.lazy(() => node)) });
    const loop = {};
    loop.next = loop;
    expect(errorsOf(check(optional.value(node), loop)).join()).toContain('tooDeep');
  });

  test('that is the whole form has errors on its fields', () => {
    expect(errorsOf(Schema.form(address).call({ street: '' }))).toEqual(['street:filled']);
    for (const input of [null, '', undefined]) expect(errorsOf(Schema.form(address).call(input))).toEqual([':object']);
  });
});

describe('a list', () => {
  test('is blank as false, which is a lone unticked box', () => {
    expect(outcome(check(required.array(t.enum('a', 'b')), false))).toEqual({ v: [] });
    expect(outcome(check(optional.array(t.enum('a', 'b')), false))).toStrictEqual({});
    expect(outcome(check(required.array(t.enum('a', 'b')), 'a'))).toEqual({ v: ['a'] });
    expect(outcome(check(required.value(t.boolean), false))).toEqual({ v: false });
  });

  test('keeps a blank string, unless its members must be filled', () => {
    expect(outcome(check(required.array(t.string), [' a ', ' ', null]))).toEqual({ v: ['a', '', ''] });
    expect(outcome(check(required.array(t.string.constrained({ filled: true })), ['a', ' ']))).toEqual(['v.1:filled']);
    expect(outcome(check(required.value(t.tuple(t.string, t.integer)), ['', '']))).toEqual(['v.1:filled']);
  });

  test('refuses any other blank member, unless it may be null or has a default', () => {
    for (const type of [t.integer, t.date, t.boolean, t.decimal, t.enum('a')]) {
      expect(outcome(check(required.array(type), [' ', NaN]))).toEqual(['v.0:filled', 'v.1:filled']);
    }
    expect(outcome(check(required.array(t.integer.maybe()), ['1', '']))).toEqual({ v: [1, null] });
    expect(outcome(check(required.array(t.integer.default(0)), ['1', '']))).toEqual({ v: [1, 0] });
  });

  test('has errors on the fields of a blank row', () => {
    expect(sent({ v: required.array(address) }, 'v.0.street=Ring&v.1.street=')).toEqual(['v.1.street:filled']);
  });

  test("has its own error beside its members'", () => {
    const type = t.array(t.integer).constrained({ minSize: 3 });
    expect(outcome(check(required.value(type), ['x', '1']))).toEqual(['v:minSize', 'v.0:integer']);
    expect(errorsOf(Schema.params({ v: required.value(type) }).call({ v: ['x', '1'] }))).toEqual(['v:minSize']);
  });
});

test("a record's blank values are dropped", () => {
  expect(sent({ v: required.value(t.record(t.string, t.integer)) }, 'v.a=1&v.b=&v.c=+')).toEqual({ v: { a: 1 } });
  expect(sent({ v: required.value(t.record(t.string, t.integer.maybe())) }, 'v.b=')).toEqual({ v: { b: null } });
  expect(sent({ v: optional.value(t.record(t.string, t.integer)) }, 'v.b=')).toStrictEqual({});
});

describe('files', () => {
  const [one, two] = [new File(['1'], 'one.txt'), new File(['2'], 'two.txt')];

  test('a FileList is its one file, or a list of them', () => {
    expect(check(required.value(t.file), new FileList(one)).values.v).toBe(one);
    expect(check(required.array(t.file), new FileList(one)).values.v).toEqual([one]);
    expect(check(required.array(t.file), new FileList(one, two)).values.v.map(({ name }) => name)).toEqual([
      'one.txt',
      'two.txt',
    ]);
    expect(outcome(check(required.value(t.file), new FileList(one, two)))).toEqual(['v:file']);
  });

  test('an empty file with a name of its own is not blank', () => {
    for (const file of [new File([], 'empty.txt', BYTES), new File([], 'blob', { type: 'text/plain' })]) {
      expect(check(required.value(t.file), file).values.v).toBe(file);
    }
  });

  test('a file input in which nothing was chosen is blank in FormData too', () => {
    const data = new FormData();
    data.append('v', new File([], '', BYTES));
    const read = (key) => outcome(Schema.form({ v: key }).call(data));
    expect(read(optional.value(t.file))).toStrictEqual({});
    expect(read(required.array(t.file))).toEqual({ v: [] });
    expect(read(required.maybe(t.file))).toEqual({ v: null });
    expect(read(required.value(t.file))).toEqual(['v:filled']);
    expect(sent({ v: required.maybe(t.file) }, 'v=')).toEqual({ v: null });
  });
});

test('what react-hook-form gives for a form that was left alone holds only defaults', () => {
  const schema = Schema.form({
    name: optional.value(t.string),
    age: optional.value(t.integer),
    born: optional.maybe(t.date),
    size: optional.value(t.enum('s', 'm').default('m')),
    extras: required.array(t.enum('wifi')),
    news: required.value(t.checkbox),
    photo: optional.value(t.file),
    billing: optional.object(address),
  });
  const values = {
    name: '',
    age: NaN,
    born: new Date(NaN),
    size: null,
    extras: false,
    news: false,
    photo: new FileList(),
    billing: { street: '', floor: NaN, lift: false },
  };
  expect(schema.parse(values)).toStrictEqual({ born: null, size: 'm', extras: [], news: false });
});

describe('under partial()', () => {
  const keys = {
    name: required.value(t.string),
    note: optional.maybe(t.string),
    tags: required.array(t.string),
    home: required.object(address),
    news: required.value(t.checkbox),
  };
  const patches = Object.entries({
    schema: Schema.form(keys).partial(),
    contract: new (Contract.form(keys).partial())(),
  });

  test.each(patches)('what was not sent to a %s stays absent', (_, patch) => {
    expect(patch.call(new FormData()).values).toStrictEqual({});
  });

  test.each(patches)('what was sent to a %s is read in form mode', (_, patch) => {
    expect(outcome(patch.call({ name: ' Ada ', note: ' ', news: '0' }))).toEqual({
      name: 'Ada',
      note: null,
      news: false,
    });
  });
});
