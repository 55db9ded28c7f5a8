import Big from 'big.js';
import { Messages } from 'proviso/i18n';
import locales from 'proviso/locales';
import { t } from 'proviso/schema';
import { describe, expect, test } from 'vitest';
import { check, say } from '../support.ts';

const echo = { errors: { echo: '{{x}}' } };
const messages = new Messages({
  locales: [
    locales,
    Object.fromEntries(
      [...Object.keys(locales), 'de-AT', 'en-GB'].map((tag) => [
        tag,
        tag.includes('-') ? { full: '{{message}}' } : echo,
      ]),
    ),
  ],
});
const show = (x, locale = 'en') => say(messages, 'echo', { tokens: { x }, locale });
const plain = (text) => text.replace(/\s/g, ' ');

describe('tokens', () => {
  test.each([
    [2024, 'en', '2024'],
    [1234567.891234, 'de', '1234567,891234'],
    [-0.5, 'fr', '-0,5'],
    [1e21, 'en', '1000000000000000000000'],
    [1e-7, 'de', '0,0000001'],
    [12345678901234567890n, 'de', '12345678901234567890'],
    [new Big('0.123456789012345678901'), 'de', '0,123456789012345678901'],
  ])('the number %s in %s is neither grouped nor rounded', (value, locale, text) => {
    expect(show(value, locale)).toBe(text);
  });

  test.each([
    ['en', 'January 31, 2024'],
    ['en-GB', '31 January 2024'],
    ['de', '31. Januar 2024'],
    ['de-AT', '31. Jänner 2024'],
    ['ja', '2024年1月31日'],
  ])('a date suits %s', (locale, text) => {
    expect(show(new Date('2024-01-31'), locale)).toBe(text);
  });

  test.each([
    ['th', /31 มกราคม .*2024/],
    ['fa', /۳۱ ژانویهٔ? ۲۰۲۴/],
  ])('a date is Gregorian in %s, whose usual calendar is another', (locale, text) => {
    expect(show(new Date('2024-01-31'), locale)).toMatch(text);
  });

  test('a time of day is shown in UTC', () => {
    expect(plain(show(new Date('2024-01-31T09:30:00+01:00'), 'de'))).toMatch(/^31\. Januar 2024\D+08:30:00 UTC$/);
  });

  test.each([
    ['en', ['a', 'b', 'c'], 'a, b, c'],
    ['ja', ['a', 'b', 'c'], 'a、b、c'],
    ['ar', ['a', 'b', 'c'], 'a، b، c'],
    ['de', [1.5, 2.5], '1,5; 2,5'],
  ])('a list suits %s', (locale, list, text) => {
    expect(show(list, locale)).toBe(text);
  });

  test('a text from another language has the numbers and lists of that language', () => {
    const partial = new Messages({ locales: { de: { joiners: { list: ' / ' } }, en: echo } });
    expect(say(partial, 'echo', { tokens: { x: [1.5, 2] }, locale: 'de' })).toBe('1.5, 2');
  });

  test.each(['<b>&"\'/</b>', '{{y}}', '{{label}}', '$t(errors.filled)', "$& $1 $'"])(
    '%s is neither escaped nor expanded',
    (x) => {
      expect(say(messages, 'echo', { tokens: { x, y: 'no' }, full: true })).toBe(`field ${x}`);
      expect(say(messages, 'nope', { text: x, tokens: { y: 'no' }, full: true })).toBe(`field ${x}`);
      expect(say(messages, x, { tokens: { y: 'no' } })).toBe('is invalid');
      expect(say(messages, 'odd', { path: x.replace('.', ''), full: true })).toBe(`${x.replace('.', '')} must be odd`);
    },
  );

  test.each(['lng', 'ns', 'context', 'defaultValue', 'returnObjects', 'replace', 'count'])(
    'a token named %s does not change the lookup',
    (name) => {
      const own = new Messages({
        locales: { en: { errors: { x: `en {{${name}}}`, x_de: 'context' } }, de: { errors: { x: 'de' } } },
      });
      expect(say(own, 'x', { tokens: { [name]: 'de' } })).toBe('en de');
      expect(say(own, 'y', { tokens: { [name]: 'de' } })).toBe('is invalid');
    },
  );

  test('any value can be a token', () => {
    const cycle = [];
    cycle.push(cycle);
    const values = [
      Object.assign(Object.create(null), { a: 1 }),
      { toString: 1 },
      null,
      Symbol('s'),
      new Date(NaN),
      cycle,
    ];
    expect(values.map((value) => show(value))).toEqual([
      '{a: 1}',
      '{toString: 1}',
      'null',
      'Symbol(s)',
      'Invalid Date',
      '…',
    ]);
  });

  test("a catalog's text can name a format and include another text", () => {
    const own = new Messages({
      locales: { de: { errors: { a: 'über {{x, currency(EUR)}}', b: 'liegt $t(errors.a)' } } },
    });
    expect(plain(say(own, 'b', { tokens: { x: 1200 }, locale: 'de' }))).toBe('liegt über 1.200,00 €');
  });

  test('a text that includes itself or nothing known is still read', () => {
    const own = new Messages({ locales: { en: { errors: { a: 'a $t(errors.a)', b: 'b $t(nope)' } } } });
    expect([say(own, 'a'), say(own, 'b')]).toEqual([expect.stringMatching(/^a /), 'b nope']);
  });
});

