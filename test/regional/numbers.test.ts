import { expect, test } from 'vitest';
import { read } from './access.ts';

test.each([
  ['1.234,50', 'de', '1234.5', 'refused'],
  ['12,5', 'de', '12.5', 'refused'],
  ['12.5', 'de', '12.5', 'refused'],
  ['1.500', 'de', 'ambiguous', '1500'],
  ['1,500', 'en', '1500', '1500'],
  ['1.500', 'en', '1.5', 'refused'],
  ['1,5', 'en', 'refused', 'refused'],
  ['1,23,4', 'en', 'refused', 'refused'],
  ...[' ', '\u00a0', '\u202f', '\u2009'].map((space) => [`1${space}234,5`, 'fr', '1234.5', 'refused']),
  ['1 234', 'fr', '1234', '1234'],
  ["1'234.5", 'de-CH', '1234.5', 'refused'],
  ['1’234', 'de-CH', '1234', '1234'],
  ['12,34,567', 'en-IN', '1234567', '1234567'],
  ['١٢٣', 'de', '123', '123'],

  ['1.000', 'de', 'ambiguous', '1000'],
  ['1.500', 'es', 'ambiguous', '1500'],
  ['1.500', 'de-AT', 'ambiguous', '1500'],
  ['1.500.000', 'de', '1500000', '1500000'],
  ['0.500', 'de', '0.5', 'refused'],
  ['1234.500', 'de', '1234.5', 'refused'],
  ['1,500', 'de', '1.5', 'refused'],
  ['0,500', 'en', 'refused', 'refused'],
  ['12,34,567', 'en', 'refused', 'refused'],
  ['1,234.5', 'de', 'refused', 'refused'],
  ['1 234.567,5', 'de-AT', 'refused', 'refused'],
  ['1 234', 'en', 'refused', 'refused'],
  ['\u061c-١٬٢٣٤٫٥', 'en', '-1234.5', 'refused'],

  ['+7', 'de', '7', '7'],
  ['007', 'de', '7', '7'],
  ['.5', 'de', '0.5', 'refused'],
  [',5', 'de', '0.5', 'refused'],
  ['1e3', 'de', '1000', 'refused'],
  ['1,5E3', 'de', '1500', 'refused'],
  ['−１２', 'en', '-12', '-12'],
])('%j in %s is %s as a number and %s as a whole number', (text, locale, number, integer) => {
  const readings = ['number', 'decimal', 'integer'].map((kind) => read[kind](text, { locale }));
  expect(readings).toEqual([number, number, integer]);
});

test.each(['-', '.', '5.', '5,', '1e', 'e3', '--1', '1-', '0x10', '1_000', '5 kg', '5%', '²', '½', 'Infinity', '1..2'])(
  '%j is no number',
  (text) => {
    for (const locale of ['en', 'de', 'fr']) expect(read.number(text, { locale })).toBe('refused');
  },
);

test('a decimal keeps every digit', () => {
  expect(read.decimal('12.345.678.901.234.567.890,123456789', { locale: 'de' })).toBe('12345678901234567890.123456789');
});

test.each([
  ['1,5', 'en', ',', '1.5'],
  ['1.234,5', 'en', ',', '1234.5'],
  ['1.500', 'en', ',', 'ambiguous'],
  ['1.500', 'de', '.', '1.5'],
  ['1,5', 'de', '.', 'refused'],
  ['1 234.5', 'fr', '.', '1234.5'],
])('%j in %s with the decimalMark %j is %s', (text, locale, decimalMark, expected) => {
  expect(read.number(text, { locale, decimalMark })).toBe(expected);
});

test.each(['xx', 'not a locale', 'de-', '__proto__', 'und', 'x-de'])('the locale %j reads as en', (locale) => {
  expect([read.number('1,500', { locale }), read.date('03/04/2024', { locale })]).toEqual(['1500', 'ambiguous']);
});

test.each(['DE', 'de-QQ', 'de-DE-1996', 'de-u-nu-arab-ca-buddhist', 'de-x-shop'])('%s reads as German', (locale) => {
  expect([read.number('1,500', { locale }), read.date('03.04.2024', { locale })]).toEqual(['1.5', '2024-04-03']);
});
