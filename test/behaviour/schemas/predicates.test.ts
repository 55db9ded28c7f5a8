import Big from 'big.js';
import { predicate, t } from 'proviso';
import { expect, test, vi } from 'vitest';
import { asKey, errorsOf, textsOf } from '../../support/read.ts';

const file = (size, type = '') => new File(['x'.repeat(size)], 'f', { type });
const list = t.array(t.any);

// type, predicates, values that pass, values that fail, the text for the first of those
test.each([
  [t.string, { eql: 'a' }, ['a'], ['b'], 'must be equal to a'],
  [t.date, { eql: new Date(0) }, [new Date(0)], [new Date(864e5)], 'must be equal to January 1, 1970'],
  [t.integer, { notEql: 1 }, [2], [1], 'must not be equal to 1'],
  [t.integer, { gt: 18 }, [19], [18], 'must be greater than 18'],
  [t.integer, { gteq: -18 }, [-18], [-19], 'must be greater than or equal to -18'],
  [t.number, { lt: 0.5 }, [0.4], [0.5], 'must be less than 0.5'],
  [t.bigint, { lteq: 5 }, [5n], [6n], 'must be less than or equal to 5'],
  [t.decimal, { gt: '0.1' }, [new Big('0.10000000000000000001')], [new Big('0.1')], 'must be greater than 0.1'],
  [t.date, { gt: new Date(0) }, [new Date(864e5)], [new Date(0)], 'must be after January 1, 1970'],
  [t.time, { lt: '09:30' }, ['09:29:59'], ['09:30:00'], 'must be before 09:30:00'],
  [t.string, { includedIn: ['a', 'b'] }, ['b'], ['c'], 'must be one of: a, b'],
  [t.integer, { excludedFrom: new Set([1, 2]) }, [3], [1], 'must not be one of: 1, 2'],
  [t.string, { includes: '@' }, ['a@'], ['a'], 'must include @'],
  [list, { excludes: 1 }, [[2]], [[2, 1]], 'must not include 1'],
  [t.string, { size: 2 }, ['ab', '😀😀'], ['😀', 'abc'], 'must be exactly 2 characters'],
  [list, { size: [1, 2] }, [[1], [1, 2]], [[], [1, 2, 3]], 'must have 1 to 2 items'],
  [t.string, { minSize: 3 }, ['abc', '😀😀😀'], ['😀😀'], 'must be at least 3 characters'],
  [t.any, { minSize: 3 }, ['abc', [1, 2, 3]], ['ab', 7], 'must be at least 3 characters'],
  [t.record(t.string, t.any), { maxSize: 1 }, [{ a: 1 }], [{ a: 1, b: 2 }], 'must have at most 1 item'],
  [t.file, { maxSize: 2 }, [file(2)], [file(3)], 'must be at most 2 bytes'],
  [t.string, { bytesize: 4 }, ['😀', 'éé', '€a'], ['abc'], 'must be exactly 4 bytes'],
  [t.string, { minBytesize: 2 }, ['é'], ['e'], 'must be at least 2 bytes'],
  [t.string, { maxBytesize: 1 }, ['e'], ['é'], 'must be at most 1 byte'],
  [list, { empty: true }, [[]], [[1]], 'must be empty'],
  [t.string, { format: /^a/g }, ['ab', 'ab'], ['ba'], 'is in invalid format'],
  [t.number, { odd: true }, [-3, 1], [2, 1.5], 'must be odd'],
  [t.bigint, { even: true }, [0n, -2n], [1n], 'must be even'],
  [t.number, { multipleOf: 0.01 }, [19.99, 0.07, 1e21], [19.991], 'must be a multiple of 0.01'],
  [
    list,
    { unique: true },
    [[1, '1', { a: 1 }, { a: 2 }]],
    [
      [1, 1],
      [
        { a: 1, b: [2] },
        { b: [2], a: 1 },
      ],
      [new Date(0), new Date(0)],
    ],
    'must not contain duplicates',
  ],
  [
    list,
    { unique: 'id' },
    [[{ id: 1 }, { id: 2 }, {}, {}]],
    [[{ id: 1, a: 1 }, { id: 1 }]],
    'must not contain duplicates',
  ],
  [
    t.string,
    { email: true },
    ['a.b+c@x-y.example'],
    ['a@b', 'a..b@x.io', 'a b@x.io', 'a@x.io\n', '@x.io'],
    'must be an email address',
  ],
  [
    t.string,
    { uri: true },
    ['https://x.io/a?b#c', 'mailto:a@x.io', 'http://[::1]:80'],
    ['x.io', 'http://', 'http://a b', 'http://x/%z'],
    'must be a URL such as https://example.com',
  ],
  [
    t.string,
    { uri: ['https'] },
    ['HTTPS://x.io'],
    ['javascript:alert(1)'],
    'must be a URL that starts with one of: https',
  ],
  [
    t.string,
    { uuid: true },
    ['123E4567-e89b-12d3-a456-426614174000'],
    ['123e4567e89b12d3a456426614174000'],
    'must be a UUID',
  ],
  [
    t.string,
    { ip: true },
    ['10.0.0.1', '::', '1:2:3:4:5:6:7:8', '::ffff:1.2.3.4'],
    ['256.0.0.1', '01.2.3.4', '1.2.3', '1.2.3.4.', '1::2::3', ':::'],
    'must be an IP address',
  ],
  [t.string, { ip: 6 }, ['::1'], ['10.0.0.1'], 'must be an IPv6 address'],
  [
    t.file,
    { mimeType: ['image/*', 'text/csv'] },
    [file(1, 'image/png'), file(1, 'text/csv;charset=utf-8')],
    [file(1, 'text/html'), file(1)],
    'must be a file of one of these types: image/*, text/csv',
  ],
  [t.integer, { anyOf: [{ lt: 0 }, { gt: 9 }] }, [-1, 10], [5], 'must be less than 0 or must be greater than 9'],
  [
    t.integer,
    { oneOf: [{ even: true }, { gt: 9 }] },
    [2, 11],
    [10, 1],
    'must meet exactly one of these conditions: must be even or must be greater than 9',
  ],
  [t.string, { not: { format: /x/ } }, ['a'], ['x'], 'has a value that is not allowed'],
])('a built-in predicate passes, fails and explains itself %#', (type, predicates, good, bad, text) => {
  const check = (value) => asKey('strict', type.constrained(predicates), value);
  for (const value of good) expect(errorsOf(check(value))).toEqual([]);
  for (const value of bad) expect(errorsOf(check(value))).toEqual([`v:${Object.keys(predicates)[0]}`]);
  expect(textsOf(check(bad[0]))).toEqual([text]);
});