describe('plurals', () => {
  const forms = (...names) => ({ errors: Object.fromEntries(names.map((name) => [`n_${name}`, name])) });
  const own = new Messages({
    locales: {
      en: forms('zero', 'one', 'other'),
      ru: forms('one', 'few', 'many', 'other'),
      ar: forms('zero', 'one', 'two', 'few', 'many', 'other'),
      pl: { errors: { n_one: 'jeden', n_other: 'inne' } },
    },
  });
  const pick = (locale, counts) => counts.map((count) => say(own, 'n', { locale, tokens: { count } })).join(' ');

  test('follow CLDR', () => {
    expect(pick('ru', [1, 2, 5, 11, 21, 1.5])).toBe('one few many many one other');
    expect(pick('ar', [0, 1, 2, 3, 11, 100])).toBe('zero one two few many other');
  });

  test('any language can word zero', () => {
    expect(pick('en', [0, 1, 2])).toBe('zero one other');
  });

  test('a missing form falls back to _other, not to another language', () => {
    expect(pick('pl', [5])).toBe('inne');
  });

  test('a bigint counts', () => {
    expect(pick('ru', [1n, 3n])).toBe('one few');
  });

  test("a text from another language follows that language's rules", () => {
    const english = new Messages({ locales: { ru: forms('other') } });
    expect(check(english, t.string, { minSize: 21 }, '', 'ru')).toBe('must be at least 21 characters');
  });
});

describe('the alternatives of a union', () => {
  const either = (own, locale) => check(own, t.either(t.string, t.integer), undefined, true, locale);

  test.each([
    ['en', 'must be a string or must be an integer'],
    ['de', 'muss eine Zeichenkette sein oder muss eine ganze Zahl sein'],
    ['ja', '文字列を指定してください。または、整数を指定してください'],
    ['ko', '문자열이어야 합니다. 또는 정수여야 합니다'],
  ])('are joined as %s joins them', (locale, text) => {
    expect(either(messages, locale)).toBe(text);
  });

  test("are not joined by the default locale's joiner", () => {
    expect(either(new Messages({ locales, defaultLocale: 'ja' }), 'en')).toBe('must be a string or must be an integer');
  });

  test("take an application's joiner", () => {
    expect(either(new Messages({ locales: { en: { joiners: { or: ' / ' } } } }))).toBe(
      'must be a string / must be an integer',
    );
  });
});
