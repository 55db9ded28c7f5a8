import { Big } from 'big.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../support/fuzz.ts';
import { read, writeBytes, writeDate, writeDateTime, writeNumber, writeTime } from './access.ts';
import { LOCALES } from './round-trips.ts';

const conventions = fc.record({
  locale: fc.constantFrom(...LOCALES, 'xx'),
  timeZone: fc.constantFrom('UTC', 'Europe/Berlin', 'Asia/Kathmandu', 'Australia/Lord_Howe', 'Mars/Olympus'),
  decimalMark: fc.constantFrom(undefined, '.', ','),
  dateOrder: fc.constantFrom(undefined, 'dmy', 'mdy'),
});
const between = (min, max) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
const moments = fc
  .tuple(
    fc.oneof(between('0000-01-02', '9999-12-30'), between('2024-10-27T00:00Z', '2024-10-27T02:00Z')),
    fc.constantFrom(1, 1000, 60_000),
  )
  .map(([moment, unit]) => new Date(Math.floor(moment / unit) * unit).toISOString());

test('a written number reads back as exactly that number', () => {
  const numbers = fc.stringMatching(/^-?[1-9]\d{0,8}(\.\d{1,4})?(e[+-]?\d{1,2})?$/);
  fc.assert(
    fc.property(numbers, conventions, fc.boolean(), (value, how, grouped) => {
      const text = writeNumber(value, how, grouped);
      expect(read.decimal(text, how)).toBe(new Big(value).toFixed());
      if (/^-?\d+$/.test(value)) expect(read.integer(text, how)).toBe(value);
    }),
    { ...fuzz, numRuns: fuzz.numRuns * 5 },
  );
});

test('a written date, time or moment reads back as exactly that value', () => {
  fc.assert(
    fc.property(moments, conventions, (iso, how) => {
      const [day, time] = [iso.slice(0, 10), iso.slice(11, 19)];
      expect(read.date(writeDate(new Date(day), how), how)).toBe(day);
      expect(read.time(writeTime(time, how), how)).toBe(time);
      expect(read.dateTime(writeDateTime(new Date(iso), how), how)).toBe(iso);
    }),
    fuzz,
  );
});

test.each([
  ['1234.5', 'de', '1.234,5'],
  ['1500', 'de', '1500'],
  ['1500000', 'de', '1.500.000'],
  ['1500', 'en', '1,500'],
  ['1234567', 'en-IN', '12,34,567'],
  ['-0.5', 'de', '-0,5'],
  ['1e-7', 'en', '0.0000001'],
  ['1.5e+300', 'de', '1,5e+300'],
  ['1500e300', 'de', '1500e300'],
])('%s is written for %s as %s', (value, locale, expected) => {
  expect(writeNumber(value, { locale }, true)).toBe(expected);
});

test("dates and times are written in the reader's format and zone", () => {
  const how = { locale: 'de', timeZone: 'Europe/Berlin' };
  expect(writeDate(new Date('2024-03-04'), how)).toBe('04.03.2024');
  expect(writeDate(new Date('2024-03-04'), { ...how, dateOrder: 'mdy' })).toBe('4. März 2024');
  expect(writeDate(new Date('2024-03-04'), { locale: 'en' })).toBe('Mar 4, 2024');
  expect(writeTime('21:05:00', how)).toBe('21:05');
  expect(writeDateTime(new Date('2024-07-01T07:30Z'), how)).toBe('01.07.2024, 09:30');
});

test.each([
  [2_000_000, 'en', 'down', '2 MB'],
  [1_500_000, 'de', 'down', '1,5 MB'],
  [500_000, 'en', 'up', '500 kB'],
  [2_000_000, 'fr', 'down', '2 Mo'],
  [2 * 1024 * 1024, 'en', 'down', '2 MB'],
  [2 * 1024 * 1024, 'en', 'up', '2.1 MB'],
  [999_999, 'en', 'down', '999.9 kB'],
  [999_999, 'en', 'up', '1 MB'],
  [999, 'en', 'up', '999 bytes'],
])('%i bytes are written for %s, rounded %s, as %s', (bytes, locale, round, expected) => {
  expect(writeBytes(bytes, { locale }, round).replace(/\s/, ' ')).toBe(expected);
});