test('when reports its consequence', () => {
  const type = t.integer.constrained({ when: [{ gt: 9 }, { even: true }] });
  expect([3, 10, 11].map((value) => errorsOf(asKey('json', type, value)))).toEqual([[], [], ['v:even']]);
});

test('predicates are checked in the order written', () => {
  expect(errorsOf(asKey('json', t.integer.constrained({ even: true, gt: 5 }), 1))).toEqual(['v:even']);
  expect(errorsOf(asKey('json', t.integer.constrained({ gt: 5 }, { even: true }), 1))).toEqual(['v:gt']);
});

test("a custom predicate's name is its code, and it runs once", () => {
  const notBlank = vi.fn((text) => text.trim() !== '');
  const type = t.string.constrained(predicate('notBlank', notBlank, { text: 'must not be blank', tokens: { a: 1 } }));
  expect([...asKey('json', type, ' ').errors()]).toMatchObject([
    { code: 'notBlank', text: 'must not be blank', tokens: { a: 1 } },
  ]);
  expect(notBlank).toHaveBeenCalledOnce();
});

test("an array's predicates see coerced members, and a custom one only valid members", () => {
  expect(errorsOf(asKey('params', t.array(t.integer).constrained({ unique: true }), ['1', '01']))).toEqual([
    'v:unique',
  ]);
  const sorted = vi.fn(() => true);
  expect(errorsOf(asKey('json', t.array(t.integer).constrained(predicate('sorted', sorted)), ['x']))).toEqual([
    'v.0:integer',
  ]);
  expect(sorted).not.toHaveBeenCalled();
});

test("an array's failed predicate is its only error", () => {
  expect(errorsOf(asKey('json', t.array(t.integer).constrained({ maxSize: 1 }), ['x', 'y']))).toEqual(['v:maxSize']);
});

test('filter checks the input ahead of coercion', () => {
  const type = t.date.filter({ format: /^\d{4}-/ });
  expect(asKey('params', type, '2024-01-31').success).toBe(true);
  expect(errorsOf(asKey('params', type, '31 Jan 2024'))).toEqual(['v:format']);
});
