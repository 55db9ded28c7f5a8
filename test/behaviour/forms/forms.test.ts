import { Schema, optional, required, t } from 'proviso';
import { expect, test } from 'vitest';
import { errorsOf } from '../../support/read.ts';

const text = optional.value(t.string);
const schema = Schema.params({
  name: text,
  'a.b': text,
  agree: optional.value(t.boolean),
  tags: optional.array(t.string),
  address: optional.object({ city: text, zip: text }),
  rows: optional.array({ a: text, b: text }),
  prices: optional.value(t.record(t.string, t.integer)),
  pair: optional.value(t.tuple(t.integer, t.string)),
  store: optional.value(t.variant('type', { one: { at: text }, many: { at: optional.array(t.string) } })),
});

test.each([
  ['address[city]=x&address.zip=1', { address: { city: 'x', zip: '1' } }],
  ['tags=a&tags=b', { tags: ['a', 'b'] }],
  ['tags[]=a&tags[]=b', { tags: ['a', 'b'] }],
  ['tags=a', { tags: ['a'] }],
  ['tags=', { tags: [] }],
  ['tags=&tags[]=a', { tags: ['a'] }],
  ['tags[10]=c&tags[2]=b&tags[0]=a', { tags: ['a', 'b', 'c'] }],
  ['tags[4294967294]=a', { tags: ['a'] }],
  ['rows[0][a]=1&rows[3].b=2&rows.0.b=3', { rows: [{ a: '1', b: '3' }, { b: '2' }] }],
  ['rows[][a]=1&rows[][b]=2&rows[][a]=3', { rows: [{ a: '1', b: '2' }, { a: '3' }] }],
  ['agree=0&agree=1', { agree: true }],
  ['name=a&name=b', { name: 'b' }],
  ['a.b=1', { 'a.b': '1' }],
  ['prices[0]=1&prices[x.y]=2', { prices: { 0: 1, 'x.y': 2 } }],
  ['pair=1&pair=a', { pair: [1, 'a'] }],
  ['store[at]=a&store[at]=b&store[type]=many', { store: { type: 'many', at: ['a', 'b'] } }],
  ['store[at]=a&store[at]=b&store[type]=one', { store: { type: 'one', at: 'b' } }],
  ['other[x]=1&[=1&]=1&=1&address[=1', {}],
])('the form %s is read by the key map', (query, values) => {
  const form = new FormData();
  for (const [name, value] of new URLSearchParams(query)) form.append(name, value);
  expect(schema.parse(new URLSearchParams(query))).toStrictEqual(values);
  expect(schema.parse(form)).toStrictEqual(values);
});

test('a name with parts is no scalar', () => {
  expect(errorsOf(schema.call(new URLSearchParams('name[x]=1&tags[x]=1')))).toEqual(['name:string', 'tags:array']);
});

test('aliases, inputKeys and unknownKeys hold for forms', () => {
  const strict = Schema.params(
    { zipCodes: required.array(t.integer).from('zips') },
    { inputKeys: 'snake_case', unknownKeys: 'reject' },
  );
  expect(strict.parse(new URLSearchParams('zip_codes=1&zip_codes=2'))).toEqual({ zipCodes: [1, 2] });
  expect(errorsOf(strict.call(new URLSearchParams('zips=1&x[y]=2')))).toEqual(['x:unknownKey']);
});

test('files meet their predicates, and an empty file input is missing', () => {
  const upload = Schema.params({
    photo: required.value(t.file, { mimeType: 'image/*', maxSize: 3 }),
    more: optional.array(t.file),
  });
  const send = (photo) => {
    const form = new FormData();
    form.append('photo', photo);
    form.append('more', new File([], ''));
    return upload.call(form);
  };
  expect(send(new File(['abc'], 'a.png', { type: 'image/png' })).unwrap()).toStrictEqual({ photo: expect.any(File) });
  expect(errorsOf(send(new File(['abcd'], 'a.png', { type: 'image/png' })))).toEqual(['photo:maxSize']);
  expect(errorsOf(send(new File(['a'], 'a.txt', { type: 'text/plain' })))).toEqual(['photo:mimeType']);
  expect(errorsOf(send(new File([], '')))).toEqual(['photo:missing']);
});

test('only params mode takes a form', () => {
  expect(errorsOf(Schema.json({ name: text }).call(new URLSearchParams('name=a')))).toEqual([':object']);
});

test('before sees the undeclared fields of a form as nested input', () => {
  const plain = Schema.params({ a: required.value(t.integer) });
  const form = new URLSearchParams('old[b]=1');
  expect(plain.call(form).success).toBe(false);
  expect(plain.before((input) => ({ a: input.old.b })).parse(form)).toEqual({ a: 1 });
});

test('a choice between params schemas takes a form', () => {
  const page = Schema.params({ page: required.value(t.integer) });
  const form = new URLSearchParams('by=number&page=2');
  expect(t.variant('by', { number: page }).parse(form)).toEqual({ by: 'number', page: 2 });
  expect(t.either(t.null, page).parse(form)).toEqual({ page: 2 });
});

test('a key map writes a form', () => {
  const { keyMap } = Schema.params({ ids: required.array(t.integer) }, { maxFields: 3 });
  expect(keyMap.write(new URLSearchParams('ids=1&ids=2&admin=1'))).toEqual({ ids: ['1', '2'] });
  expect(() => keyMap.write(new URLSearchParams('a&b&c&d'))).toThrow('too many fields');
});

test('an array that may hold itself does not wrap a lone value', () => {
  const nest = t.either(t.array(t.lazy(() => nest)), t.integer);
  const schema = Schema.params({ a: required.value(nest) });
  expect(schema.parse({ a: ['1', ['2']] })).toEqual({ a: [1, [2]] });
  expect(schema.call({ a: 'x' }).errors().toObject()).toEqual({ a: ['must be an array or must be an integer'] });
});
