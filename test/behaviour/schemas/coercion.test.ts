import Big from 'big.js';
import { Schema, required, t } from 'proviso';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { asKey, errorsOf } from '../../support/read.ts';

const day = new Date('2024-01-31T00:00:00Z');
const moment = new Date('2024-01-31T09:30:00Z');

// mode, type, output, the inputs that give it
const accepted = [
  ['params', 'string', ' a ', [' a ']],
  ['params', 'integer', 42, [42, '42', ' 42 ', '+42', '042', '４２']],
  ['params', 'integer', -7, ['-7', '−7']],
  ['params', 'integer', 0, ['-0', '0']],
  ['params', 'integer', 2 ** 53 - 1, ['9007199254740991']],
  ['params', 'number', 0.5, [0.5, '0.5', '.5', '5e-1', ' +0.50 ', '０．５']],
  ['params', 'bigint', 12n, [12n, 12, '12', ' 12 ']],
  ['json', 'bigint', 2n ** 64n, ['18446744073709551616']],
  ['params', 'decimal', new Big('19.99'), ['19.99', ' 19.99', 19.99, new Big('19.99')]],
  ['json', 'decimal', new Big('19.99'), ['19.99', 19.99]],
  ['params', 'boolean', true, [true, 1, '1', 'on', 'T', 'TRUE', 'y', ' Yes ']],
  ['params', 'boolean', false, [false, 0, '0', 'OFF', 'f', 'false', 'N', 'no']],
  ['params', 'date', day, [day, '2024-01-31', ' 2024/1/31', '31 Jan 2024', 'January 31, 2024', '２０２４-０１-３１']],
  ['params', 'date', new Date('0099-02-28T00:00:00Z'), ['0099-02-28']],
  ['json', 'date', new Date('2000-02-29T00:00:00Z'), ['2000-02-29']],
  [
    'params',
    'dateTime',
    moment,
    ['2024-01-31T09:30:00Z', '2024-01-31 09:30', '2024-01-31T09:30', '2024-01-31T10:30+01:00'],
  ],
  ['json', 'dateTime', moment, [moment, '2024-01-31T09:30:00.000Z', '2024-01-31t04:00:00-05:30']],
  ['params', 'time', '09:05:00', ['9:05', '09:05:00', '9:05 am']],
  ['params', 'time', '21:05:00', ['9:05 pm', '9:05PM']],
  ['params', 'time', '00:10:00', ['12:10 am']],
  ['json', 'time', '09:05:00', ['09:05', '09:05:00']],
  ['params', 'null', null, [null, '']],
];

const refused = [
  ['params', 'string', [1, true, ['a']]],
  [
    'params',
    'integer',
    ['', ' ', '1.5', 1.5, '1e3', '0x10', '1,000', '9007199254740992', 2 ** 53, NaN, true, ['1'], 1n],
  ],
  ['params', 'number', ['', ' ', 'NaN', 'Infinity', '0x10', '1e999', '1e-999', '1,5', '.', '1.2.3', Infinity, NaN]],
  ['json', 'integer', ['1']],
  ['json', 'number', ['1']],
  ['json', 'boolean', ['true', 1]],
  ['params', 'bigint', ['', '1.5', 1.5, 2 ** 53, '0x10', '9'.repeat(1001)]],
  ['params', 'decimal', ['', 'abc', NaN, 0.1 + 0.2, '1e1001', '1e-1001', '1e999999999', '9'.repeat(1001)]],
  ['params', 'boolean', ['', ' ', 'maybe', 2, null]],
  [
    'params',
    'date',
    [
      '',
      '2023-02-29',
      '1900-02-29',
      '2024-04-31',
      '2024-13-01',
      '31.01.2024',
      '01/02/2024',
      '31 Foo 2024',
      20240131,
      moment,
      new Date(NaN),
    ],
  ],
  ['json', 'date', ['2024/1/31', ' 2024-01-31', '2024-01-31T00:00:00Z']],
  ['params', 'dateTime', ['2024-01-31', '2024-02-30T00:00:00Z', '2024-01-31T24:00:00Z', '2024-01-31T09:30+25:00']],
  ['json', 'dateTime', ['2024-01-31 09:30:00Z', '2024-01-31T09:30Z', '2024-01-31T09:30:00']],
  ['params', 'time', ['24:00', '9:60', '13:00 pm', '9']],
  ['json', 'time', ['9:05']],
  ['strict', 'date', ['2024-01-31']],
  ['strict', 'bigint', [1]],
  ['strict', 'decimal', ['1']],
  ['json', 'null', ['', 0]],
  ['params', 'file', ['a.txt', {}]],
];

describe.each(['UTC', 'Pacific/Kiritimati', 'America/St_Johns'])('in the time zone %s', (zone) => {
  afterEach(() => vi.unstubAllEnvs());

  test.each(accepted)('%s mode coerces to a %s', (mode, type, output, inputs) => {
    vi.stubEnv('TZ', zone);
    expect(inputs.map((input) => asKey(mode, t[type], input).unwrap().v)).toEqual(inputs.map(() => output));
  });
});

test.each(refused)('%s mode leaves what is no %s as given, with a type error', (mode, type: string, inputs) => {
  for (const input of inputs) {
    const result = asKey(mode, t[type], input);
    expect([result.values, errorsOf(result)]).toEqual([{ v: input }, [`v:${type}`]]);
  }
});

test('a date whose order is not plain needs dateOrder', () => {
  expect(asKey('params', t.date, '01/02/2024', { dateOrder: 'dmy' }).values.v).toEqual(new Date('2024-02-01'));
  expect(asKey('params', t.date, '01/02/2024', { dateOrder: 'mdy' }).values.v).toEqual(new Date('2024-01-02'));
  expect(asKey('params', t.date, '31.01.2024', { dateOrder: 'mdy' }).success).toBe(false);
});

test('with a decimal comma, a point is refused, as it might group thousands', () => {
  const config = { decimalMark: ',' };
  expect(asKey('params', t.number, '1,5', config).values.v).toBe(1.5);
  expect(asKey('params', t.decimal, '1,5', config).values.v).toEqual(new Big('1.5'));
  expect(asKey('params', t.number, '1.500', config).values.v).toBe('1.500');
  expect(asKey('params', t.number, '1,5,5', config).values.v).toBe('1,5,5');
});

test('scalars are strict on their own, and a pinned one keeps its mode anywhere', () => {
  expect(t.integer.call('1').success).toBe(false);
  expect(t.params.integer.parse('1')).toBe(1);
  expect(asKey('strict', t.json.date, '2024-01-31').values.v).toEqual(day);
  expect(errorsOf(asKey('params', t.strict.integer, '1'))).toEqual(['v:integer']);
  expect([1.5, true].map((input) => asKey('json', t.coercible.string, input).values.v)).toEqual(['1.5', 'true']);
  expect([null, {}, NaN].map((input) => t.coercible.string.call(input).success)).toEqual([false, false, false]);
});

test.each([
  ['', []],
  ['1', [1]],
  [{ 10: '3', 2: '2', 0: '1' }, [1, 2, 3]],
])('params mode reads %j as an array', (input, output) => {
  expect(asKey('params', t.array(t.integer), input).unwrap().v).toEqual(output);
  expect(errorsOf(asKey('json', t.array(t.integer), input))).toEqual(['v:array']);
});

test('params mode takes no other object, and no null, for an array', () => {
  for (const input of [{ 0: '1', a: '2' }, null])
    expect(errorsOf(asKey('params', t.array(t.integer), input))).toEqual(['v:array']);
});

test('params mode reads an empty text as an empty object', () => {
  expect(errorsOf(Schema.params({ a: required.object({ b: required.value() }) }).call({ a: '' }))).toEqual([
    'a.b:missing',
  ]);
});
